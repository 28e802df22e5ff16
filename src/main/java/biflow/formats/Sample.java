package biflow.formats;

import biflow.formats.Rows.Comment;
import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The first rows of a table. Its layout is worked out from them and then checked on every row. */
final class Sample {
  enum Kind {
    MISSING,
    NUMBER,
    TEXT
  }

  private static final int MOST_ROWS = 1_000;
  private static final int FEWEST_ROWS = 8;
  private static final int MOST_CELLS = 200_000;
  private static final Set<String> CROSSES =
      Set.of("x", "+", "\u00d7", "\u2713", "\u2714", "y", "t", "present");
  private static final Set<String> NOUGHTS = Set.of("0", "n", "f", "absent");

  private final Table table;
  private final List<SampleRow> rows = new ArrayList<>();
  private final Optional<SampleRow> commentAbove;
  private final boolean complete;
  private final int width;
  private final boolean startsWithIds;
  private final boolean crossed;

  Sample(Table table) throws IOException {
    this.table = table;
    SampleRow above = null;
    try (Rows source = table.open()) {
      boolean more = source.next();
      for (long cells = 0; more && rows.size() < (cells < MOST_CELLS ? MOST_ROWS : FEWEST_ROWS); ) {
        if (source.comment() != Comment.YES) {
          rows.add(SampleRow.of(source));
          cells += source.size();
        } else if (rows.isEmpty()) {
          above = SampleRow.of(source);
        }
        more = source.next();
      }
      complete = !more;
    }
    commentAbove = Optional.ofNullable(above);
    width = commonestSize(rows);
    startsWithIds =
        2 * rows.stream().filter(row -> Decimals.whole(row.cell(0)) >= 0).count() > rows.size();
    rows.removeIf(row -> isComment(row.comment(), row.size(), row.cell(0), row.filled() == 1));
    if (rows.isEmpty()) {
      throw table.error("there are no links: it is empty, or holds only comments");
    }
    crossed = width >= 3 && holdsOnlyCrosses(tail());
  }

  Table table() {
    return table;
  }

  /** The rows that are not comments. */
  List<SampleRow> rows() {
    return rows;
  }

  /** The later half of the rows, which is data whatever stands above the table. */
  List<SampleRow> tail() {
    return rows.subList(rows.size() / 2, rows.size());
  }

  /** The last comment above the first row. */
  Optional<SampleRow> commentAbove() {
    return commentAbove;
  }

  /** Whether these are all the table's rows. */
  boolean isComplete() {
    return complete;
  }

  /** The usual number of cells in a row, as written. */
  int width() {
    return width;
  }

  /** Whether the table is a matrix with crosses or letters such as Y and N in its cells. */
  boolean isCrossed() {
    return crossed;
  }

  /** A row that starts like "#metoo" is data if it is shaped like the other rows. */
  boolean isComment(Comment comment, int size, String firstCell, boolean alone) {
    if (comment != Comment.MAYBE) {
      return comment == Comment.YES;
    }
    return alone
        || size != width
        || (startsWithIds && Decimals.whole(firstCell.replaceFirst("^[#%/]+", "")) >= 0);
  }

  /** NaN and spreadsheet errors count as numbers here, so that they are refused as weights. */
  Kind kind(String cell) {
    if (NumberCells.isMissing(cell)) {
      return Kind.MISSING;
    }
    return NumberCells.isNumber(cell)
            || NumberCells.isTruthValue(cell)
            || NumberCells.isFailedNumber(cell)
            || (crossed && (isCross(cell) || isNought(cell)))
        ? Kind.NUMBER
        : Kind.TEXT;
  }

  static boolean isCross(String cell) {
    return CROSSES.contains(Text.lower(cell));
  }

  static boolean isNought(String cell) {
    return NOUGHTS.contains(Text.lower(cell));
  }

  private static int commonestSize(List<SampleRow> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int commonest = 0;
    for (SampleRow row : rows) {
      // Titles and notes say nothing about the table, and neither do comments if there is data.
      int votes = row.size() == 1 ? 0 : row.comment() == Comment.NO ? MOST_ROWS : 1;
      if (counts.merge(row.size(), votes, Integer::sum) >= counts.getOrDefault(commonest, 0)) {
        commonest = row.size();
      }
    }
    return commonest;
  }

  private boolean holdsOnlyCrosses(List<SampleRow> data) {
    boolean crosses = false;
    boolean gaps = false;
    for (SampleRow row : data) {
      for (int column = 1; column < width; column++) {
        String cell = row.cell(column);
        if (isCross(cell)) {
          crosses = true;
        } else if (NumberCells.isMissing(cell) || isNought(cell)) {
          gaps = true;
        } else {
          return false;
        }
      }
    }
    return crosses && gaps;
  }
}
