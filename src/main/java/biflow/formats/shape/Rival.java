package biflow.formats.shape;

import java.util.ArrayList;
import java.util.List;

/** A row further down that looks like a header, and so may make the upper row a title. */
record Rival(TopRow upper, TopRow lower) {
  private static final int CELLS_FOR_DIGITS = 8;

  /** The rivals between a row and the first row of data. */
  static List<Rival> of(TopRow upper) {
    List<Rival> rivals = new ArrayList<>();
    int stop = Math.min(upper.index() + TopRow.MOST_TITLES, upper.sample().rows().size() - 1);
    for (TopRow lower = upper.next(); lower.index() < stop; lower = lower.next()) {
      if (isHeaderLike(lower)) {
        rivals.add(new Rival(upper, lower));
      } else if (!isSparse(lower)) {
        break;
      }
    }
    rivals.removeIf(rival -> rival.isOneHeader() || rival.isUnderData());
    return rivals;
  }

  static boolean isHeaderLike(TopRow row) {
    boolean misfit = row.sample().isSpaced() && !row.fitsTheWidth();
    if (row.cells().filled() < 2 || misfit) {
      return false;
    }
    boolean standsOut =
        row.isAboveNumbers()
            ? row.hasMostlyWordsAboveNumbers() || hasNamesBesideEmptyCorner(row)
            : row.isMostlyHeadings() || row.looksDifferent();
    return standsOut && !row.recurs();
  }

  boolean isFuller() {
    return lower.cells().filled() > upper.cells().filled();
  }

  /** Whether the upper row has neither more gaps nor any sign of its own that it is the header. */
  boolean meetsNoClaim() {
    boolean claims = upper.isMostlyHeadings() || (upper.hasEmptyCorner() && isHeaderLike(upper));
    return !isFuller() && !claims;
  }

  boolean isPlainlyHeader() {
    return lower.isMostlyHeadings() || (lower.hasEmptyCorner() && !lower.holdsUnits());
  }

  /** The second row of a header may name the corner that the first left empty. */
  boolean onlyFillsTheCorner() {
    SampleRow above = upper.cells();
    int first = above.filledColumns().findFirst().orElse(0);
    boolean sameColumns =
        above.reach() == lower.cells().reach() && above.filled() == above.reach() - first;
    return upper.hasEmptyCorner() && above.filled() >= 2 && sameColumns;
  }

  /** Whether an empty line stands above it, and none below. */
  boolean startsABlock() {
    return lower.at(lower.index() - 1).hasEmptyLineBelow() && !lower.hasEmptyLineBelow();
  }

  boolean hasNoDigits() {
    SampleRow row = lower.cells();
    return row.filledColumns()
        .limit(CELLS_FOR_DIGITS)
        .noneMatch(column -> Spelling.of(row.cell(column)).digits());
  }

  private boolean isOneHeader() {
    boolean adjacent = lower.index() == upper.index() + 1;
    return upper.cells().cells().equals(lower.cells().cells())
        || (adjacent && lower.isStackedUnder(upper.cells()));
  }

  private boolean isUnderData() {
    return upper.recurs() && !isPlainlyHeader();
  }

  private static boolean hasNamesBesideEmptyCorner(TopRow row) {
    return row.hasEmptyCorner() && !row.isRuled() && !row.holdsUnits();
  }

  private static boolean isSparse(TopRow row) {
    int filled = row.cells().filled();
    return row.sample().isSpaced()
        ? row.cells().size() != row.sample().width()
        : filled <= 2 && filled < row.tail().width();
  }
}
