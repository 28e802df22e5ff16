package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.FALLBACK;
import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;

import biflow.formats.shape.Sample.Kind;
import java.util.regex.Pattern;

/** Is the top row a title, and so no part of the table? Usually it is not. */
final class TitleRules {
  private static final boolean TITLE = true;
  private static final boolean TABLE = false;
  private static final int SENTENCE_WORDS = 3;
  private static final int LINK_CELLS = 3;
  private static final Pattern DATED = Pattern.compile("\\p{Lu}\\D+ (19|20)\\d\\d");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d{4}");

  static final Rules<TopRow, Boolean> ALL =
      new Rules<TopRow, Boolean>()
          .sign(GIVEN, "--skip", TABLE, row -> row.hints().skipsLines())
          .sign(CERTAIN, "the name of a matrix's one column", TABLE, TitleRules::namesOneColumn)
          .sign(STRONG, "a lone cell", TITLE, row -> row.cells().filled() == 1)
          .sign(LIKELY, "a sentence split at its comma", TITLE, TitleRules::isSplitSentence)
          .sign(LIKELY, "a caption split at its space", TITLE, TitleRules::isCaption)
          .sign(LIKELY, "a year above no years", TITLE, TitleRules::isDated)
          .sign(LIKELY, "a title's word and a year", TITLE, TitleRules::isTitleWithYear)
          .sign(LIKELY, "words of another width", TITLE, TitleRules::isMisshapenText)
          .sign(LIKELY, "another width, set apart", TITLE, TitleRules::isMisshapenAndApart)
          .sign(WEAK, "a fuller header below", TITLE, TitleRules::hasFullerRival)
          .sign(WEAK, "a plainer header below", TITLE, TitleRules::hasPlainerRival)
          .sign(WEAK, "a header after an empty line", TITLE, TitleRules::hasRivalAfterEmptyLine)
          .sign(WEAK, "words twice above a list's numbers", TITLE, TitleRules::hasWordsTwice)
          .doubt(
              FALLBACK,
              "a year that stands out among years",
              TitleRules::question,
              TitleRules::standsOut);

  private TitleRules() {}

  private static boolean namesOneColumn(TopRow row) {
    boolean loneName = row.cells().filled() == 1 && row.hasEmptyCorner();
    return loneName && row.tail().width() == 2 && !Rival.isHeaderLike(row.next());
  }

  // Such as "Visits in the meadow, 2020".
  private static boolean isSplitSentence(TopRow row) {
    boolean sentence =
        row.cells().size() == 2 && Vocabulary.wordsOf(row.cells().cell(0)).size() >= SENTENCE_WORDS;
    return sentence && standsAlone(row) && !row.isMostlyHeadings() && !row.recurs();
  }

  // Such as "Table 1", which looks like a link.
  private static boolean isCaption(TopRow row) {
    String first = row.cells().cell(0);
    return row.sample().isSpaced()
        && Vocabulary.isCaption(first + " " + row.cells().cell(1))
        && row.sample().rowsFrom(row.index() + 1).stream()
            .noneMatch(other -> other.cell(0).equals(first));
  }

  // Such as "Survey 2020".
  private static boolean isDated(TopRow row) {
    int last = row.cells().size() - 1;
    return endsWithYear(row)
        && row.sample().rowsFrom(row.index() + 1).stream()
            .noneMatch(other -> LONG_NUMBER.matcher(other.cell(last)).find());
  }

  private static boolean isTitleWithYear(TopRow row) {
    return endsWithYear(row)
        && Vocabulary.isTitle(String.join(" ", row.cells().cells()))
        && row.hints().header().isEmpty();
  }

  private static boolean standsOut(TopRow row) {
    return endsWithYear(row)
        && (standsAlone(row) || row.looksDifferent())
        && row.hints().header().isEmpty();
  }

  private static String question(TopRow row) {
    return "%s may be a title or a link; settle it with --skip %s or --header no"
        .formatted(row.cells().cited(), row.cells().line());
  }

  private static boolean isMisshapenText(TopRow row) {
    return isMisshapen(row) && (row.numbersAboveNumbers() == 0 || row.hasMostlyWordsAboveNumbers());
  }

  private static boolean isMisshapenAndApart(TopRow row) {
    boolean spacedMatrix = row.sample().isSpaced() && row.sample().width() > LINK_CELLS;
    return (row.hasEmptyLineBelow() || spacedMatrix)
        && row.sample().kind(row.cells().cell(0)) == Kind.TEXT
        && isMisshapen(row);
  }

  private static boolean hasFullerRival(TopRow row) {
    return Rival.of(row).stream()
        .anyMatch(rival -> rival.isFuller() && !rival.onlyFillsTheCorner());
  }

  private static boolean hasPlainerRival(TopRow row) {
    return Rival.of(row).stream().filter(Rival::meetsNoClaim).anyMatch(Rival::isPlainlyHeader);
  }

  private static boolean hasRivalAfterEmptyLine(TopRow row) {
    return Rival.of(row).stream()
        .filter(Rival::meetsNoClaim)
        .anyMatch(rival -> rival.startsABlock() && (row.isAboveNumbers() || rival.hasNoDigits()));
  }

  // A link list has one header row at most.
  private static boolean hasWordsTwice(TopRow row) {
    return row.isAboveNumbers()
        && row.tail().width() <= LINK_CELLS
        && Rival.of(row).stream().filter(Rival::meetsNoClaim).anyMatch(Rival::hasNoDigits)
        && Rival.isHeaderLike(row);
  }

  private static boolean standsAlone(TopRow row) {
    return row.hasEmptyLineBelow() && !row.next().hasEmptyLineBelow();
  }

  private static boolean endsWithYear(TopRow row) {
    return (row.sample().isSpaced() || isShortLine(row))
        && DATED.matcher(String.join(" ", row.cells().cells())).matches()
        && !row.recurs();
  }

  private static boolean isMisshapen(TopRow row) {
    boolean lacksNumbers = isShortLine(row) && row.isAboveNumbers() && !row.hasEmptyCorner();
    return (row.sample().isSpaced() || lacksNumbers) && !row.fitsTheWidth() && !row.recurs();
  }

  private static boolean isShortLine(TopRow row) {
    return row.sample().isText() && row.cells().size() < row.sample().width();
  }
}
