package biflow.sweep;

import biflow.landscape.SweepTimes;

/** A sweep's time, and the pace at which it is shown and saved. */
final class SweepClock {
  private static final long SECOND = 1_000_000_000;

  /** Saves are spaced by this many times their own length, within one second and thirty. */
  private static final int SAVE_SPACING = 50;

  private double earlierSearch;
  private final double earlierAssessment;
  private boolean assessing;
  private boolean running;
  private long startedAt;
  private long shownAt = System.nanoTime();
  private long saveAt = System.nanoTime() + SECOND;
  private boolean unshown;
  private boolean unsaved;
  private boolean saving;

  SweepClock(SweepTimes earlier, boolean assessing) {
    earlierSearch = earlier.search();
    earlierAssessment = earlier.assessment();
    this.assessing = assessing;
  }

  /** Only the first call counts. */
  void start() {
    if (!running) {
      running = true;
      startedAt = System.nanoTime();
    }
  }

  /** The time from now on is the assessment's. */
  void beginAssessment() {
    earlierSearch = times().search();
    startedAt = System.nanoTime();
    assessing = true;
  }

  SweepTimes times() {
    double since = running ? (double) (System.nanoTime() - startedAt) / SECOND : 0;
    return SweepTimes.spent(
        earlierSearch + (assessing ? 0 : since), earlierAssessment + (assessing ? since : 0));
  }

  void progressed() {
    unshown = true;
    unsaved = true;
  }

  /** During long trials the time alone is news, once a second. */
  boolean takeTurnToShow() {
    long now = System.nanoTime();
    if (!unshown && now - shownAt < SECOND) {
      return false;
    }
    unshown = false;
    shownAt = now;
    return true;
  }

  boolean takeTurnToSave() {
    if (!unsaved || saving || System.nanoTime() - saveAt < 0) {
      return false;
    }
    unsaved = false;
    saving = true;
    return true;
  }

  void saved(long nanos) {
    saving = false;
    saveAt = System.nanoTime() + Math.max(SECOND, Math.min(30 * SECOND, SAVE_SPACING * nanos));
  }
}
