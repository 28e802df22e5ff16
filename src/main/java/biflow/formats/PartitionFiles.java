package biflow.formats;

import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads a partition of a network from a file in any {@link PartitionFormat}. */
public final class PartitionFiles {
  /** A partition, and its objective if the file names one. */
  public record Scaled(Partition partition, Optional<Objective> objective) {}

  private PartitionFiles() {}

  /**
   * Reads the partition. The format is recognised from the content, and the file may be packed.
   *
   * @throws InputException if the file is unreadable, or lacks or invents nodes
   */
  public static Partition read(Path file, Network network) {
    return readWithScale(file, network).partition();
  }

  /** The same, with the objective that the file says it was found under. */
  public static Scaled readWithScale(Path file, Network network) {
    return Input.read(
        file,
        input -> {
          PartitionRows rows = filledRowsOf(input);
          return new Scaled(NodeMatcher.partition(network, rows), rows.scale().objective());
        });
  }

  /** Reads two partitions of one network, which is not needed. */
  public static PartitionPair pair(Path first, Path second) {
    return new PartitionPair(
        Input.read(first, PartitionFiles::filledRowsOf),
        Input.read(second, PartitionFiles::filledRowsOf));
  }

  private static PartitionRows filledRowsOf(Input file) throws IOException {
    PartitionRows rows = rowsOf(file);
    if (rows.size() == 0) {
      throw rows.file().error("there is no partition here: the file lists no nodes");
    }
    return rows;
  }

  private static PartitionRows rowsOf(Input file) throws IOException {
    Notes notes = new Notes();
    ReadOptions options = ReadOptions.defaults();
    Unpacked content = Unpacked.of(file, options, notes);
    if (content.container() != Container.TEXT) {
      throw file.error("a partition cannot be a workbook or another binary file; save it as CSV");
    }
    Input text = Encodings.decoded(content.input(), Optional.empty(), notes);
    // JSON may be one long line.
    if (text.head(64).matches("(?s)(\u00ef\u00bb\u00bf)?\\s*\\{.*")) {
      return JsonPartitionReader.read(text);
    }
    boolean numbered;
    try (Words words = new Words(text, options, notes)) {
      numbered = !words.nextLine() || words.startsWith('*') || words.startsWithDigit();
    }
    return numbered
        ? TreeReader.read(text, notes)
        : CsvPartitionReader.read(TextTable.of(text, options, notes));
  }
}
