package biflow.formats.shape;

import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The first rows of a table. Its layout is worked out from them and then checked on every row. */
public final class Sample {
  enum Kind {
    MISSING,
    NUMBER,
    TEXT
  }

  /** The rows beyond the sample. */
  public interface Rest {
    /** Whether another row has the same cell as this one, in one of these columns. */
    boolean repeats(SampleRow row, List<Column> columns);
  }

  public static final int MOST_ROWS = 1_000;

  private static final Set<String> CROSSES =
      Set.of("x", "+", "\u00d7", "\u2713", "\u2714", "y", "t", "present");
  private static final Set<String> NOUGHTS = Set.of("0", "n", "f", "absent");

  private final Separation separation;
  private final List<SampleRow> rows;
  private final Optional<SampleRow> commentAbove;
  private final Optional<Rest> rest;
  private final int width;
  private final boolean startsWithIds;
  private final boolean crossed;
  private final boolean mothur;
  private final boolean tags;

  /**
   * A sample of these rows, which hold no certain comments.
   *
   * @throws OpenQuestion if none of them is data
   */
  public Sample(
      List<SampleRow> first,
      Optional<SampleRow> commentAbove,
      Separation separation,
      Optional<Rest> rest) {
    rows = new ArrayList<>(first);
    this.commentAbove = commentAbove;
    this.separation = separation;
    this.rest = rest;
    width = commonestSize(rows);
    startsWithIds =
        2 * rows.stream().filter(row -> Decimals.whole(row.cell(0)) >= 0).count() > rows.size();
    tags = holdTags(rows);
    rows.removeIf(row -> isComment(row.comment(), row.size(), row.cell(0), row.filled() == 1));
    if (rows.isEmpty()) {
      throw new OpenQuestion("there are no links: it is empty, or holds only comments");
    }
    crossed = width >= 3 && holdsOnlyCrosses(tail());
    mothur = hasMothurHeader() || (rows.size() > 1 && rows.stream().allMatch(Sample::isMothurRow));
  }

  boolean isSpaced() {
    return separation == Separation.SPACES;
  }

  boolean isText() {
    return separation != Separation.SHEET;
  }

  List<SampleRow> rowsFrom(int index) {
    return rows.subList(index, rows.size());
  }

  boolean recursBeyond(SampleRow row, List<Column> columns) {
    return rest.isPresent() && rest.get().repeats(row, columns);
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
    return rest.isEmpty();
  }

  /** The usual number of cells in a row, as written. */
  public int width() {
    return width;
  }

  /** Whether the table is a matrix with crosses or letters such as Y and N in its cells. */
  public boolean isCrossed() {
    return crossed;
  }

  /** Whether it is mothur's shared file, whose rows start with a label, a group and a count. */
  public boolean isMothur() {
    return mothur;
  }

  /** Whether cells such as "#metoo" are so common that they are names. */
  boolean hasTags() {
    return tags;
  }

  /** A row that starts like "#metoo" is data if it is shaped like the other rows. */
  public boolean isComment(Comment comment, int size, String firstCell, boolean alone) {
    if (comment != Comment.MAYBE) {
      return comment == Comment.YES;
    }
    return alone
        || size != width
        || (startsWithIds && Decimals.whole(firstCell.replaceFirst("^[#%/]+", "")) >= 0);
  }

  /** Spreadsheet errors count as numbers here, so that they are refused as weights. */
  Kind kind(String cell) {
    if (NumberCells.isMissing(cell) || NumberCells.isNan(cell)) {
      return Kind.MISSING;
    }
    return NumberCells.isNumber(cell)
            || NumberCells.isTruthValue(cell)
            || NumberCells.isFailedNumber(cell)
            || (crossed && (isCross(cell) || isNought(cell)))
        ? Kind.NUMBER
        : Kind.TEXT;
  }

  public static boolean isCross(String cell) {
    return CROSSES.contains(Text.lower(cell));
  }

  public static boolean isNought(String cell) {
    return NOUGHTS.contains(Text.lower(cell));
  }

  private boolean hasMothurHeader() {
    return rows.stream()
        .limit(TopRow.MOST_TITLES)
        .filter(
            row -> row.cell(0).equalsIgnoreCase("label") && row.cell(1).equalsIgnoreCase("group"))
        .anyMatch(row -> Text.lower(row.cell(2)).startsWith("num"));
  }

  // Its early versions wrote no header.
  private static boolean isMothurRow(SampleRow row) {
    return row.reach() > Grid.WIDEST_LINK_LIST + 1
        && Decimals.whole(row.cell(2)) == row.reach() - 3
        && row.cell(0).matches("unique|0\\.\\d+");
  }

  private static boolean holdTags(List<SampleRow> rows) {
    int marked = 0;
    for (SampleRow row : rows) {
      marked += row.comment() == Comment.MAYBE ? 1 : 0;
      if (row.cell(1).startsWith("#")) {
        return true;
      }
    }
    return 2 * marked > rows.size();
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
