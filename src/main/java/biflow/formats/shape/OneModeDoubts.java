package biflow.formats.shape;

import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;

import biflow.formats.text.Text;

/**
 * Do the two sides of a table that has been read share one set of names? The user is asked even if
 * the links could be two-coloured, since a one-mode food web may well lack odd cycles.
 */
final class OneModeDoubts {
  /** The table's shape, what the options said, and the names on both sides. */
  record Read(TableShape shape, Hints hints, Overlap overlap) {
    boolean isMatrix() {
      return shape instanceof MatrixColumns;
    }

    Vocabulary.Ends ends() {
      return shape instanceof LinkColumns links
          ? Vocabulary.ends(links.left().name(), links.right().name())
          : Vocabulary.Ends.UNNAMED;
    }
  }

  // Below these, the two sides share names by coincidence.
  private static final double SOME = 0.1;
  private static final int SEVERAL = 3;
  private static final int MANY = 5;
  private static final double MOST = 0.5;
  private static final double NEARLY_ALL = 0.75;
  // Unrelated sides lack all of so many expected links less than once in a hundred times.
  private static final double TELLING_ABSENCE = 5;

  private static final Rules<Read, Boolean> UNLESS_TWO_KINDS =
      new Rules<Read, Boolean>()
          .doubt(
              LIKELY, "names in both columns", OneModeDoubts::question, OneModeDoubts::sharesNames)
          .doubt(
              LIKELY,
              "ids under source and target",
              OneModeDoubts::question,
              OneModeDoubts::sharesIds)
          .doubt(
              LIKELY, "no id beside itself", OneModeDoubts::question, OneModeDoubts::avoidsItself)
          .doubt(
              LIKELY,
              "the smaller id always first",
              OneModeDoubts::question,
              OneModeDoubts::ascends)
          .where(read -> !read.isMatrix() && read.ends() != Vocabulary.Ends.TWO_KINDS);

  static final Rules<Read, Boolean> ALL =
      UNLESS_TWO_KINDS
          .sign(GIVEN, "--format, --left or --right", true, OneModeDoubts::hasGivenSides)
          .doubt(
              LIKELY,
              "links in both directions",
              OneModeDoubts::question,
              OneModeDoubts::isMirrored)
          .doubt(
              LIKELY,
              "most names in both roles",
              OneModeDoubts::question,
              OneModeDoubts::sharesMost)
          .doubt(
              LIKELY,
              "the same rows and columns",
              OneModeDoubts::question,
              OneModeDoubts::isSquare);

  private OneModeDoubts() {}

  private static String question(Read read) {
    return "both sides have %s, such as %s, so this may be a one-mode network; give --format %s if such a name is two nodes, or --one-id-space if it is one and the links are to show the sides"
        .formatted(
            Text.count(read.overlap().shared(), "name") + " in common",
            Text.quoted(read.overlap().example()),
            read.isMatrix() ? "matrix" : "links");
  }

  private static boolean hasGivenSides(Read read) {
    Hints hints = read.hints();
    return hints.kind().isPresent() || hints.left().isPresent() || hints.right().isPresent();
  }

  // A name that is linked to itself shows rather that it is two nodes.
  private static boolean sharesNames(Read read) {
    Overlap overlap = read.overlap();
    return !overlap.numbered()
        && overlap.shareOfSmallerSide() >= SOME
        && overlap.shared() > overlap.selfLinks();
  }

  private static boolean sharesIds(Read read) {
    return read.ends() == Vocabulary.Ends.ONE_KIND
        && read.overlap().shareOfSmallerSide() >= SOME
        && hasFewSelfLinks(read.overlap());
  }

  private static boolean avoidsItself(Read read) {
    return read.overlap().selfLinks() == 0 && read.overlap().selfLinksByChance() >= TELLING_ABSENCE;
  }

  private static boolean ascends(Read read) {
    Overlap overlap = read.overlap();
    return overlap.ascending()
        && overlap.shared() >= SEVERAL
        && overlap.shareOfSmallerSide() >= MOST;
  }

  // Dense blocks of two sides that are numbered alike are mirrored too, but have self links.
  private static boolean isMirrored(Read read) {
    Overlap overlap = read.overlap();
    return overlap.mirrored() >= NEARLY_ALL
        && overlap.shared() >= SEVERAL
        && (!overlap.numbered() || hasFewSelfLinks(overlap));
  }

  private static boolean sharesMost(Read read) {
    Overlap overlap = read.overlap();
    boolean most = overlap.shared() >= MANY && overlap.shareOfSmallerSide() >= MOST;
    return most && !overlap.numbered() && overlap.selfLinks() == 0;
  }

  private static boolean isSquare(Read read) {
    Overlap overlap = read.overlap();
    boolean same = overlap.shared() >= SEVERAL && overlap.shareOfLargerSide() > NEARLY_ALL;
    return same && read.isMatrix() && !overlap.numbered();
  }

  private static boolean hasFewSelfLinks(Overlap overlap) {
    return overlap.selfLinks() <= SOME * overlap.shared();
  }
}
