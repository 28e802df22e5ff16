package biflow.landscape;

import java.util.Locale;

/** Where a sweep is in its life. */
public enum SweepState {
  /** Waiting for memory, or being loaded. */
  QUEUED,
  SEARCHING,
  /** The trials are in, and refinement goes on. */
  REFINING,
  /** The landscape is final, and the assessment runs. */
  ASSESSING,
  /** Every trial, the refinement and any assessment ran. */
  COMPLETE,
  /** Stopped by its time limit. */
  TIMED_OUT,
  CANCELLED,
  FAILED;

  public boolean hasEnded() {
    return this != QUEUED && this != SEARCHING && this != REFINING && this != ASSESSING;
  }

  /** The word for this state in output, such as "timed-out". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
