package biflow.mapequation;

/**
 * The map equation that a partition is measured by.
 *
 * @param markovTime multiplies every link's flow; above 1 it gives fewer and larger modules
 */
public record Objective(NodeTypeMemory memory, double markovTime) {
  /** Far beyond the times in use, and near enough to 1 for the sums to keep their precision. */
  public static final double SHORTEST_MARKOV_TIME = 0.001;

  public static final double LONGEST_MARKOV_TIME = 1000;

  public Objective {
    requireMarkovTime(markovTime);
  }

  /** Throws an {@link IllegalArgumentException} for a time outside the range. */
  public static void requireMarkovTime(double time) {
    if (!(time >= SHORTEST_MARKOV_TIME && time <= LONGEST_MARKOV_TIME)) {
      throw new IllegalArgumentException(
          "the Markov time is " + time + "; give a number from 0.001 to 1000");
    }
  }

  /** The paper's objective, whose Markov time is 1. */
  public static Objective of(NodeTypeMemory memory) {
    return of(memory, 1);
  }

  public static Objective of(NodeTypeMemory memory, double markovTime) {
    return new Objective(memory, markovTime);
  }

  /**
   * Whether, at this Markov time, the extra compression of every tree with its nodes in leaves is a
   * power series in the squared contrast with no negative coefficient. It is then convex in that
   * square, and never falls as the information grows. Only times below √5 − 2, about 0.236, lack
   * this.
   */
  public boolean alwaysGainsFromMemory() {
    return markovTime >= Math.sqrt(5) - 2;
  }
}
