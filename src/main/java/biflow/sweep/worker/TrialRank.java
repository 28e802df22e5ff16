package biflow.sweep.worker;

/**
 * A trial's place in the one order that decides a grid point: shorter first, then the lower number.
 *
 * @param ticks the code length in units of 1e-10 bits, which drops the noise of the last digits
 */
public record TrialRank(long ticks, int trial) {
  /** What every trial beats. */
  public static final TrialRank LAST = new TrialRank(Long.MAX_VALUE, Integer.MAX_VALUE);

  public static final double TICKS_PER_BIT = 1e10;

  public static long ticksOf(double codelength) {
    if (!Double.isFinite(codelength)) {
      throw new IllegalStateException("the search gave the code length " + codelength);
    }
    return Math.round(codelength * TICKS_PER_BIT);
  }

  public boolean isBeatenBy(long otherTicks, int otherTrial) {
    return otherTicks < ticks || (otherTicks == ticks && otherTrial < trial);
  }
}
