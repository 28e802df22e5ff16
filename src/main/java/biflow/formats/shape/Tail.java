package biflow.formats.shape;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of the sample's later half, which is data whatever stands above the table. Of a wide
 * table only the first few dozen count.
 *
 * @param firstColumn the first column that holds data
 * @param numbers the columns in which a word can only be a header
 * @param names the others
 */
record Tail(int firstColumn, List<Column> columns, List<Column> numbers, List<Column> names) {
  static final int COMPARED_COLUMNS = 64;

  static Tail of(Sample sample) {
    List<SampleRow> rows = sample.tail();
    int first = rows.stream().flatMapToInt(row -> row.filledColumns().limit(1)).min().orElse(0);
    int reach = rows.stream().mapToInt(SampleRow::reach).max().orElse(0);
    List<Column> columns =
        IntStream.range(first, reach)
            .mapToObj(column -> new Column(sample, rows, column, ""))
            .filter(column -> !column.isBlank())
            .limit(COMPARED_COLUMNS)
            .toList();
    return new Tail(
        first,
        columns,
        Column.those(columns, Column::isPurelyNumeric),
        Column.those(columns, column -> !column.isPurelyNumeric()));
  }

  int width() {
    return columns.size();
  }

  boolean isWide() {
    return width() > Grid.WIDEST_LINK_LIST;
  }

  boolean hasNumbers() {
    return !numbers.isEmpty();
  }

  boolean startsWithNames() {
    return !columns.isEmpty() && columns.get(0).isText();
  }

  boolean startsFilled() {
    return !columns.isEmpty() && columns.get(0).isMostlyFilled();
  }
}
