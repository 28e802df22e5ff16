package biflow.formats.shape;

import static biflow.formats.shape.HeaderRules.HEADER;
import static biflow.formats.shape.Strength.LIKELY;

import biflow.formats.text.NumberCells;

/**
 * Is the comment above a table that has no other header its header? Usually not, but NumPy and many
 * network collections write it so.
 */
final class CommentRules {
  /** The comment without its mark, and the first row of data. */
  record Above(SampleRow comment, TopRow data) {}

  // A sentence may well have two commas.
  private static final int MANY_CELLS = 4;

  static final Rules<Above, Boolean> ALL =
      new Rules<Above, Boolean>()
          .sign(LIKELY, "a comment of many cells", HEADER, CommentRules::hasManyCells)
          .sign(LIKELY, "a comment of headings", HEADER, CommentRules::hasTwoHeadings)
          .where(CommentRules::hasAWordForEachColumn)
          .where(above -> above.data().index() == 0 && above.data().hints().header().isEmpty());

  private CommentRules() {}

  private static boolean hasAWordForEachColumn(Above above) {
    return above.comment().size() == above.data().sample().width()
        && above.comment().cells().stream().noneMatch(NumberCells::isNumber);
  }

  private static boolean hasManyCells(Above above) {
    return !above.data().sample().isSpaced() && above.comment().size() >= MANY_CELLS;
  }

  private static boolean hasTwoHeadings(Above above) {
    return above.comment().cells().stream().filter(Vocabulary::isHeading).count() >= 2;
  }
}
