package biflow.network;

/** How the builder's arrays grow. */
final class Capacity {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Capacity() {}

  static int grown(int current, long needed) {
    if (needed > LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "the network needs more than " + LONGEST_ARRAY + " nodes, links or bytes of names");
    }
    return (int) Math.min(LONGEST_ARRAY, Math.max(needed, current + current / 2L + 16));
  }
}
