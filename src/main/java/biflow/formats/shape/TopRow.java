package biflow.formats.shape;

import biflow.formats.shape.Sample.Kind;
import biflow.formats.text.Decimals;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A row near the top of a table, measured against the rows below it. */
record TopRow(Sample sample, Tail tail, Hints hints, int index) {
  static final int MOST_TITLES = 40;

  private static final int COMPARED_ROWS = 100;
  private static final int ROWS_FOR_WORDS = 10;
  private static final int MANY_COLUMNS = 5;
  private static final int FAR_LARGER = 5;

  static TopRow first(Sample sample, Hints hints) {
    return new TopRow(sample, Tail.of(sample), hints, 0);
  }

  SampleRow cells() {
    return sample.rows().get(index);
  }

  boolean isLast() {
    return index == sample.rows().size() - 1;
  }

  TopRow next() {
    return at(index + 1);
  }

  TopRow at(int other) {
    return new TopRow(sample, tail, hints, other);
  }

  boolean hasEmptyLineBelow() {
    return !isLast() && next().cells().line() > cells().line() + 1;
  }

  /** Whether it alone starts with a comment's mark, as in "#user,item". */
  boolean isMarked() {
    return cells().comment() != Comment.NO && next().cells().comment() == Comment.NO;
  }

  boolean isAboveNumbers() {
    return tail.hasNumbers();
  }

  /** Its words in columns that otherwise hold numbers. */
  int wordsAboveNumbers() {
    return aboveNumbers(Kind.TEXT);
  }

  int numbersAboveNumbers() {
    return aboveNumbers(Kind.NUMBER);
  }

  boolean hasMostlyWordsAboveNumbers() {
    return wordsAboveNumbers() > 0 && wordsAboveNumbers() >= numbersAboveNumbers();
  }

  /** Whether its numbers are all far larger than the numbers below them, as years would be. */
  boolean dwarfsItsColumns() {
    return tail.columns().stream()
        .skip(1)
        .allMatch(column -> Decimals.whole(cell(column)) > FAR_LARGER * column.greatest());
  }

  /** Whether the cell above the row names is empty, as in most matrices. */
  boolean hasEmptyCorner() {
    return hasEmptyCorner(cells());
  }

  boolean hasEmptyCorner(SampleRow row) {
    return tail.startsFilled()
        && row.cell(tail.firstColumn()).isEmpty()
        && row.cells().stream().anyMatch(cell -> sample.kind(cell) != Kind.MISSING);
  }

  /** The cells that are header words, unless the data has them too, as in "plant 7". */
  int headings() {
    return (int)
        cells()
            .filledColumns()
            .limit(Tail.COMPARED_COLUMNS)
            .filter(column -> Vocabulary.isHeading(cells().cell(column)) && !sharesWords(column))
            .count();
  }

  boolean isMostlyHeadings() {
    int filled = Math.min(Tail.COMPARED_COLUMNS, cells().filled());
    return filled >= 2 && 2 * headings() > filled;
  }

  /** Whether one of its names comes again in its column, as a node's does. */
  boolean recurs() {
    return below(Integer.MAX_VALUE).stream().anyMatch(this::sharesName);
  }

  /** The same, in the rest of the table, which this reads to its end. */
  boolean recursBeyondSample() {
    return sample.recursBeyond(cells(), tail.names());
  }

  /** Whether every name is spelled unlike the cells below it. */
  boolean looksDifferent() {
    return !below(1).isEmpty()
        && tail.names().stream().noneMatch(column -> sharesSpelling(column.index()));
  }

  /** Whether a name has digits or several words, and so have the cells below it. */
  boolean looksAlike() {
    return tail.names().stream()
        .filter(column -> !Vocabulary.isHeading(cell(column).replaceAll("\\d", "q")))
        .filter(column -> Spelling.of(cell(column)).isDistinctive())
        .anyMatch(column -> sharesSpelling(column.index()));
  }

  /** The share of the rows below that have names of their own only, as a header would. */
  double shareOfLoneRows() {
    int stop = Math.min(sample.rows().size(), index + 1 + COMPARED_ROWS);
    return IntStream.range(index + 1, stop)
        .map(other -> at(other).recursAnywhere() ? 0 : 1)
        .average()
        .orElse(1);
  }

  /** Whether both rows name nearly every column of a wide table, as genus and species do. */
  boolean isStackedUnder(SampleRow upper) {
    return !sample.isSpaced()
        && upper.reach() == cells().reach()
        && namesEveryColumn(upper)
        && namesEveryColumn(cells());
  }

  /** Whether it is a line of dashes, as under a Markdown header. */
  boolean isRuled() {
    return cells().cells().stream()
        .allMatch(cell -> cell.chars().allMatch(c -> "-=:+".indexOf(c) >= 0));
  }

  /** Whether it has units, or the same word or two, above the numbers, and no name of its own. */
  boolean holdsUnits() {
    SampleRow row = cells();
    String corner = row.cell(tail.firstColumn());
    boolean nameless = corner.isEmpty() || Vocabulary.plain(corner).matches("units?");
    if (!nameless || !isAboveNumbers() || row.filled() == 2) {
      return false;
    }
    List<String> filled = row.filledColumns().mapToObj(row::cell).distinct().toList();
    boolean known = row.filled() > filled.size() && filled.stream().allMatch(SampleWords::isUnit);
    return (known || filled.size() <= 2)
        && filled.stream().noneMatch(cell -> sample.kind(cell) == Kind.NUMBER);
  }

  /** R writes no cell above its row names, which never repeat. Other programs' may. */
  boolean isOneCellShort() {
    return isOneCellShort(cells());
  }

  /** Whether its length is no reason to doubt that it belongs to the table. */
  boolean fitsTheWidth() {
    return cells().size() == sample.width() || isOneCellShort() || isMostlyHeadings();
  }

  boolean isShortHeader() {
    return isOneCellShort(uncommented());
  }

  /** The row as a header: without a comment's mark, and with a cell above the row names. */
  SampleRow asHeader() {
    return isShortHeader() ? uncommented().shifted() : uncommented();
  }

  private SampleRow uncommented() {
    return cells().comment() == Comment.NO ? cells() : cells().uncommented(sample.isSpaced());
  }

  private boolean isOneCellShort(SampleRow row) {
    // A sheet drops empty cells at the end of a row, so there the names must show where they are.
    boolean showsLength = sample.isText() || tail.startsWithNames();
    if (row.size() != sample.width() - 1 || !showsLength || row.cell(0).isEmpty()) {
      return false;
    }
    List<SampleRow> full =
        sample.rowsFrom(index + 1).stream()
            .filter(other -> other.size() == sample.width())
            .toList();
    return full.stream().anyMatch(other -> other.reach() > row.reach())
        && (!new Column(sample, full, 0, "").repeats() || namesCounts(row));
  }

  // Words above what can only be the cells of a matrix, once the first column is passed over.
  private boolean namesCounts(SampleRow row) {
    List<Column> values = Column.those(tail.columns(), column -> column.index() > 0);
    boolean plainly = Column.areSparse(values) || (tail.isWide() && !sample.isSpaced());
    boolean matrix =
        hints.kind().equals(Optional.of(TableKind.MATRIX))
            || (plainly && tail.width() >= Grid.WIDEST_LINK_LIST);
    return matrix
        && values.stream().noneMatch(Column::isText)
        && row.cells().stream()
            .noneMatch(cell -> sample.kind(cell) == Kind.NUMBER || Vocabulary.isWeight(cell));
  }

  private String cell(Column column) {
    return cells().cell(column.index());
  }

  private int aboveNumbers(Kind kind) {
    return aboveNumbers(cells(), kind);
  }

  private int aboveNumbers(SampleRow row, Kind kind) {
    int count = 0;
    for (Column column : tail.numbers()) {
      count += sample.kind(row.cell(column.index())) == kind ? 1 : 0;
    }
    return count;
  }

  private boolean namesEveryColumn(SampleRow row) {
    int numeric = tail.numbers().size();
    return numeric >= MANY_COLUMNS && aboveNumbers(row, Kind.TEXT) >= numeric - 1;
  }

  private boolean recursAnywhere() {
    return sample.rows().stream()
        .anyMatch(other -> other.line() != cells().line() && sharesName(other));
  }

  private boolean sharesName(SampleRow other) {
    for (Column column : tail.names()) {
      if (!cell(column).isEmpty() && cell(column).equals(other.cell(column.index()))) {
        return true;
      }
    }
    return false;
  }

  // A header comes again, whole, in files that were joined.
  private List<SampleRow> below(int most) {
    List<String> own = cells().cells();
    return sample.rowsFrom(index + 1).stream()
        .filter(other -> !other.cells().equals(own))
        .limit(most)
        .toList();
  }

  private boolean sharesWords(int column) {
    List<String> words = Vocabulary.wordsOf(cells().cell(column));
    List<SampleRow> below = below(ROWS_FOR_WORDS);
    long sharing =
        below.stream()
            .filter(other -> !Collections.disjoint(words, Vocabulary.wordsOf(other.cell(column))))
            .count();
    return 2 * sharing > below.size() && sharesSpelling(column);
  }

  private boolean sharesSpelling(int column) {
    Spelling own = Spelling.of(cells().cell(column));
    return below(COMPARED_ROWS).stream()
        .anyMatch(other -> Spelling.of(other.cell(column)).isLike(own));
  }
}
