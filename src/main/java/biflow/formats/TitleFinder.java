package biflow.formats;

import biflow.formats.Sample.Kind;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the lines that stand above a table and are no part of it. */
final class TitleFinder {
  private static final int MOST_TITLES = 40;
  private static final Pattern DATED = Pattern.compile("\\p{Lu}\\D+ (19|20)\\d\\d");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d{4}");

  private final Sample sample;
  private final List<SampleRow> rows;
  private final RowEvidence evidence;

  TitleFinder(Sample sample, RowEvidence evidence) {
    this.sample = sample;
    this.evidence = evidence;
    rows = sample.rows();
  }

  int countTitles() {
    int count = 0;
    while (count < Math.min(MOST_TITLES, rows.size() - 1) && isTitle(count)) {
      count++;
    }
    return count;
  }

  private boolean isTitle(int index) {
    SampleRow row = rows.get(index);
    if (row.filled() == 1) {
      return !(evidence.columnCount() == 2
          && evidence.hasEmptyCorner(row)
          && !isHeaderLike(index + 1));
    }
    if (isSentence(index) || isCaption(index) || isDated(index)) {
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

  // Such as "Table 1", which spaces have split into what looks like a link.
  private boolean isCaption(int index) {
    SampleRow row = rows.get(index);
    return sample.table().isSpaced()
        && Vocabulary.isCaption(row.cell(0) + " " + row.cell(1))
        && rows.stream().skip(index + 1L).noneMatch(other -> other.cell(0).equals(row.cell(0)));
  }

  // Such as "Survey 2020", where the year stands above nothing like it.
  private boolean isDated(int index) {
    SampleRow row = rows.get(index);
    return (sample.table().isSpaced() || (sample.table().isText() && row.size() < sample.width()))
        && DATED.matcher(String.join(" ", row.cells())).matches()
        && !evidence.recurs(index)
        && rows.stream()
            .skip(index + 1L)
            .noneMatch(other -> LONG_NUMBER.matcher(other.cell(row.size() - 1)).find());
  }

  private boolean hasRoomFor(SampleRow row) {
    return row.size() == sample.width()
        || evidence.isOneCellShort(row)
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
            || (evidence.hasEmptyCorner(row) && !evidence.isUnitsOrRule(row))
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
    } else if (later == earlier + 1 && evidence.areStackedNames(upper, lower)) {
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

  private boolean spansTheSameColumns(SampleRow upper, SampleRow lower) {
    int first = upper.filledColumns().findFirst().orElse(0);
    return upper.filled() >= 2
        && upper.filled() == lower.reach() - first
        && upper.reach() == lower.reach();
  }
}
