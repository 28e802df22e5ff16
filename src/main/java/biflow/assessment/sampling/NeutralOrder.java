package biflow.assessment.sampling;

import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Numbers a network's linked nodes by a hash of their surroundings, left side first. Folds and
 * copies are drawn in this order, so they do not depend on the order of a file's rows, except among
 * nodes that the hash cannot tell apart.
 */
public final class NeutralOrder {
  private static final int HASH_ROUNDS = 4;

  private final Network network;
  private final int[] placeOfNode;

  public NeutralOrder(Network network) {
    this.network = network;
    long[] hashes = hashes(network);
    int nodeBits = Integer.SIZE - Integer.numberOfLeadingZeros(network.nodeCount());
    long nodeMask = (1L << nodeBits) - 1;
    long[] keys = new long[network.linkedNodeCount()];
    int count = 0;
    for (int node = 0; node < hashes.length; node++) {
      if (network.isLinked(node)) {
        keys[count++] = (hashes[node] & ~nodeMask) | node;
      }
    }
    Arrays.sort(keys, 0, network.linkedNodeCount(Side.LEFT));
    Arrays.sort(keys, network.linkedNodeCount(Side.LEFT), count);
    placeOfNode = new int[hashes.length];
    for (int place = 0; place < count; place++) {
      placeOfNode[(int) (keys[place] & nodeMask)] = place;
    }
  }

  private static long[] hashes(Network network) {
    long[] hashes = new long[network.nodeCount()];
    for (int round = 0; round < HASH_ROUNDS; round++) {
      long[] sums = hashes.clone();
      for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
        for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
          int right = network.rightEnd(link);
          // A float forgets the rounding that the unit of weight leaves in the flow.
          long flow = Float.floatToIntBits((float) network.linkFlow(link));
          sums[left] += Draws.scramble(hashes[right] + flow);
          sums[right] += Draws.scramble(hashes[left] + flow);
        }
      }
      Arrays.setAll(hashes, node -> Draws.scramble(sums[node]));
    }
    return hashes;
  }

  /** The network's links between the new numbers, sorted. */
  public Links links() {
    int count = network.linkCount();
    Links links = new Links(network.linkedNodeCount(Side.LEFT), network.linkedNodeCount(), count);
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        links.set(
            link, placeOfNode[left], placeOfNode[network.rightEnd(link)], network.weight(link));
      }
    }
    return links.sorted();
  }

  /** Turns a value for each new number into one for each node, with 0 for isolated ones. */
  public int[] byNode(int[] byPlace) {
    int[] values = new int[placeOfNode.length];
    Arrays.setAll(values, node -> network.isLinked(node) ? byPlace[placeOfNode[node]] : 0);
    return values;
  }

  /** The same for a set. */
  public BitSet byNode(BitSet places) {
    BitSet nodes = new BitSet();
    for (int node = 0; node < placeOfNode.length; node++) {
      if (network.isLinked(node) && places.get(placeOfNode[node])) {
        nodes.set(node);
      }
    }
    return nodes;
  }

  /** Turns a value for each node into one for each new number. */
  public int[] byPlace(int[] byNode) {
    int[] values = new int[network.linkedNodeCount()];
    for (int node = 0; node < byNode.length; node++) {
      if (network.isLinked(node)) {
        values[placeOfNode[node]] = byNode[node];
      }
    }
    return values;
  }
}
