package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.FALLBACK;
import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;

import biflow.formats.text.Decimals;
import java.util.Optional;
import java.util.stream.Stream;

/** Does the first row below the titles name the columns? */
final class HeaderRules {
  static final boolean HEADER = true;

  private static final boolean DATA = false;
  private static final double FEW_LONE_ROWS = 0.2;

  private static final Rules<TopRow, Boolean> ANYWHERE =
      new Rules<TopRow, Boolean>()
          .choice(GIVEN, "--header", row -> row.hints().header())
          .sign(CERTAIN, "an empty corner", HEADER, TopRow::hasEmptyCorner)
          .sign(CERTAIN, "a column that an option names", HEADER, HeaderRules::namesChosenColumn)
          .sign(CERTAIN, "headings and nothing below", HEADER, HeaderRules::isLoneHeader)
          .sign(CERTAIN, "words above numbers, though one recurs", HEADER, HeaderRules::isRecurring)
          .sign(STRONG, "the only row", DATA, TopRow::isLast)
          .sign(STRONG, "a name that recurs", DATA, TopRow::recurs);

  private static final Rules<TopRow, Boolean> ABOVE_NUMBERS =
      new Rules<TopRow, Boolean>()
          .sign(LIKELY, "words above numbers", HEADER, TopRow::hasMostlyWordsAboveNumbers)
          .sign(LIKELY, "one word above a wide table", HEADER, HeaderRules::hasWordInWideTable)
          .sign(LIKELY, "no numbers and other spelling", HEADER, HeaderRules::isUnlikeTheData)
          .sign(LIKELY, "one cell short above numbers", HEADER, HeaderRules::isShortAboveMatrix)
          .sign(LIKELY, "two headings", HEADER, row -> row.headings() >= 2)
          .and(NumberedHeaderRules.ALL)
          .sign(FALLBACK, "numbers below", DATA, TopRow::isAboveNumbers)
          .where(TopRow::isAboveNumbers);

  // With no numbers to go by, a header is a row whose names are unlike the others and never recur.
  private static final Rules<TopRow, Boolean> ABOVE_NAMES =
      new Rules<TopRow, Boolean>()
          .sign(FALLBACK, "a comment's mark", HEADER, TopRow::isMarked)
          .sign(FALLBACK, "one heading", HEADER, row -> row.headings() > 0)
          .sign(FALLBACK, "other spelling", HEADER, TopRow::looksDifferent)
          .sign(FALLBACK, "the only lone row", HEADER, row -> row.shareOfLoneRows() < FEW_LONE_ROWS)
          .saying(HeaderRules::remark)
          .sign(LIKELY, "mostly headings", HEADER, TopRow::isMostlyHeadings)
          .sign(LIKELY, "one cell short above names", HEADER, TopRow::isOneCellShort)
          .sign(WEAK, "a name that recurs far below", DATA, TopRow::recursBeyondSample)
          .sign(WEAK, "the same spelling", DATA, row -> row.looksAlike() && !row.isMarked())
          .where(row -> !row.isAboveNumbers());

  static final Rules<TopRow, Boolean> ALL = ANYWHERE.and(ABOVE_NUMBERS).and(ABOVE_NAMES);

  private HeaderRules() {}

  static String question(TopRow row) {
    return "%s may be a header or a link; settle it with --header yes or --header no"
        .formatted(row.cells().cited());
  }

  private static String remark(TopRow row, boolean header) {
    return "line " + row.cells().line() + " was taken as the header (--header no makes it a link)";
  }

  private static boolean namesChosenColumn(TopRow row) {
    return Stream.of(row.hints().left(), row.hints().right(), row.hints().weight())
        .flatMap(Optional::stream)
        .filter(name -> Decimals.whole(name) < 0)
        .anyMatch(name -> row.cells().cells().stream().anyMatch(name::equalsIgnoreCase));
  }

  private static boolean isLoneHeader(TopRow row) {
    return row.isLast()
        && !row.isAboveNumbers()
        && (row.isMostlyHeadings() || row.cells().cell(0).isEmpty());
  }

  private static boolean isRecurring(TopRow row) {
    return row.hasMostlyWordsAboveNumbers()
        && row.recurs()
        && (row.isMostlyHeadings() || row.wordsAboveNumbers() >= 2 || row.isOneCellShort());
  }

  private static boolean hasWordInWideTable(TopRow row) {
    return row.tail().isWide() && row.wordsAboveNumbers() > 0;
  }

  private static boolean isUnlikeTheData(TopRow row) {
    return row.numbersAboveNumbers() == 0 && row.looksDifferent();
  }

  // In a narrow table of numbers, a short row may be a link without its weight.
  private static boolean isShortAboveMatrix(TopRow row) {
    return row.isOneCellShort()
        && (row.tail().isWide() || row.numbersAboveNumbers() == 0 || row.tail().startsWithNames());
  }
}
