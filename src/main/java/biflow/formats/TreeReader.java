package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.formats.writers.InfomapHeader;
import biflow.network.Side;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Partitions in Infomap's .tree, .ftree and .clu files, and in Pajek's .clu. */
final class TreeReader {
  private final Words words;
  private final PartitionRows rows;
  private long firstRightId = PartitionRows.NO_ID;

  private TreeReader(Words words, PartitionRows rows) {
    this.words = words;
    this.rows = rows;
  }

  static PartitionRows read(Input text, Notes notes) throws IOException {
    try (Words words = new Words(text, ReadOptions.defaults(), notes)) {
      return new TreeReader(words, new PartitionRows(text)).read();
    }
  }

  private PartitionRows read() throws IOException {
    while (words.nextLineOrComment()) {
      if (words.startsWith('*') && rows.size() > 0) {
        break;
      } else if (words.hasWord() && !words.startsWith('*')) {
        readRow();
      } else if (words.rest().startsWith(InfomapHeader.FIRST_RIGHT_ID)) {
        firstRightId =
            Decimals.whole(words.rest().substring(InfomapHeader.FIRST_RIGHT_ID.length()));
      } else {
        rows.scale().noteComment(words.rest());
      }
    }
    return rows;
  }

  private void readRow() {
    String first = words.word();
    String rest = words.rest();
    List<String> steps = List.of(first.split(":", -1));
    if (steps.stream().anyMatch(step -> Decimals.whole(step) < 0)) {
      throw words.error(
          Text.quoted(first)
              + " is neither a path such as 1:2:3 nor a node id; a partition is a .tree, .ftree,"
              + " .clu, JSON or CSV file");
    } else if (steps.size() > 1 || rest.indexOf('"') >= 0) {
      int open = rest.indexOf('"');
      int close = rest.lastIndexOf('"');
      String last =
          rest.substring(
              Math.max(close, Math.max(rest.lastIndexOf(' '), rest.lastIndexOf('\t'))) + 1);
      if (Decimals.whole(last) < 0) {
        throw words.error("the row ends with " + Text.quoted(last) + " and not with a node id");
      }
      add(
          Decimals.whole(last),
          open < close ? rest.substring(open + 1, close) : "",
          steps.subList(0, steps.size() - 1));
    } else if (words.hasWord()) {
      add(Decimals.whole(first), "", List.of(words.word()));
    } else {
      add(rows.size() + 1L, "", steps);
    }
  }

  private void add(long id, String name, List<String> path) {
    Optional<Side> side =
        firstRightId <= 0 || name.isEmpty()
            ? Optional.empty()
            : Optional.of(id < firstRightId ? Side.LEFT : Side.RIGHT);
    rows.add(words.line(), id, name, side, Optional.of(path));
  }
}
