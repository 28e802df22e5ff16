package biflow.formats;

import biflow.formats.Sample.Kind;
import biflow.formats.text.Decimals;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Compares a row near the top of a table with the rows below it, to tell a header from data. */
final class RowEvidence {
  private static final int COMPARED_COLUMNS = 64;
  private static final int COMPARED_ROWS = 100;

  private final Sample sample;
  private final List<Column> columns;
  private final int firstColumn;

  RowEvidence(Sample sample) {
    this.sample = sample;
    List<SampleRow> tail = sample.tail();
    firstColumn = tail.stream().flatMapToInt(row -> row.filledColumns().limit(1)).min().orElse(0);
    int reach = tail.stream().mapToInt(SampleRow::reach).max().orElse(0);
    columns =
        IntStream.range(firstColumn, reach)
            .mapToObj(column -> new Column(sample, tail, column, ""))
            .filter(column -> !column.isBlank())
            .limit(COMPARED_COLUMNS)
            .toList();
  }

  /** The first column that holds data. */
  int firstColumn() {
    return firstColumn;
  }

  /** The columns that hold data, or the first few dozen of them. */
  int columnCount() {
    return columns.size();
  }

  boolean startsWithNames() {
    return !columns.isEmpty() && columns.get(0).isText();
  }

  boolean hasNumericColumns() {
    return columns.stream().anyMatch(Column::isPurelyNumeric);
  }

  /** The row's cells of one kind in columns that otherwise hold numbers. */
  int amongNumbers(SampleRow row, Kind kind) {
    return (int)
        columns.stream()
            .filter(
                column -> column.isPurelyNumeric() && sample.kind(row.cell(column.index())) == kind)
            .count();
  }

  /** Whether the table is wide and the row has a word above nearly every column of numbers. */
  boolean namesEveryColumn(SampleRow row) {
    long numeric = columns.stream().filter(Column::isPurelyNumeric).count();
    return numeric >= 5 && amongNumbers(row, Kind.TEXT) >= numeric - 1;
  }

  /**
   * Whether the row's numbers are all far larger than the numbers below them, as years would be.
   */
  boolean dwarfsItsColumns(SampleRow row) {
    return columns.stream()
        .skip(1)
        .allMatch(column -> Decimals.whole(row.cell(column.index())) > 5 * column.greatest());
  }

  boolean hasWordsAmongNumbers(SampleRow row) {
    int words = amongNumbers(row, Kind.TEXT);
    return words > 0 && words >= amongNumbers(row, Kind.NUMBER);
  }

  /** Whether the cell above the row names is empty, as in most matrices. */
  boolean hasEmptyCorner(SampleRow row) {
    return !columns.isEmpty()
        && columns.get(0).isMostlyFilled()
        && row.cell(firstColumn).isEmpty()
        && row.filledColumns().anyMatch(column -> sample.kind(row.cell(column)) != Kind.MISSING);
  }

  /** The cells that are header words, unless the data has them too, as in "plant 7". */
  int headingWords(int index) {
    SampleRow row = sample.rows().get(index);
    return (int)
        row.filledColumns()
            .limit(COMPARED_COLUMNS)
            .filter(column -> Vocabulary.isHeading(row.cell(column)) && !sharesWords(index, column))
            .count();
  }

  boolean isMostlyHeadingWords(int index) {
    int filled = Math.min(COMPARED_COLUMNS, sample.rows().get(index).filled());
    return filled >= 2 && 2 * headingWords(index) > filled;
  }

  /** Whether one of the row's names comes again in its column, as a node's does. */
  boolean recurs(int index) {
    SampleRow row = sample.rows().get(index);
    return below(index, Integer.MAX_VALUE).stream()
        .anyMatch(other -> namesColumns().anyMatch(column -> same(row, other, column)));
  }

  /** The same, in the rest of the table. */
  boolean recursBeyondSample(int index) throws IOException {
    SampleRow row = sample.rows().get(index);
    int[] compared = namesColumns().toArray();
    try (Rows rows = sample.table().open()) {
      while (!sample.isComplete() && rows.next()) {
        for (int column : compared) {
          if (rows.text(column).equals(row.cell(column))
              && !SampleRow.of(rows).cells().equals(row.cells())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether every cell is spelled unlike the cells below it, as "bee" above "Apis mellifera". */
  boolean looksDifferent(int index) {
    SampleRow row = sample.rows().get(index);
    return !below(index, 1).isEmpty()
        && namesColumns()
            .allMatch(column -> !sharesPattern(index, column, pattern(row.cell(column))));
  }

  /** Whether a cell has digits or several words, and so have the cells below it. */
  boolean looksAlike(int index) {
    SampleRow row = sample.rows().get(index);
    return namesColumns()
        .anyMatch(
            column ->
                !Vocabulary.isHeading(row.cell(column).replaceAll("\\d", "q"))
                    && row.cell(column).chars().anyMatch(c -> c == ' ' || Character.isDigit(c))
                    && sharesPattern(index, column, pattern(row.cell(column))));
  }

  /** The share of the rows below that have names of their own only, as a header would. */
  double shareOfLoneRows(int index) {
    int stop = Math.min(sample.rows().size(), index + 1 + COMPARED_ROWS);
    return IntStream.range(index + 1, stop)
        .map(other -> recursAnywhere(other) ? 0 : 1)
        .average()
        .orElse(1);
  }

  boolean areStackedNames(SampleRow upper, SampleRow lower) {
    return !sample.table().isSpaced()
        && upper.reach() == lower.reach()
        && namesEveryColumn(upper)
        && namesEveryColumn(lower);
  }

  boolean isUnitsOrRule(SampleRow row) {
    boolean rule =
        row.cells().stream().allMatch(cell -> cell.chars().allMatch(c -> "-=:+".indexOf(c) >= 0));
    boolean units =
        row.filledColumns().allMatch(column -> sample.kind(row.cell(column)) != Kind.NUMBER)
            && (row.cell(firstColumn).isEmpty()
                || Vocabulary.plain(row.cell(firstColumn)).matches("units?"))
            && (row.filledColumns().mapToObj(row::cell).distinct().count() <= 2
                && row.filled() != 2);
    return rule || (units && hasNumericColumns());
  }

  /** R writes no cell above its row names, which never repeat. */
  boolean isOneCellShort(SampleRow row) {
    List<SampleRow> below =
        sample.rows().stream()
            .filter(other -> other.line() > row.line() && other.size() == sample.width())
            .toList();
    // A sheet drops empty cells at the end of a row, so there the names must show where they are.
    return row.size() == sample.width() - 1
        && (sample.table().isText() || startsWithNames())
        && !row.cell(0).isEmpty()
        && below.stream().anyMatch(other -> other.reach() > row.reach())
        && !new Column(sample, below, 0, "").repeats();
  }

  private boolean recursAnywhere(int index) {
    SampleRow row = sample.rows().get(index);
    return sample.rows().stream()
        .anyMatch(
            other ->
                other.line() != row.line()
                    && namesColumns().anyMatch(column -> same(row, other, column)));
  }

  private IntStream namesColumns() {
    return columns.stream().filter(column -> !column.isPurelyNumeric()).mapToInt(Column::index);
  }

  // A header comes again, whole, in files that were joined.
  private List<SampleRow> below(int index, int most) {
    SampleRow row = sample.rows().get(index);
    return sample.rows().stream()
        .skip(index + 1L)
        .filter(other -> !other.cells().equals(row.cells()))
        .limit(most)
        .toList();
  }

  private boolean sharesWords(int index, int column) {
    List<String> words = Vocabulary.wordsOf(sample.rows().get(index).cell(column));
    List<SampleRow> below = below(index, 10);
    long sharing =
        below.stream()
            .filter(other -> !Collections.disjoint(words, Vocabulary.wordsOf(other.cell(column))))
            .count();
    String cell = sample.rows().get(index).cell(column);
    return 2 * sharing > below.size() && sharesPattern(index, column, pattern(cell));
  }

  private boolean sharesPattern(int index, int column, int pattern) {
    return below(index, COMPARED_ROWS).stream()
        .anyMatch(other -> pattern(other.cell(column)) == pattern);
  }

  private static boolean same(SampleRow row, SampleRow other, int column) {
    return !row.cell(column).isEmpty() && row.cell(column).equals(other.cell(column));
  }

  private static int pattern(String cell) {
    return (cell.chars().anyMatch(Character::isDigit) ? 1 : 0)
        | (cell.indexOf(' ') >= 0 ? 2 : 0)
        | (!cell.isEmpty() && Character.isUpperCase(cell.charAt(0)) ? 4 : 0)
        | (cell.chars().anyMatch(Character::isLowerCase) ? 8 : 0);
  }
}
