package biflow.client;

import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * A sweep at one moment.
 *
 * @param networkId the network's digest
 * @param annotations as given at the start
 * @param refinementsDone a refinement is one grid point in one round
 * @param message why the sweep failed, is waiting or is slow; otherwise empty
 */
public record SweepInfo(
    String id,
    String networkId,
    SweepSettings settings,
    Map<String, String> annotations,
    SweepState state,
    long trialsDone,
    long trialsTotal,
    int refinementsDone,
    int refinementsTotal,
    SweepTimes times,
    Instant createTime,
    Optional<Instant> endTime,
    String message) {

  /** The annotation that names the input. */
  public static final String SOURCE = "source";

  /** The name of the input, or the empty string. */
  public String source() {
    return annotations.getOrDefault(SOURCE, "");
  }

  public double searchSeconds() {
    return times.search();
  }

  /** Whether every trial, the refinement and any assessment ran. */
  public boolean complete() {
    return state == SweepState.COMPLETE;
  }
}
