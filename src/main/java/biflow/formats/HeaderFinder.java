package biflow.formats;

import biflow.formats.Sample.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parts the top of a table into titles, header rows and data. */
final class HeaderFinder {
  private static final int MOST_TITLES = 40;
  private static final int MOST_HEADER_ROWS = 4;

  private static final double FEW_LONE_ROWS = 0.2;

  private final Sample sample;
  private final List<SampleRow> rows;
  private final RowEvidence evidence;
  private final ReadOptions options;
  private final Notes notes;
  private boolean hasShortHeader;

  private HeaderFinder(Sample sample, ReadOptions options, Notes notes) {
    this.sample = sample;
    this.options = options;
    this.notes = notes;
    rows = sample.rows();
    evidence = new RowEvidence(sample);
  }

  static Layout layoutOf(Sample sample, ReadOptions options, Notes notes) throws IOException {
    return new HeaderFinder(sample, options, notes).layout();
  }

  private Layout layout() throws IOException {
    int top = 0;
    // Whoever gives --skip has said where the table starts.
    while (options.skippedLines() == 0
        && top < Math.min(MOST_TITLES, rows.size() - 1)
        && isTitle(top)) {
      top++;
    }
    if (top > 0) {
      notes.remark(
          "%s above the table left out, from %s on"
              .formatted(Text.count(top, "title line"), rows.get(0).excerpt()));
    }
    List<SampleRow> headers = new ArrayList<>();
    if (options.header().isPresent() ? options.header().get() : isHeader(top)) {
      headers.add(asHeader(top++));
      while (top < rows.size() - 1
          && headers.size() < MOST_HEADER_ROWS
          && continuesHeader(top, headers)) {
        headers.add(asHeader(top++));
      }
      if (top < rows.size() && isUnitsOrRule(rows.get(top))) {
        notes.remark(
            "line " + rows.get(top++).line() + " under the header has no names and was left out");
      }
    } else if (top == 0 && options.header().isEmpty()) {
      commentedHeader().ifPresent(headers::add);
    }
    if (top == rows.size()) {
      throw sample.table().error("there is a header but no link below it");
    }
    return new Layout(sample, headers, hasShortHeader, rows.subList(top, rows.size()));
  }

  private boolean isTitle(int index) {
    SampleRow row = rows.get(index);
    if (row.filled() == 1) {
      return !(evidence.columnCount() == 2
          && evidence.hasEmptyCorner(row)
          && !isHeaderLike(index + 1));
    }
    if (isSentence(index)) {
      return true;
    }
    boolean fitsData =
        evidence.amongNumbers(row, Kind.NUMBER) > 0 && !evidence.hasWordsAmongNumbers(row);
    boolean misshapen =
        sample.table().isSpaced()
            || (sample.table().isText()
                && row.size() < sample.width()
                && evidence.hasNumericColumns()
                && !evidence.hasEmptyCorner(row));
    boolean apart =
        rows.get(index + 1).line() > row.line() + 1
            || (sample.table().isSpaced() && sample.width() > 3);
    if (misshapen
        && (!fitsData || (apart && sample.kind(row.cell(0)) == Kind.TEXT))
        && !hasRoomFor(row)
        && !evidence.recurs(index)) {
      return true;
    }
    for (int later = index + 1; later < Math.min(index + MOST_TITLES, rows.size() - 1); later++) {
      if (isHeaderLike(later) && outranks(later, index)) {
        return true;
      } else if (!isHeaderLike(later) && !isSparse(rows.get(later))) {
        return false;
      }
    }
    return false;
  }

  // Such as "Visits in the meadow, 2020", which its comma has split, above an empty line.
  private boolean isSentence(int index) {
    SampleRow row = rows.get(index);
    return row.size() == 2
        && rows.get(index + 1).line() > row.line() + 1
        && Vocabulary.wordsOf(row.cell(0)).size() >= 3
        && !evidence.isMostlyHeadingWords(index)
        && !evidence.recurs(index)
        && (index + 2 == rows.size()
            || rows.get(index + 2).line() == rows.get(index + 1).line() + 1);
  }

  private boolean hasRoomFor(SampleRow row) {
    return row.size() == sample.width()
        || isOneCellShort(row)
        || evidence.isMostlyHeadingWords(rows.indexOf(row));
  }

  private boolean isSparse(SampleRow row) {
    return sample.table().isSpaced()
        ? row.size() != sample.width()
        : row.filled() <= 2 && row.filled() < evidence.columnCount();
  }

  private boolean isHeaderLike(int index) {
    SampleRow row = rows.get(index);
    if (row.filled() < 2 || evidence.recurs(index)) {
      return false;
    } else if (sample.table().isSpaced() && !hasRoomFor(row)) {
      return false;
    }
    return evidence.hasNumericColumns()
        ? evidence.hasWordsAmongNumbers(row)
            || (evidence.hasEmptyCorner(row) && !isUnitsOrRule(row))
        : evidence.isMostlyHeadingWords(index) || evidence.looksDifferent(index);
  }

  // Whether the later of two rows has the better claim to be the header.
  private boolean outranks(int later, int earlier) {
    SampleRow lower = rows.get(later);
    SampleRow upper = rows.get(earlier);
    boolean upperIsHeader =
        evidence.isMostlyHeadingWords(earlier)
            || (evidence.hasEmptyCorner(upper) && isHeaderLike(earlier));
    boolean lowerIsHeader = evidence.isMostlyHeadingWords(later) || evidence.hasEmptyCorner(lower);
    if (upper.cells().equals(lower.cells()) || (evidence.recurs(earlier) && !lowerIsHeader)) {
      return false;
    } else if (later == earlier + 1 && areStackedNames(upper, lower)) {
      return false;
    } else if (lower.filled() > upper.filled()) {
      // The second row of a header may name the corner that the first left empty.
      return !(evidence.hasEmptyCorner(upper) && spansTheSameColumns(upper, lower));
    }
    boolean parted =
        lower.line() > rows.get(later - 1).line() + 1
            && rows.get(later + 1).line() == lower.line() + 1;
    boolean digitless =
        lower
            .filledColumns()
            .limit(8)
            .allMatch(column -> lower.cell(column).chars().noneMatch(Character::isDigit));
    boolean wordsTwice =
        evidence.hasNumericColumns()
            && digitless
            && isHeaderLike(earlier)
            && evidence.columnCount() <= 3;
    return !upperIsHeader
        && (lowerIsHeader || (parted && (evidence.hasNumericColumns() || digitless)) || wordsTwice);
  }

  private boolean areStackedNames(SampleRow upper, SampleRow lower) {
    return !sample.table().isSpaced()
        && upper.reach() == lower.reach()
        && evidence.namesEveryColumn(upper)
        && evidence.namesEveryColumn(lower);
  }

  private boolean spansTheSameColumns(SampleRow upper, SampleRow lower) {
    int first = upper.filledColumns().findFirst().orElse(0);
    return upper.filled() >= 2
        && upper.filled() == lower.reach() - first
        && upper.reach() == lower.reach();
  }

  private boolean isHeader(int index) throws IOException {
    SampleRow row = rows.get(index);
    if (evidence.hasEmptyCorner(row) || namesChosenColumn(row)) {
      return true;
    } else if (rows.size() == index + 1) {
      return (evidence.isMostlyHeadingWords(index) || row.cell(0).isEmpty())
          && !evidence.hasNumericColumns();
    } else if (evidence.recurs(index)) {
      return evidence.hasWordsAmongNumbers(row)
          && (evidence.isMostlyHeadingWords(index)
              || evidence.amongNumbers(row, Kind.TEXT) >= 2
              || isOneCellShort(row));
    } else if (!evidence.hasNumericColumns()) {
      return isHeaderOfNames(index);
    }
    boolean wide = evidence.columnCount() > 4;
    return evidence.hasWordsAmongNumbers(row)
        || (wide && evidence.amongNumbers(row, Kind.TEXT) > 0)
        || (evidence.amongNumbers(row, Kind.NUMBER) == 0 && evidence.looksDifferent(index))
        || (isOneCellShort(row)
            && (wide || evidence.amongNumbers(row, Kind.NUMBER) == 0 || evidence.startsWithNames()))
        || evidence.headingWords(index) >= 2
        || isNumberedHeader(index);
  }

  private boolean namesChosenColumn(SampleRow row) {
    return List.of(options.left(), options.right(), options.weight()).stream()
        .flatMap(Optional::stream)
        .anyMatch(
            name ->
                Decimals.whole(name) < 0 && row.cells().stream().anyMatch(name::equalsIgnoreCase));
  }

  // With no numbers to go by, a header is a row whose names are unlike the others and never recur.
  private boolean isHeaderOfNames(int index) throws IOException {
    SampleRow row = rows.get(index);
    boolean commented =
        row.comment() != Rows.Comment.NO && rows.get(index + 1).comment() == Rows.Comment.NO;
    if (evidence.isMostlyHeadingWords(index) || isOneCellShort(row)) {
      return true;
    } else if (evidence.recursBeyondSample(index) || (evidence.looksAlike(index) && !commented)) {
      return false;
    }
    boolean loneRowsAreRare = evidence.shareOfLoneRows(index) < FEW_LONE_ROWS;
    if (commented
        || evidence.headingWords(index) > 0
        || evidence.looksDifferent(index)
        || loneRowsAreRare) {
      notes.remark("line " + row.line() + " was taken as the header (--header no makes it a link)");
      return true;
    }
    throw sample
        .table()
        .error(
            "line %s, %s, may be a header or a link; settle it with --header yes or --header no"
                .formatted(row.line(), row.excerpt()));
  }

  // Columns may be named by years or running numbers, as in "site,2001,2002,2003".
  private boolean isNumberedHeader(int index) {
    SampleRow row = rows.get(index);
    int first = evidence.firstColumn();
    boolean namedCorner = sample.kind(row.cell(first)) == Kind.TEXT;
    int from = namedCorner ? first + 1 : first;
    boolean rising = true;
    boolean running = true;
    for (int column = from + 1; column < row.reach(); column++) {
      double step =
          Weights.spelled(row.cell(column), '.') - Weights.spelled(row.cell(column - 1), '.');
      boolean total = column == row.reach() - 1 && Vocabulary.isTotal(row.cell(column));
      rising &= step > 0 || total;
      running &= step == 1 || total;
    }
    int count = row.reach() - from;
    boolean years =
        rising
            && row.cells().subList(from, Math.max(from, row.reach())).stream()
                .allMatch(cell -> cell.matches("(18|19|20)\\d\\d") || Vocabulary.isTotal(cell));
    boolean headed = evidence.headingWords(index) > 0;
    // pandas calls columns 0, 1, 2 when they have no names.
    boolean counted =
        running && (count >= 5 || (row.cell(first).equals("0") && evidence.startsWithNames()));
    boolean wordAboveIds = !evidence.startsWithNames() && sample.width() > 4;
    boolean named =
        headed
            || years
            || wordAboveIds
            || (rows.size() > index + 2 && evidence.dwarfsItsColumns(row));
    boolean header =
        namedCorner
            ? (named && count >= 2) || (rising && count >= 5) || (running && count >= 3)
            : counted
                || (running
                    && count >= 2
                    && isOneCellShort(row)
                    && sample.tail().stream().allMatch(other -> other.size() == sample.width()));
    if (header) {
      notes.remark(
          "the numbers on line "
              + row.line()
              + " were taken as column names (--header no makes them weights)");
    }
    return header;
  }

  // As in tables with the genus on one line and the species on the next.
  private boolean continuesHeader(int index, List<SampleRow> headers) {
    SampleRow row = rows.get(index);
    return (evidence.hasEmptyCorner(headers.get(0)) || areStackedNames(headers.get(0), row))
        && !isUnitsOrRule(row)
        && evidence.amongNumbers(row, Kind.TEXT) >= 2
        && evidence.amongNumbers(row, Kind.NUMBER) == 0;
  }

  private boolean isUnitsOrRule(SampleRow row) {
    boolean rule =
        row.cells().stream().allMatch(cell -> cell.chars().allMatch(c -> "-=:+".indexOf(c) >= 0));
    boolean units =
        row.filledColumns().allMatch(column -> sample.kind(row.cell(column)) != Kind.NUMBER)
            && (row.cell(evidence.firstColumn()).isEmpty()
                || Vocabulary.plain(row.cell(evidence.firstColumn())).matches("units?"))
            && (row.filledColumns().mapToObj(row::cell).distinct().count() <= 2
                && row.filled() != 2);
    return rule || (units && evidence.hasNumericColumns());
  }

  private SampleRow asHeader(int index) {
    SampleRow row = rows.get(index);
    row = row.comment() == Rows.Comment.NO ? row : row.uncommented(sample.table().isSpaced());
    boolean isShort = isOneCellShort(row);
    hasShortHeader |= isShort;
    return isShort ? row.shifted() : row;
  }

  // R writes no cell above its row names, which never repeat.
  private boolean isOneCellShort(SampleRow row) {
    List<SampleRow> below =
        rows.stream()
            .filter(other -> other.line() > row.line() && other.size() == sample.width())
            .toList();
    // A sheet drops empty cells at the end of a row, so there the names must show where they are.
    return row.size() == sample.width() - 1
        && (sample.table().isText() || evidence.startsWithNames())
        && !row.cell(0).isEmpty()
        && below.stream().anyMatch(other -> other.reach() > row.reach())
        && !new Column(sample, below, 0, "").repeats();
  }

  // NumPy and many network collections put the header in a comment.
  private Optional<SampleRow> commentedHeader() {
    boolean spaced = sample.table().isSpaced();
    return sample
        .commentAbove()
        .map(comment -> comment.uncommented(spaced))
        .filter(
            row ->
                row.size() == sample.width() && row.cells().stream().noneMatch(Weights::isNumber))
        .filter(
            row ->
                (!spaced && row.size() > 3)
                    || row.cells().stream().filter(Vocabulary::isHeading).count() >= 2);
  }
}
