package biflow.store;

import biflow.landscape.Convergence;
import biflow.landscape.GridPoint;
import biflow.landscape.PointSummary;
import biflow.landscape.TrialSpread;
import biflow.mapequation.Score;
import java.util.Optional;

/** The best at one grid point, with its partition if that was asked for. */
public record StoredResult(
    Score score, TrialSpread spread, Convergence convergence, Optional<StoredPartition> partition) {
  public PointSummary at(GridPoint point) {
    return new PointSummary(point, score, spread, convergence);
  }
}
