package biflow.sweep.worker;

import java.util.List;
import java.util.Optional;

/** A worker's answer to {@link Work}, which also asks for more. */
public sealed interface WorkResult {
  long lease();

  /**
   * The work is done.
   *
   * @param ticks each trial's code length as in {@link TrialRank}; empty for a refinement
   * @param winner the best partition found, if it could be the grid point's new best
   */
  record Finished(long lease, List<Long> ticks, Optional<Winner> winner, long nanos)
      implements WorkResult {}

  /** The work threw, or its sweep was dropped. */
  record Failed(long lease, String reason) implements WorkResult {}
}
