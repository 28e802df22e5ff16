package biflow.formats.shape;

import static biflow.formats.shape.Strength.LIKELY;

import biflow.formats.shape.Sample.Kind;
import biflow.formats.text.NumberCells;
import java.util.List;

/** Does a row at the top or the bottom of a matrix describe the columns? Usually it is a node. */
final class RowRules {
  /** A row's name, its cells under the nodes, and the name of the nearest row that is a node. */
  record EdgeRow(Sample sample, String name, List<String> cells, String neighbour) {}

  private static final boolean DESCRIBES = true;

  static final Rules<EdgeRow, Boolean> ALL =
      new Rules<EdgeRow, Boolean>()
          .sign(LIKELY, "a measure or size for each column", DESCRIBES, RowRules::holdsMeasures)
          .sign(LIKELY, "a word for each column", DESCRIBES, RowRules::holdsClasses)
          .where(row -> SampleWords.namesNothingElse(row.name()) && !isInSeries(row));

  private RowRules() {}

  private static boolean holdsMeasures(EdgeRow row) {
    boolean zeros = row.cells().stream().anyMatch(cell -> NumberCells.spelled(cell, '.') == 0);
    return count(row, Kind.MISSING) * 2 < row.cells().size()
        && (zeros ? SampleWords.namesMeasure(row.name()) : SampleWords.mayNameMeasure(row.name()));
  }

  private static boolean holdsClasses(EdgeRow row) {
    return count(row, Kind.TEXT) * 2 > row.cells().size();
  }

  // Such as "Day C" after "Day B", or "n" after "m".
  private static boolean isInSeries(EdgeRow row) {
    return (row.name().length() == 1 && row.neighbour().length() == 1)
        || Vocabulary.firstWord(row.name()).equals(Vocabulary.firstWord(row.neighbour()));
  }

  private static long count(EdgeRow row, Kind kind) {
    return row.cells().stream().filter(cell -> row.sample().kind(cell) == kind).count();
  }
}
