package biflow.formats.shape;

import static biflow.formats.shape.Strength.STRONG;

import java.util.List;

/** The signs that a link list has more columns of ids than it has sides. */
final class SideDoubts {
  private static final int LEAST_CODE = 100;

  static final Rules<FreeColumns, List<Column>> ALL =
      new Rules<FreeColumns, List<Column>>()
          .doubt(STRONG, "too many ids before the weight", SideRules::question, SideDoubts::crowd)
          .doubt(STRONG, "too many named things", SideRules::question, SideDoubts::namesTooMany)
          .doubt(STRONG, "too many ids and no weight", SideRules::question, SideDoubts::lackWeight)
          .doubt(STRONG, "ids before a vaguely named side", SideRules::question, SideDoubts::skip);

  private SideDoubts() {}

  private static boolean crowd(FreeColumns free) {
    int ids =
        beforeWeight(free.firmSides(), free).size()
            + beforeWeight(free.numberedSides(), free).size();
    return free.knownWeight().isPresent() && lacksFirmSides(free) && ids > free.needed();
  }

  // Beside two columns of names, "flower" with small numbers and no other weight counts flowers.
  private static boolean namesTooMany(FreeColumns free) {
    boolean mayCount = !lacksFirmSides(free) && free.knownWeight().isEmpty();
    long things =
        beforeWeight(free.numberedSides(), free).stream()
            .filter(column -> Vocabulary.namesOneThing(column.name()))
            .filter(column -> lacksFirmSides(free) || !SampleWords.namesNumbering(column.name()))
            .filter(column -> !mayCount || column.least() >= LEAST_CODE)
            .count();
    return things > 0 && things + beforeWeight(free.firmSides(), free).size() > free.needed();
  }

  // One spare column may be the weight that the user does not want.
  private static boolean lackWeight(FreeColumns free) {
    boolean unwanted = free.hints().countsRows() || free.hints().unweighted();
    int ids =
        beforeWeight(free.firmSides(), free).size()
            + beforeWeight(free.numberedSides(), free).size();
    return unwanted && free.layout().hasHeader() && lacksFirmSides(free) && ids > free.needed() + 1;
  }

  // In "lukija, kirja, node", the last column may be a side or the weight.
  private static boolean skip(FreeColumns free) {
    List<Column> likely = free.likelySides();
    if (likely.isEmpty() || likely.size() > free.needed() || free.knownWeight().isPresent()) {
      return false;
    }
    Column last = likely.get(likely.size() - 1);
    long skipped =
        free.numberedSides().stream()
            .filter(column -> column.index() < last.index() && !likely.contains(column))
            .count();
    return !free.firmSides().contains(last) && skipped > free.needed() - likely.size();
  }

  private static boolean lacksFirmSides(FreeColumns free) {
    return beforeWeight(free.firmSides(), free).size() < free.needed();
  }

  // What follows the weight only describes the link, unless the weight comes first.
  private static List<Column> beforeWeight(List<Column> columns, FreeColumns free) {
    int weight = free.knownWeight().map(Column::index).orElse(Integer.MAX_VALUE);
    long earlier = free.possibleSides().stream().filter(column -> column.index() < weight).count();
    return Column.those(
        columns,
        column -> !column.isConstant() && (column.index() < weight || earlier < free.needed()));
  }
}
