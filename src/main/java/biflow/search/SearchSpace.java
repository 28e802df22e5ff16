package biflow.search;

import biflow.mapequation.Objective;
import biflow.network.Network;
import org.jspecify.annotations.Nullable;

/** A network laid out for searching. Thread-safe: make it once and share it between workers. */
public final class SearchSpace {
  private final ItemMap folded;
  private @Nullable ItemMap unfolded;

  private SearchSpace(Network network) {
    folded = new ItemMap(network, true);
  }

  /** Takes a few passes over the links, so call it on a worker's thread. */
  public static SearchSpace of(Network network) {
    return new SearchSpace(network);
  }

  /**
   * The heap for one search space and this many optimizers, each at its measured peak: refining a
   * deep tree at α = 0. A Markov time below 1 needs the network a second time, with no node folded.
   */
  public static long bytesNeeded(long nodes, long links, int optimizers, double markovTime) {
    int layouts = markovTime < 1 ? 2 : 1;
    long arcStack = 12 * Math.min(Contraction.STACKED_ARCS, 8 * links);
    return layouts * (12 * nodes + 22 * links) + optimizers * (60 * nodes + 80 * links + arcStack);
  }

  public Network network() {
    return folded.network();
  }

  ItemMap items(Objective objective) {
    return CostFunction.of(objective).partsNeighbours() ? unfolded() : folded;
  }

  private synchronized ItemMap unfolded() {
    if (unfolded == null) {
      unfolded = new ItemMap(network(), false);
    }
    return unfolded;
  }
}
