package biflow.assessment;

import biflow.assessment.sampling.Copies;
import biflow.assessment.sampling.Draws;
import biflow.assessment.sampling.Links;
import biflow.assessment.sampling.NeutralOrder;
import biflow.mapequation.Mode;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Searches a network and its random copies alike, at every point of a grid. More search only raises
 * the extra compression, so the sweep's own results would win by effort alone.
 *
 * <p>The work is a table, read row by row: a column for each grid point, row 0 for the network and
 * a further row for each copy.
 *
 * @param grid gives the modes, the objectives and the seed
 */
record CopyTable(boolean forVerdict, NullModel model, AssessmentSettings grid, int trials) {
  // Sparse groups show at I = 0, and dense ones only at finer scales.
  private static final List<Objective> VERDICT_OBJECTIVES =
      List.of(Recipes.at(0, 1), Recipes.at(0.5, 1), Recipes.at(0, 0.75));
  private static final double TRIALS_TO_MAKE_A_COPY = 2;
  // Every probe makes its copy anew, which should be a small part of its work.
  private static final int LEAST_TRIALS_PER_PROBE = 8;

  /** The check that tells weak structure from none. It is the same whatever the sweep's grid. */
  static CopyTable forVerdict(AssessmentSettings settings) {
    var grid = settings.withGrid(VERDICT_OBJECTIVES, List.of(Mode.TWO_LEVEL));
    return new CopyTable(true, NullModel.DEGREES, grid, 1);
  }

  /** The test that the settings ask for. */
  static CopyTable requested(AssessmentSettings settings, Effort effort) {
    int trials = Math.min(settings.trials(), effort.nullTrials());
    return new CopyTable(false, settings.nullModel().orElseThrow(), settings, trials);
  }

  double cost(int copies) {
    return (copies + 1.0) * ((double) grid.gridSize() * trials + TRIALS_TO_MAKE_A_COPY);
  }

  /** For the rows from {@code first} to {@code last}. */
  List<Probe> probes(int first, int last, Effort effort) {
    int columns = grid.gridSize();
    int cells = Math.max(1, Math.max(effort.trialsPerProbe(), LEAST_TRIALS_PER_PROBE) / trials);
    int rows = Math.max(1, cells / columns);
    List<Probe> probes = new ArrayList<>();
    for (int row = first; row <= last; row += rows) {
      int end = Math.min(last + 1, row + rows) * columns;
      for (int from = row * columns; from < end; from += cells) {
        probes.add(new Probe.Compress(forVerdict, from, Math.min(end, from + cells)));
      }
    }
    return probes;
  }

  /** The extra compression in a range of cells. */
  double[] search(
      Network real, int from, int to, Searcher.Factory searchers, BooleanSupplier cancelled) {
    int columns = grid.gridSize();
    double[] found = new double[to - from];
    for (int row = from / columns; row * columns < to; row++) {
      Network network = networkOf(row, real, cancelled);
      Searcher searcher = searchers.on(network);
      for (int cell = Math.max(from, row * columns);
          cell < Math.min(to, (row + 1) * columns);
          cell++) {
        Objective objective = grid.objective(cell % columns);
        Mode mode = grid.mode(cell % columns);
        Partition best = searcher.shortest(network, objective, mode, grid.seed() + row, trials);
        found[cell - from] = Score.of(network, best, objective).extraCompression();
      }
    }
    return found;
  }

  /** One comparison for each grid point. */
  List<NullRow> rows(double[] table) {
    int columns = grid.gridSize();
    List<NullRow> rows = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      rows.add(
          new NullRow(
              grid.mode(column),
              grid.objective(column),
              trials,
              compare(table, column, column + 1)));
    }
    return rows;
  }

  /** One comparison of the mean over the grid, which leaves no lucky point to pick. */
  NullComparison overall(double[] table) {
    return compare(table, 0, grid.gridSize());
  }

  private NullComparison compare(double[] table, int fromColumn, int toColumn) {
    int columns = grid.gridSize();
    double[] means = new double[table.length / columns];
    for (int row = 0; row < means.length; row++) {
      for (int column = fromColumn; column < toColumn; column++) {
        means[row] += table[row * columns + column] / (toColumn - fromColumn);
      }
    }
    return NullComparison.of(model, means[0], Arrays.copyOfRange(means, 1, means.length));
  }

  private Network networkOf(int row, Network real, BooleanSupplier cancelled) {
    Links links = new NeutralOrder(model == NullModel.DEGREES ? real.unweighted() : real).links();
    if (row == 0) {
      return links.network();
    }
    Draws draws = new Draws(grid.seed(), Draws.Purpose.COPY, row);
    return switch (model) {
      case DEGREES -> Copies.withDegrees(links, draws, cancelled);
      case STRENGTHS -> Copies.withStrengths(links, draws, cancelled);
      case SHUFFLED_WEIGHTS -> Copies.withShuffledWeights(links, draws, cancelled);
    };
  }
}
