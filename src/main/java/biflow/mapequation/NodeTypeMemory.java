package biflow.mapequation;

/**
 * How well the coder remembers node types: the flipping rate α and the information {@code I = 1 −
 * H(α, 1 − α)} that it leaves. Both are kept so that the one a user gave comes back unrounded.
 *
 * @param information from 0 bits (the standard map equation) to 1 (the bipartite one)
 * @param alpha from 0 to 1; α and 1 − α give the same code lengths
 */
public record NodeTypeMemory(double information, double alpha) {
  public NodeTypeMemory {
    requireUnitInterval("information", information);
    requireUnitInterval("alpha", alpha);
    // Adding zero turns -0.0 into 0.0, which records would tell apart.
    information += 0.0;
    alpha += 0.0;
  }

  /** The memory with this much information, and α in [0, 1/2]. */
  public static NodeTypeMemory ofInformation(double information) {
    requireUnitInterval("information", information);
    if (information == 0 || information == 1) {
      return new NodeTypeMemory(information, information == 0 ? 0.5 : 0);
    }
    double low = 0;
    double high = 0.5;
    for (int halving = 0; halving < 100; halving++) {
      double middle = (low + high) / 2;
      if (informationAt(middle) > information) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new NodeTypeMemory(information, low);
  }

  /** The memory that flips node types at this rate. */
  public static NodeTypeMemory ofAlpha(double alpha) {
    requireUnitInterval("alpha", alpha);
    return new NodeTypeMemory(informationAt(alpha), alpha);
  }

  /** {@code |1 − 2α|}: how much of a left-right imbalance the coder perceives. */
  public double contrast() {
    return Math.abs(1 - 2 * alpha);
  }

  private static double informationAt(double alpha) {
    return Math.max(0, 1 + Bits.plogp(alpha) + Bits.plogp(1 - alpha));
  }

  private static void requireUnitInterval(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(name + " is " + value + "; give a number from 0 to 1");
    }
  }
}
