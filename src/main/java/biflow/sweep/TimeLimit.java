package biflow.sweep;

import biflow.landscape.SweepSettings;
import biflow.landscape.SweepTimes;
import java.util.OptionalDouble;

/** Shares a sweep's time limit between the search and the assessment. */
record TimeLimit(double seconds) {
  /** Estimates are rough, and an assessment that is cut off is worth nothing. */
  private static final double MARGIN = 2;

  static TimeLimit of(SweepSettings settings) {
    return new TimeLimit(
        settings
            .timeLimit()
            .map(limit -> limit.getSeconds() + limit.getNano() / 1e9)
            .orElse(Double.POSITIVE_INFINITY));
  }

  double secondsLeft(double elapsed) {
    return Math.max(0, seconds - elapsed);
  }

  /** These times, with what the work needs or the limit leaves, whichever is less. */
  SweepTimes forecast(SweepTimes spent, OptionalDouble needed) {
    OptionalDouble left =
        needed.stream().map(work -> Math.min(work, secondsLeft(spent.elapsed()))).findAny();
    return new SweepTimes(spent.search(), spent.assessment(), left);
  }

  /**
   * Whether the search must stop now for an assessment of this expected length to fit. One that
   * would take over half of the limit, or no longer fits, gets no room.
   */
  boolean callsForAssessment(double elapsed, double expected) {
    double left = secondsLeft(elapsed);
    return expected > 0 && left >= expected && left <= Math.min(MARGIN * expected, seconds / 2);
  }
}
