package biflow.search;

import biflow.network.Network;

/** A network laid out for searching. Immutable: make it once and share it between workers. */
public final class SearchSpace {
  private final Network network;

  private SearchSpace(Network network) {
    this.network = network;
  }

  /** Takes a few passes over the links, so call it on a worker's thread. */
  public static SearchSpace of(Network network) {
    return new SearchSpace(network);
  }

  /** An upper estimate of the heap for one search space and this many optimizers on it. */
  public static long bytesNeeded(long nodes, long links, int optimizers) {
    return 40 * nodes + 30 * links + optimizers * (120 * nodes + 40 * links);
  }

  public Network network() {
    return network;
  }
}
