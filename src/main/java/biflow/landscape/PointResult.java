package biflow.landscape;

import biflow.mapequation.Partition;
import biflow.mapequation.Score;

/** The best partition known at one grid point, its score there, and how the search fared. */
public record PointResult(
    GridPoint point,
    Partition partition,
    Score score,
    TrialSpread spread,
    Convergence convergence) {
  public PointSummary summary() {
    return new PointSummary(point, score, spread, convergence);
  }
}
