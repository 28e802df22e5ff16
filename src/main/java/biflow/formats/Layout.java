package biflow.formats;

import biflow.formats.text.NumberCells;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table's header rows, the start of its data, and its columns. */
final class Layout {
  private final Sample sample;
  private final List<SampleRow> headers;
  private final List<SampleRow> body;
  private final boolean hasShortHeader;
  private final int reach;
  private final List<Column> columns;

  Layout(Sample sample, List<SampleRow> headers, boolean hasShortHeader, List<SampleRow> body) {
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
    boolean bounded = sample.table().isText() && !unnamedWeights;
    reach = Math.max(headerReach, bounded ? Math.min(dataReach, headerSize) : dataReach);
    columns =
        IntStream.range(0, reach)
            .mapToObj(column -> new Column(sample, data, column, nameOf(column)))
            .filter(column -> !column.isBlank() || !column.name().isEmpty())
            .toList();
  }

  Sample sample() {
    return sample;
  }

  Table table() {
    return sample.table();
  }

  boolean hasHeader() {
    return !headers.isEmpty();
  }

  /** Whether the header was one cell short, and was taken to lack the cell above the row names. */
  boolean hasShortHeader() {
    return hasShortHeader;
  }

  /** From the top; more than one only in a matrix. */
  List<SampleRow> headers() {
    return headers;
  }

  /** The sampled rows of data. */
  List<SampleRow> body() {
    return body;
  }

  /** The cells that a row may fill. */
  int reach() {
    return reach;
  }

  /** The columns that have a name or hold anything. */
  List<Column> columns() {
    return columns;
  }

  /** Reads weights with the decimal mark that these columns show. */
  Weights weights(List<Column> numeric, ReadOptions options, Notes notes) {
    boolean points = false;
    boolean commas = false;
    for (SampleRow row : body) {
      for (Column column : numeric) {
        char mark = NumberCells.markShownBy(row.cell(column.index()));
        points |= mark == '.';
        commas |= mark == ',';
      }
    }
    // A sheet's own numbers always come with a point, whatever its text cells have.
    if (points == commas || !table().isText()) {
      return Weights.assuming(table().usualDecimalMark(), options, notes);
    }
    if (commas) {
      notes.detail("decimal commas");
    }
    return Weights.knowing(commas ? ',' : '.', options, notes);
  }

  private boolean isPlainData(SampleRow row) {
    String first = row.cell(row.filledColumns().findFirst().orElse(0));
    return !Vocabulary.isTotal(first)
        && !(row.filled() == 1 && TableBody.isProse(first))
        && headers.stream().noneMatch(header -> header.cells().equals(row.cells()));
  }

  private String nameOf(int column) {
    return headers.stream()
        .map(header -> header.cell(column))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
