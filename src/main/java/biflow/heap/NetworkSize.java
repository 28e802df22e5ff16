package biflow.heap;

import biflow.network.Network;

/**
 * What a network's memory depends on, which is known before it is loaded.
 *
 * @param nameBytes all nodes' names together, in UTF-8
 */
public record NetworkSize(long nodes, long links, long nameBytes) {
  public static NetworkSize of(Network network) {
    return new NetworkSize(network.nodeCount(), network.linkCount(), network.nameBytes());
  }

  /** The heap that the network takes. */
  public long bytes() {
    return 1024 + 24 * nodes + 12 * links + nameBytes;
  }

  /**
   * The most that it takes while it is built: a builder whose arrays have grown by half, the
   * network, and the compressed copy that comes from the disk or goes there.
   */
  public long bytesToBuild() {
    return 1024 + 60 * nodes + 52 * links + 7 * nameBytes / 2;
  }

  /** The heap for one partition of it, with up to a quarter as many modules as nodes. */
  public long bytesOfAPartition() {
    return 1024 + 8 * nodes;
  }
}
