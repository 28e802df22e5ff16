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

  /** An upper estimate of the heap that this takes, or a message of it. */
  public long heapBytes() {
    long bytes = 1024 + 128L * settings.memories().size() * settings.modes().size();
    for (Map.Entry<String, String> annotation : annotations.entrySet()) {
      bytes += 128 + 2L * (annotation.getKey().length() + annotation.getValue().length());
    }
    return bytes;
  }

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
