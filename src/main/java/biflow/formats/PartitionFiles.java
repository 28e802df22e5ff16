package biflow.formats;

import biflow.mapequation.Partition;
import biflow.network.Network;
import java.nio.file.Path;
import java.util.List;

/** Reads a partition of a network from a file. */
public final class PartitionFiles {
  private PartitionFiles() {}

  /**
   * Reads the partition.
   *
   * @throws InputException if the file is unreadable, or lacks or invents nodes
   */
  public static Partition read(Path file, Network network) {
    return Input.read(
        file,
        (input, path) -> {
          IdIndex ids = new IdIndex();
          for (int node = 0; node < network.nodeCount(); node++) {
            ids.add(network.id(node), input);
          }
          PartitionRows rows = new PartitionRows(network, input);
          try (Words words = new Words(input, ReadOptions.defaults(), new Notes())) {
            while (words.nextLine() && !words.startsWith('*')) {
              List<String> steps = List.of(words.word().split(":", -1));
              String rest = words.rest();
              int node = ids.find(Decimals.whole(rest.substring(rest.lastIndexOf(' ') + 1)));
              if (node == IdIndex.ABSENT) {
                throw words.error("the network has no such node");
              }
              rows.put(node, rows.module(steps.subList(0, steps.size() - 1), words), words);
            }
          }
          return rows.partition();
        });
  }
}
