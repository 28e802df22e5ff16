package biflow.formats.shape;

import static biflow.formats.shape.Strength.LIKELY;
import static biflow.formats.shape.Strength.STRONG;
import static biflow.formats.shape.Strength.WEAK;

import java.util.List;
import java.util.Set;

/** Is there reason to doubt a matrix as it has been found? */
final class MatrixDoubts {
  /** The matrix, what the options said, and the columns that may describe its rows. */
  record Found(MatrixColumns matrix, Hints hints, List<Column> suspects) {
    SampleRow firstRow() {
      return matrix.layout().body().get(0);
    }
  }

  static final Rules<Found, Boolean> ALL =
      new Rules<Found, Boolean>()
          .sign(LIKELY, "--ignore-columns", true, found -> found.hints().ignored().isPresent())
          .saying(MatrixDoubts::stillRead)
          .doubt(WEAK, "columns that describe the rows", MatrixDoubts::nodesOrNot, found -> true)
          .where(found -> !found.suspects().isEmpty())
          .doubt(
              STRONG,
              "a first row of numbers that all differ",
              MatrixDoubts::namesOrWeights,
              MatrixDoubts::mayStartWithNames);

  private MatrixDoubts() {}

  private static String stillRead(Found found, boolean stands) {
    return "read as nodes, though they may describe the rows: " + Column.list(found.suspects());
  }

  private static String nodesOrNot(Found found) {
    return "columns such as %s may describe the rows rather than be nodes; name all that are no nodes, as in --ignore-columns %s, or give --ignore-columns none"
        .formatted(
            Column.list(found.suspects()),
            new ColumnChoice(found.matrix().layout(), found.hints()).spelled(found.suspects()));
  }

  private static String namesOrWeights(Found found) {
    return "%s may name the columns or hold weights; settle it with --header yes or --header no"
        .formatted(found.firstRow().cited());
  }

  // Few matrices name their rows but not their columns, and numbers that serve as names all differ.
  private static boolean mayStartWithNames(Found found) {
    Layout layout = found.matrix().layout();
    boolean settled =
        layout.hasHeader() || found.hints().header().isPresent() || layout.sample().isMothur();
    if (settled || found.matrix().labels().isEmpty() || layout.body().size() < 2) {
      return false;
    }
    List<String> cells = found.matrix().cellsOf(found.firstRow());
    return !cells.contains("") && Set.copyOf(cells).size() == cells.size();
  }
}
