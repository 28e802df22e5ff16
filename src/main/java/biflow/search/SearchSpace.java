package biflow.search;

import biflow.mapequation.Objective;
import biflow.network.Network;
import org.jspecify.annotations.Nullable;

/** A network laid out for searching. Thread-safe: make it once and share it between workers. */
public final class SearchSpace {
  private final Layout folded;
  private @Nullable Layout unfolded;

  private SearchSpace(Network network) {
    folded = new Layout(network, true);
  }

  /** Takes a few passes over the links, so call it on a worker's thread. */
  public static SearchSpace of(Network network) {
    return new SearchSpace(network);
  }

  /**
   * The heap for one search space and this many optimizers, each at its measured peak: refining a
   * deep tree at α = 0.
   */
  public static long bytesNeeded(long nodes, long links, int optimizers) {
    return 12 * nodes + 22 * links + optimizers * (60 * nodes + 80 * links);
  }

  public Network network() {
    return folded.network();
  }

  Layout layout(Objective objective) {
    return CostFunction.of(objective).partsNeighbours() ? unfolded() : folded;
  }

  private synchronized Layout unfolded() {
    if (unfolded == null) {
      unfolded = new Layout(network(), false);
    }
    return unfolded;
  }
}
