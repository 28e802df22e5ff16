package biflow.search;

/**
 * The base-2 logarithm from a small table and a quartic: several times as fast as {@link Math#log},
 * within 2e-14 of the truth, and the same bits on every platform.
 */
final class FastLog {
  private static final int INDEX_BITS = 8;
  private static final int FRACTION_BITS = 52;
  private static final long FRACTION = (1L << FRACTION_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  static final double LOG2_E = 1.4426950408889634;

  // For the middle of each slice of [1, 2): its reciprocal, then its logarithm less the bias.
  private static final double[] TABLE = new double[2 << INDEX_BITS];

  static {
    for (int slice = 0; slice < 1 << INDEX_BITS; slice++) {
      double middle = 1 + (slice + 0.5) / (1 << INDEX_BITS);
      TABLE[2 * slice] = 1 / middle;
      TABLE[2 * slice + 1] = StrictMath.log(middle) * LOG2_E;
    }
  }

  private FastLog() {}

  /** For a number that is not negative. Zero gives a finite value, so that 0 log 0 is 0. */
  static double log2(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int entry = (int) (bits >>> (FRACTION_BITS - INDEX_BITS - 1)) & ((2 << INDEX_BITS) - 2);
    double r = Double.longBitsToDouble((bits & FRACTION) | ONE) * TABLE[entry] - 1;
    double series = (LOG2_E + r * (-LOG2_E / 2)) + r * r * (LOG2_E / 3 + r * (-LOG2_E / 4));
    return ((int) (bits >>> FRACTION_BITS) - Double.MAX_EXPONENT + TABLE[entry + 1]) + r * series;
  }
}
