package biflow.formats.shape;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table's header rows, the start of its data, and its columns. */
public final class Layout {
  private final Sample sample;
  private final List<SampleRow> headers;
  private final List<SampleRow> body;
  private final boolean hasShortHeader;
  private final int reach;
  private final int margin;
  private final List<Column> allColumns;
  private final List<Column> columns;

  Layout(
      Sample sample,
      List<SampleRow> headers,
      boolean hasShortHeader,
      int margin,
      List<SampleRow> body) {
    this.margin = margin;
    this.hasShortHeader = hasShortHeader;
    this.sample = sample;
    this.headers = headers;
    this.body = body;
    // Totals, notes and repeated headers would blur what the columns are like.
    List<SampleRow> plain = body.stream().filter(this::isPlainData).toList();
    List<SampleRow> data = plain.isEmpty() ? body : plain;
    int dataReach = body.stream().mapToInt(SampleRow::reach).max().orElse(0);
    int headerReach = headers.stream().mapToInt(SampleRow::reach).max().orElse(0);
    int headerSize = headers.stream().mapToInt(SampleRow::size).max().orElse(dataReach);
    boolean unnamedWeights = headerSize == 2 && sample.width() == 3;
    boolean bounded = sample.isText() && !unnamedWeights;
    reach = Math.max(headerReach, bounded ? Math.min(dataReach, headerSize) : dataReach);
    columns =
        IntStream.range(0, reach)
            .mapToObj(column -> new Column(sample, data, column, nameOf(column)))
            .filter(column -> !column.isBlank() || !column.name().isEmpty())
            .toList();
    allColumns = columns;
  }

  private Layout(Layout whole, List<Column> columns) {
    sample = whole.sample;
    headers = whole.headers;
    body = whole.body;
    hasShortHeader = whole.hasShortHeader;
    reach = whole.reach;
    margin = whole.margin;
    allColumns = whole.allColumns;
    this.columns = columns;
  }

  Layout without(List<Column> ignored) {
    Set<Column> gone = Set.copyOf(ignored);
    return new Layout(this, Column.those(columns, column -> !gone.contains(column)));
  }

  /** The cells at the start of a row that the header shows to be no nodes. */
  int margin() {
    return margin;
  }

  /** The columns, with those that the user has left out. */
  public List<Column> allColumns() {
    return allColumns;
  }

  /** The names of all the other columns. */
  List<String> labelsBesides(List<Column> used) {
    Set<Column> known = Set.copyOf(used);
    return allColumns.stream()
        .filter(column -> !known.contains(column))
        .map(Column::label)
        .toList();
  }

  public Sample sample() {
    return sample;
  }

  public boolean hasHeader() {
    return !headers.isEmpty();
  }

  /** Whether the header was one cell short, and was taken to lack the cell above the row names. */
  boolean hasShortHeader() {
    return hasShortHeader;
  }

  /** From the top; more than one only in a matrix. */
  public List<SampleRow> headers() {
    return headers;
  }

  /** The sampled rows of data. */
  public List<SampleRow> body() {
    return body;
  }

  /** The cells that a row may fill. */
  public int reach() {
    return reach;
  }

  /** The columns that have a name or hold anything. */
  public List<Column> columns() {
    return columns;
  }

  /** Whether the first column only numbers the rows, as R and pandas do. */
  boolean startsWithRowNumbers() {
    Column first = columns.get(0);
    // In "id, item, weight", the ids are a side.
    boolean side = first.name().equalsIgnoreCase("id") && columns.size() < Grid.WIDEST_LINK_LIST;
    return hasHeader() && first.holdsIds() && Vocabulary.isCounter(first.name()) && !side;
  }

  private boolean isPlainData(SampleRow row) {
    String first = row.firstFilled();
    return !Vocabulary.isTotal(first)
        && !(row.filled() == 1 && Vocabulary.isProse(first))
        && headers.stream().noneMatch(header -> header.cells().equals(row.cells()));
  }

  private String nameOf(int column) {
    return headers.stream()
        .map(header -> header.cell(column))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
