package biflow.assessment.sampling;

import java.util.SplittableRandom;

/**
 * Random numbers that depend on their seeds alone. It takes only raw bits from the JDK, whose ways
 * of bounding them differ between versions.
 */
public final class Draws {
  private final SplittableRandom bits;

  /** What the numbers are for, so that no two uses share a stream. */
  public enum Purpose {
    FOLD,
    DECOYS,
    COPY,
    JOINING
  }

  public Draws(long seed, Purpose purpose, int index) {
    bits =
        new SplittableRandom(
            scramble(scramble(scramble(seed) + purpose.name().hashCode()) + index));
  }

  static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }

  public int below(int bound) {
    return (int) (((bits.nextLong() >>> 32) * bound) >>> 32);
  }

  /** From 0 up to 1. */
  public double fraction() {
    return (bits.nextLong() >>> 11) * 0x1p-53;
  }

  /** The numbers below {@code count} in a random order. */
  public int[] permutation(int count) {
    int[] order = new int[count];
    for (int index = 0; index < count; index++) {
      int other = below(index + 1);
      order[index] = order[other];
      order[other] = index;
    }
    return order;
  }
}
