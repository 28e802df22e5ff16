package biflow.formats.shape;

import static biflow.formats.shape.Strength.CERTAIN;
import static biflow.formats.shape.Strength.LIKELY;

import java.util.List;

/** What is the row under a header? Usually data. */
final class SubheaderRules {
  enum Role {
    /** More of the columns' names, such as the species under the genus. */
    NAMES,
    /** Units or a line, which end the header. */
    UNITS,
    DATA
  }

  /** A row, and the header rows above it. */
  record Subheader(List<TopRow> above, TopRow row) {
    SampleRow first() {
      return above.get(0).asHeader();
    }
  }

  private static final int MOST_HEADER_ROWS = 4;

  private static final Rules<Subheader, Role> NO_NAMES =
      new Rules<Subheader, Role>()
          .sign(CERTAIN, "a line of dashes", Role.UNITS, under -> under.row().isRuled())
          .sign(CERTAIN, "units", Role.UNITS, under -> under.row().holdsUnits())
          .saying(SubheaderRules::remark);

  static final Rules<Subheader, Role> ALL =
      new Rules<Subheader, Role>()
          .sign(LIKELY, "words under an empty corner", Role.NAMES, SubheaderRules::isUnderCorner)
          .sign(LIKELY, "two full rows of words", Role.NAMES, SubheaderRules::isStacked)
          .where(SubheaderRules::mayHoldNames)
          .and(NO_NAMES);

  private SubheaderRules() {}

  private static String remark(Subheader under, Role role) {
    return "line " + under.row().cells().line() + " under the header has no names and was left out";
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
