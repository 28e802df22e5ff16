package biflow.store;

import biflow.network.Network;
import biflow.network.Side;

/** What is known of a network without loading it. */
public record StoredNetwork(String id, long leftNodes, long rightNodes, long links) {
  public static StoredNetwork of(Network network) {
    return new StoredNetwork(
        network.digest(),
        network.nodeCount(Side.LEFT),
        network.nodeCount(Side.RIGHT),
        network.linkCount());
  }

  public long nodes() {
    return leftNodes + rightNodes;
  }
}
