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
    if (!(markovTime >= SHORTEST_MARKOV_TIME && markovTime <= LONGEST_MARKOV_TIME)) {
      throw new IllegalArgumentException(
          "the Markov time is " + markovTime + "; give a number from 0.001 to 1000");
    }
  }

  /** The paper's objective, whose Markov time is 1. */
  public static Objective of(NodeTypeMemory memory) {
    return new Objective(memory, 1);
  }
}
