package biflow.landscape;

import biflow.mapequation.Partition;
import biflow.mapequation.Score;

/** The best result at one grid point, without its partition. */
public record PointSummary(
    GridPoint point, Score score, TrialSpread spread, Convergence convergence) {
  public PointResult with(Partition partition) {
    return new PointResult(point, partition, score, spread, convergence);
  }
}
