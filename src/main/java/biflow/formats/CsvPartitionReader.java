package biflow.formats;

import biflow.formats.shape.Comment;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import biflow.network.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Partitions in the tidy CSV, also after a spreadsheet has saved it, or with only two columns. */
final class CsvPartitionReader {
  // A cell beyond the end of its row is empty.
  private static final int ABSENT = Integer.MAX_VALUE - 1;

  private CsvPartitionReader() {}

  static PartitionRows read(Table table) throws IOException {
    PartitionRows partition = new PartitionRows(table);
    try (Rows rows = table.open()) {
      boolean more = rows.next();
      while (more && rows.comment() == Comment.YES) {
        more = rows.next();
      }
      List<String> header = rows.copy().cells().stream().map(Text::lower).toList();
      int name = find(header, "node|name");
      int id = find(header, "id|node_id");
      int side = find(header, "side");
      int[] levels = levels(header);
      if ((name == ABSENT && id == ABSENT) || levels.length == 0) {
        throw table.error(
            "a partition is a .tree, .ftree, .clu or JSON file, or a table with the columns node"
                + " (or id) and module (or module_1, module_2 and so on)");
      }
      while (rows.next()) {
        if (partition.size() == 0) {
          StatedScale.KEYS.forEach(
              key -> partition.scale().note(key, rows.text(find(header, key))));
        }
        partition.add(
            rows.line(), id(rows, id), rows.text(name), side(rows.text(side)), path(rows, levels));
      }
    }
    return partition;
  }

  private static int find(List<String> header, String pattern) {
    return IntStream.range(0, header.size())
        .filter(cell -> header.get(cell).matches(pattern))
        .findFirst()
        .orElse(ABSENT);
  }

  private static int[] levels(List<String> header) {
    int[] levels =
        IntStream.iterate(1, level -> level + 1)
            .map(level -> header.indexOf("module_" + level))
            .takeWhile(cell -> cell >= 0)
            .toArray();
    int only = find(header, "module|leaf_module|community|cluster|group|membership");
    return levels.length > 0 || only == ABSENT ? levels : new int[] {only};
  }

  private static long id(Rows row, int cell) {
    long id = ListedNodes.number(row.text(cell));
    if (id < 0 && cell != ABSENT) {
      throw row.error(
          "the id is "
              + Text.quoted(row.text(cell))
              + "; it must be a whole number, and names go in a column called node");
    }
    return id < 0 ? PartitionRows.NO_ID : id;
  }

  static Optional<Side> side(String text) {
    return Arrays.stream(Side.values())
        .filter(side -> side.label().equalsIgnoreCase(text))
        .findFirst();
  }

  private static Optional<List<String>> path(Rows row, int[] levels) {
    List<String> path = new ArrayList<>();
    for (int level = 0; level < levels.length; level++) {
      String label = row.text(levels[level]);
      if (NumberCells.isMissing(label)) {
        continue;
      } else if (path.size() < level) {
        throw row.error("module_" + (level + 1) + " is filled in, but a level above it is not");
      }
      path.add(label);
    }
    return path.isEmpty() ? Optional.empty() : Optional.of(path);
  }
}
