package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.LIKELY;

import biflow.formats.text.Decimals;
import java.util.List;
import java.util.stream.IntStream;

/** What is the row under a header? Usually data. */
final class SubheaderRules {
  enum Role {
    /** More of the columns' names, such as the species under the genus. */
    NAMES,
    /** Names for the columns in front, then numbers or sample sizes that are no weights. */
    MARGIN,
    /** Units or a line, which end the header. */
    UNITS,
    DATA
  }

  /** A row, and the header rows above it. */
  record Subheader(List<SampleRow> above, TopRow row) {
    SampleRow first() {
      return above.get(0);
    }

    /** The row up to its first number. */
    SampleRow words() {
      SampleRow cells = row.cells();
      int stop = 0;
      while (stop < cells.reach() && row.sample().kind(cells.cell(stop)) != Sample.Kind.NUMBER) {
        stop++;
      }
      return new SampleRow(cells.line(), cells.cells().subList(0, stop), Comment.NO);
    }
  }

  private static final int MOST_HEADER_ROWS = 4;

  private static final Rules<Subheader, Role> NO_NAMES =
      new Rules<Subheader, Role>()
          .sign(CERTAIN, "a line of dashes", Role.UNITS, under -> under.row().isRuled())
          .sign(CERTAIN, "units", Role.UNITS, under -> under.row().holdsUnits())
          .saying(SubheaderRules::remark);

  private static final Rules<Subheader, Role> MARGINS =
      new Rules<Subheader, Role>()
          .sign(LIKELY, "a heading before numbers", Role.MARGIN, SubheaderRules::headsNumbers)
          .sign(LIKELY, "running numbers after words", Role.MARGIN, SubheaderRules::numbersColumns)
          .where(SubheaderRules::endsMargin)
          .saying(SubheaderRules::numbersLeftOut);

  static final Rules<Subheader, Role> ALL =
      new Rules<Subheader, Role>()
          .sign(LIKELY, "words under an empty corner", Role.NAMES, SubheaderRules::isUnderCorner)
          .sign(LIKELY, "two full rows of words", Role.NAMES, SubheaderRules::isStacked)
          .where(SubheaderRules::mayHoldNames)
          .and(MARGINS)
          .and(NO_NAMES);

  private SubheaderRules() {}

  private static String remark(Subheader under, Role role) {
    return "line " + under.row().cells().line() + " under the header has no names and was left out";
  }

  private static String numbersLeftOut(Subheader under, Role role) {
    return "the numbers on line "
        + under.row().cells().line()
        + " belong to the header and were left out";
  }

  // The word before its numbers stands above numbers, so that it cannot be a row of data.
  private static boolean endsMargin(Subheader under) {
    TopRow row = under.row();
    int last = under.words().size() - 1;
    boolean matrix = under.above().size() > 1 || isUnderCorner(under);
    return matrix
        && row.tail().numbers().stream().anyMatch(column -> column.index() == last)
        && row.sample().kind(row.cells().cell(last)) == Sample.Kind.TEXT
        && row.numbersAboveNumbers() >= 2
        && !row.isLast();
  }

  private static boolean headsNumbers(Subheader under) {
    String word = under.words().cell(under.words().size() - 1);
    boolean heading =
        Vocabulary.isHeading(word) || Vocabulary.isCounter(word) || Vocabulary.isSummary(word);
    return (heading || SampleWords.mayNameMeasure(word))
        && !Sample.isCross(word)
        && !word.equals("?");
  }

  private static boolean numbersColumns(Subheader under) {
    SampleRow row = under.row().cells();
    int start = under.words().size();
    return under.above().size() > 1
        && IntStream.range(start, start + under.row().numbersAboveNumbers())
            .allMatch(cell -> Decimals.whole(row.cell(cell)) == cell - start + 1);
  }

  private static boolean mayHoldNames(Subheader under) {
    TopRow row = under.row();
    boolean onlyWords = row.wordsAboveNumbers() >= 2 && row.numbersAboveNumbers() == 0;
    return onlyWords && !row.isLast() && under.above().size() < MOST_HEADER_ROWS;
  }

  private static boolean isUnderCorner(Subheader under) {
    return under.row().hasEmptyCorner(under.first());
  }

  private static boolean isStacked(Subheader under) {
    return under.row().isStackedUnder(under.first());
  }
}
