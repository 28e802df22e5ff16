package biflow.landscape;

import java.util.OptionalDouble;

/**
 * A sweep's time, in seconds. What has passed is summed over restarts.
 *
 * @param search from the first trial to the final landscape
 * @param assessment from then on
 * @param left an estimate for search and assessment together, while the sweep runs and has one
 */
public record SweepTimes(double search, double assessment, OptionalDouble left) {
  public static final SweepTimes NONE = spent(0, 0);

  public static SweepTimes spent(double search, double assessment) {
    return new SweepTimes(search, assessment, OptionalDouble.empty());
  }

  public double elapsed() {
    return search + assessment;
  }
}
