package biflow.store;

import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.sweep.state.SweepStatus;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * A sweep without its results.
 *
 * @param requestId empty if the caller gave none
 * @param createTime in whole microseconds, and different for every sweep
 */
public record StoredSweep(
    String id,
    String requestId,
    String networkId,
    SweepSettings settings,
    Map<String, String> annotations,
    Instant createTime,
    SweepStatus status,
    Optional<Instant> endTime) {

  /** The same sweep further on. If it has ended there, it ended now. */
  public StoredSweep at(SweepStatus later) {
    Optional<Instant> end =
        later.state().hasEnded() ? Optional.of(Instant.now()) : Optional.empty();
    return new StoredSweep(id, requestId, networkId, settings, annotations, createTime, later, end);
  }

  /** The same sweep with the same work done, in another state. */
  public StoredSweep in(SweepState state, String message) {
    return at(status.in(state, message));
  }
}
