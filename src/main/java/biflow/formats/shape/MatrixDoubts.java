package biflow.formats.shape;

import static biflow.formats.shape.Strength.GIVEN;
import static biflow.formats.shape.Strength.LIKELY;

import java.util.List;
import java.util.Set;

/** Is there reason to doubt a matrix as it has been found? */
final class MatrixDoubts {
  /** The matrix, and what the options said. */
  record Found(MatrixColumns matrix, Hints hints) {
    SampleRow firstRow() {
      return matrix.layout().body().get(0);
    }
  }

  static final Rules<Found, Boolean> ALL =
      new Rules<Found, Boolean>()
          .sign(GIVEN, "--header", true, found -> found.hints().header().isPresent())
          .doubt(
              LIKELY,
              "a first row of numbers that all differ",
              MatrixDoubts::namesOrWeights,
              MatrixDoubts::mayStartWithNames);

  private MatrixDoubts() {}

  private static String namesOrWeights(Found found) {
    return "%s may name the columns or hold weights; settle it with --header yes or --header no"
        .formatted(found.firstRow().cited());
  }

  // Few matrices name their rows but not their columns, and numbers that serve as names all differ.
  private static boolean mayStartWithNames(Found found) {
    Layout layout = found.matrix().layout();
    if (layout.hasHeader() || found.matrix().labels().isEmpty() || layout.body().size() < 2) {
      return false;
    }
    List<String> cells =
        found.matrix().values().stream()
            .map(value -> found.firstRow().cell(value.index()))
            .toList();
    return !cells.contains("") && Set.copyOf(cells).size() == cells.size();
  }
}
