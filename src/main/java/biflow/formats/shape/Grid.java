package biflow.formats.shape;

import java.util.List;

/** A table's columns as a whole, measured to tell links from a matrix. */
final class Grid {
  /** The two ends, a weight and a time. */
  static final int WIDEST_LINK_LIST = 4;

  // Between two nodes on each side there is room for only four links.
  private static final int MOST_LINKS_OF_BITS = 4;

  private final Layout layout;
  private final Hints hints;
  private final List<Column> columns;
  private final List<Column> names;
  private final List<Column> values;

  Grid(Layout layout, Hints hints) {
    this.layout = layout;
    this.hints = hints;
    List<Column> all = layout.columns();
    boolean numbered = all.size() > 2 && layout.startsWithRowNumbers() && all.get(1).isText();
    columns = numbered ? all.subList(1, all.size()) : all;
    names = Column.those(columns, Column::isText);
    values = Column.those(columns, column -> !column.isText());
  }

  Layout layout() {
    return layout;
  }

  Hints hints() {
    return hints;
  }

  /** The columns, but for row numbers in front of names. */
  List<Column> columns() {
    return columns;
  }

  /** The columns of text. */
  List<Column> names() {
    return names;
  }

  /** The other columns. */
  List<Column> values() {
    return values;
  }

  Column first() {
    return columns.get(0);
  }

  Column second() {
    return columns.get(1);
  }

  Column last() {
    return columns.get(columns.size() - 1);
  }

  List<Column> afterFirst() {
    return columns.subList(1, columns.size());
  }

  int width() {
    return columns.size();
  }

  int rows() {
    return layout.body().size();
  }

  boolean isNarrow() {
    return width() <= WIDEST_LINK_LIST;
  }

  boolean hasHeader() {
    return layout.hasHeader();
  }

  boolean hasEmptyCorner() {
    return hasHeader() && (first().name().isEmpty() || first().name().equals("Unnamed: 0"));
  }

  boolean holdsOnlyNumbers() {
    return width() > 2 && names.isEmpty();
  }

  /** Whether one column of names comes first, and two or more of numbers follow. */
  boolean startsWithItsOnlyNames() {
    return width() > 2 && names.size() == 1 && first().isText();
  }

  boolean hasItsOnlyNamesLater() {
    return width() > 2 && names.size() == 1 && !first().isText();
  }

  /** Whether it holds only zeros and ones, and too many of them to be ids and weights. */
  boolean isBinary() {
    return (hasMoreRowsThanBitsAllow() || last().emptiness() > 0)
        && layout.body().stream().allMatch(SampleRow::holdsOnlyBits);
  }

  boolean hasMoreRowsThanBitsAllow() {
    return rows() > MOST_LINKS_OF_BITS;
  }

  String question() {
    return "rows such as %s may be links or rows of a matrix; settle it with --format links or --format matrix"
        .formatted(layout.body().get(0).cited());
  }
}
