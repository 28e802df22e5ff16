package biflow.sweep;

/** Where a sweep is in its life. */
public enum SweepState {
  /** Waiting for memory, or being loaded. */
  QUEUED,
  SEARCHING,
  REFINING,
  COMPLETE,
  /** Stopped by its time limit. */
  TIMED_OUT,
  CANCELLED,
  FAILED;

  public boolean hasEnded() {
    return this != QUEUED && this != SEARCHING && this != REFINING;
  }
}
