package biflow.formats;

import biflow.formats.Sample.Kind;
import biflow.formats.text.Decimals;
import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parts the rows below any titles into header and data. */
final class HeaderFinder {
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
    // Whoever gives --skip has said where the table starts.
    int top = options.skippedLines() == 0 ? new TitleFinder(sample, evidence).countTitles() : 0;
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
      if (top < rows.size() && evidence.isUnitsOrRule(rows.get(top))) {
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
              || evidence.isOneCellShort(row));
    } else if (!evidence.hasNumericColumns()) {
      return isHeaderOfNames(index);
    }
    boolean wide = evidence.columnCount() > 4;
    return evidence.hasWordsAmongNumbers(row)
        || (wide && evidence.amongNumbers(row, Kind.TEXT) > 0)
        || (evidence.amongNumbers(row, Kind.NUMBER) == 0 && evidence.looksDifferent(index))
        || (evidence.isOneCellShort(row)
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
    if (evidence.isMostlyHeadingWords(index) || evidence.isOneCellShort(row)) {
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
          NumberCells.spelled(row.cell(column), '.')
              - NumberCells.spelled(row.cell(column - 1), '.');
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
                    && evidence.isOneCellShort(row)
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
    return (evidence.hasEmptyCorner(headers.get(0))
            || evidence.areStackedNames(headers.get(0), row))
        && !evidence.isUnitsOrRule(row)
        && evidence.amongNumbers(row, Kind.TEXT) >= 2
        && evidence.amongNumbers(row, Kind.NUMBER) == 0;
  }

  private SampleRow asHeader(int index) {
    SampleRow row = rows.get(index);
    row = row.comment() == Rows.Comment.NO ? row : row.uncommented(sample.table().isSpaced());
    boolean isShort = evidence.isOneCellShort(row);
    hasShortHeader |= isShort;
    return isShort ? row.shifted() : row;
  }

  // NumPy and many network collections put the header in a comment.
  private Optional<SampleRow> commentedHeader() {
    boolean spaced = sample.table().isSpaced();
    return sample
        .commentAbove()
        .map(comment -> comment.uncommented(spaced))
        .filter(
            row ->
                row.size() == sample.width()
                    && row.cells().stream().noneMatch(NumberCells::isNumber))
        .filter(
            row ->
                (!spaced && row.size() > 3)
                    || row.cells().stream().filter(Vocabulary::isHeading).count() >= 2);
  }
}
