package biflow.assessment.sampling;

import biflow.network.Network;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Random copies of a network. Each starts from the real one, so copies are independent. */
public final class Copies {
  // By then the share of real links still in place has levelled off, on up to 300,000 links.
  private static final int ROUNDS = 50;

  private Copies() {}

  /** Keeps each node's number of links; all weights become 1. */
  public static Network withDegrees(Links real, Draws draws, BooleanSupplier cancelled) {
    Links copy = rewired(real, draws, cancelled);
    Arrays.fill(copy.weights, 1);
    return copy.network();
  }

  /** Keeps each node's number of links, and the list of weights. */
  public static Network withShuffledWeights(Links real, Draws draws, BooleanSupplier cancelled) {
    Links copy = rewired(real, draws, cancelled);
    int[] order = draws.permutation(real.count());
    Arrays.setAll(copy.weights, link -> real.weights[order[link]]);
    return copy.network();
  }

  /** Keeps each node's total weight. The weights must be whole numbers. */
  public static Network withStrengths(Links real, Draws draws, BooleanSupplier cancelled) {
    return new StubPairing(real, draws).network(cancelled);
  }

  private static Links rewired(Links real, Draws draws, BooleanSupplier cancelled) {
    return Curveball.rewire(real, ROUNDS, (one, other) -> false, draws, cancelled);
  }
}
