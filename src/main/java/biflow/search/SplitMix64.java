package biflow.search;

/** The SplitMix64 generator, written out so that its numbers never depend on the JVM. */
final class SplitMix64 {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
  private static final int LONGEST_RUN = 32;
  private static final int FEWEST_RUNS = 512;

  private long state;

  /** Starts a stream that depends on these numbers alone. */
  void reseed(long... parts) {
    state = 0;
    for (long part : parts) {
      state = mix(state + GOLDEN_GAMMA) ^ part;
    }
    state = mix(state);
  }

  static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  long next() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  /** A number from 0 up to 1. */
  double fraction() {
    return (next() >>> 11) * 0x1p-53;
  }

  double between(double low, double high) {
    return low + fraction() * (high - low);
  }

  /**
   * Fills an array with the numbers below {@code count} in a random order. On a large graph short
   * runs of neighbours in memory stay together, which spares most cache misses.
   */
  void shuffle(int[] order, int count) {
    int run = Math.max(1, Math.min(LONGEST_RUN, count / FEWEST_RUNS));
    int runs = count / run;
    for (int index = 0; index < runs; index++) {
      int other = below(index + 1);
      order[index] = order[other];
      order[other] = index * run;
    }
    if (run > 1) {
      for (int index = runs - 1; index >= 0; index--) {
        int first = order[index];
        for (int step = 0; step < run; step++) {
          order[index * run + step] = first + step;
        }
      }
      for (int rest = runs * run; rest < count; rest++) {
        order[rest] = rest;
      }
    }
  }
}
