package biflow.landscape;

import java.util.Locale;

/** Where a sweep is in its life. */
public enum SweepState {
  /** Waiting for memory, or being loaded. */
  QUEUED,
  SEARCHING,
  REFINING,
  /** Every trial and the refinement ran. */
  COMPLETE,
  /** Stopped by its time limit. */
  TIMED_OUT,
  CANCELLED,
  FAILED;

  public boolean hasEnded() {
    return this != QUEUED && this != SEARCHING && this != REFINING;
  }

  /** The word for this state in output, such as "timed-out". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
