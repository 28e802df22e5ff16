package biflow.mapequation;

/** Entropy terms in bits, the same on every platform. */
public final class Bits {
  /** A code length counts as shorter than another only by more than this. */
  public static final double TOLERANCE = 1e-10;

  private static final double LN_2 = StrictMath.log(2);

  private Bits() {}

  /** {@code x log2 x}, and 0 for 0 or for a rate that rounding has pushed below 0. */
  public static double plogp(double x) {
    return x > 0 ? x * StrictMath.log(x) / LN_2 : 0;
  }
}
