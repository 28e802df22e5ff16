package biflow.formats;

import static biflow.mapequation.Partition.NONE;
import static biflow.mapequation.Partition.ROOT;

import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Collects the rows of a partition file, and checks that they place each linked node once. */
final class PartitionRows {
  private static final int UNLISTED = -2;

  private final Network network;
  private final Place file;
  // A module's key is its parent in the high half and its label in the low half.
  private final IdIndex modules = new IdIndex();
  private final NameIndex labels = new NameIndex();
  private final int[] moduleOfNode;

  PartitionRows(Network network, Place file) {
    this.network = network;
    this.file = file;
    moduleOfNode = new int[network.nodeCount()];
    Arrays.fill(moduleOfNode, UNLISTED);
  }

  /** The module with these labels on the way down from the root. */
  int module(List<String> path, Place place) {
    if (path.size() > Limits.TREE_DEPTH) {
      throw place.error(
          "the path is deeper than the limit of " + Text.count(Limits.TREE_DEPTH, "level"));
    }
    int module = ROOT;
    for (String label : path) {
      module = modules.add((module + 1L) << 32 | labels.add(label, place), place) + 1;
    }
    return module;
  }

  /** Puts a node into a module, or into none. */
  void put(int node, int module, Place place) {
    if (moduleOfNode[node] != UNLISTED) {
      throw place.error("node " + describe(node) + " is listed twice; give each node one module");
    }
    moduleOfNode[node] = module;
  }

  Partition partition() {
    int[] lacking =
        IntStream.range(0, network.nodeCount())
            .filter(node -> network.isLinked(node) && moduleOfNode[node] < ROOT)
            .toArray();
    if (lacking.length > 0) {
      boolean wholeSide =
          lacking.length == network.linkedNodeCount(network.side(lacking[0]))
              && network.side(lacking[0]) == network.side(lacking[lacking.length - 1]);
      throw file.error(
          "the partition lacks %s of the network, such as %s; %s"
              .formatted(
                  Text.count(lacking.length, "linked node"),
                  describe(lacking[0]),
                  wholeSide
                      ? "it must hold both sides, so write it without --side or"
                          + " --hide-bipartite-nodes"
                      : "if it was made with --largest-component, give that option here too"));
    }
    int[] parents = new int[modules.size() + 1];
    Arrays.setAll(
        parents, module -> module == ROOT ? NONE : (int) (modules.id(module - 1) >>> 32) - 1);
    return Partition.of(network, moduleOfNode, parents);
  }

  private String describe(int node) {
    String name = network.givenName(node);
    return name.isEmpty()
        ? Long.toString(network.id(node))
        : Text.quoted(name) + " (id " + network.id(node) + ")";
  }
}
