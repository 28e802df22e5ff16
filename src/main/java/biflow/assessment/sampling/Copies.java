package biflow.assessment.sampling;

import biflow.BadInputException;
import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Random copies of a network. Each starts from the real one, so copies are independent. */
public final class Copies {
  // By then the share of real links still in place has levelled off, on up to 300,000 links.
  private static final int ROUNDS = 50;

  private static final String OTHER_MODELS = "use the null model degrees or shuffled-weights";

  private Copies() {}

  /** The most links that a copy with the same strengths may have, for the sake of memory. */
  public static long mostLinksWithStrengths(long links) {
    return Math.max(500_000, 4 * links);
  }

  /** Throws a {@link BadInputException} if no copies with the same strengths can be made. */
  public static void checkStrengths(Network network) {
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        if (network.weight(link) != Math.rint(network.weight(link))) {
          throw new BadInputException(
              ("the null model strengths deals out whole units of weight, but the link from %s to %s"
                      + " weighs %s; give counts as weights, or %s")
                  .formatted(
                      network.name(left),
                      network.name(network.rightEnd(link)),
                      network.weight(link),
                      OTHER_MODELS));
        }
      }
    }
    double pairs =
        (double) network.linkedNodeCount(Side.LEFT) * network.linkedNodeCount(Side.RIGHT);
    long most = mostLinksWithStrengths(network.linkCount());
    long mostWeight = pairs <= most ? Integer.MAX_VALUE : most;
    if (network.totalWeight() > mostWeight) {
      throw new BadInputException(
          ("the null model strengths deals out whole units of weight, and on this network at most %s,"
                  + " but the weights add up to %s; give them in a larger unit, or %s")
              .formatted(
                  mostWeight,
                  network.totalWeight() < 1e15
                      ? Long.toString((long) network.totalWeight())
                      : Double.toString(network.totalWeight()),
                  OTHER_MODELS));
    }
  }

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
