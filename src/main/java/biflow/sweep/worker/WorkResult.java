package biflow.sweep.worker;

import biflow.assessment.Parcel;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A worker's answer to {@link Work}, which also asks for more. */
public sealed interface WorkResult {
  long lease();

  <T> T match(Function<Finished, T> finished, Function<Failed, T> failed);

  /**
   * The work is done.
   *
   * @param ticks each trial's code length as in {@link TrialRank}; empty for other work
   * @param winner the best partition found, if it could be the grid point's new best
   * @param finding what a probe found
   */
  record Finished(
      long lease, List<Long> ticks, Optional<Winner> winner, Optional<Parcel> finding, long nanos)
      implements WorkResult {
    @Override
    public <T> T match(Function<Finished, T> finished, Function<Failed, T> failed) {
      return finished.apply(this);
    }
  }

  /** The work threw, or its sweep was dropped. */
  record Failed(long lease, String reason) implements WorkResult {
    @Override
    public <T> T match(Function<Finished, T> finished, Function<Failed, T> failed) {
      return failed.apply(this);
    }
  }
}
