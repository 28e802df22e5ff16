package biflow.report;

import biflow.mapequation.Bits;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.Arrays;

/** A network's linked nodes by descending flow, and what every figure reuses about them. */
final class RankedNodes {
  private final Network network;
  private final int[] byFlow;
  private final double[] flowTerms;

  RankedNodes(Network network) {
    this.network = network;
    flowTerms = new double[network.nodeCount()];
    long[] keys = new long[network.linkedNodeCount()];
    int count = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.isLinked(node)) {
        keys[count++] = (long) ~Float.floatToIntBits((float) network.flow(node)) << 32 | node;
        flowTerms[node] = Bits.plogp(network.flow(node));
      }
    }
    Arrays.sort(keys);
    byFlow = new int[count];
    Arrays.setAll(byFlow, rank -> (int) keys[rank]);
  }

  Network network() {
    return network;
  }

  /** Shared, not copied. */
  int[] byFlow() {
    return byFlow;
  }

  /** p log p of a node's flow. */
  double flowTerm(int node) {
    return flowTerms[node];
  }

  /** The nodes module by module, depth first; those of one module stay in the order given. */
  static int[] inTreeOrder(int[] nodes, Partition partition) {
    int[] next = new int[partition.moduleCount() + 1];
    for (int node : nodes) {
      next[partition.moduleOf(node) + 1]++;
    }
    for (int module = 1; module < next.length; module++) {
      next[module] += next[module - 1];
    }
    int[] ordered = new int[nodes.length];
    for (int node : nodes) {
      ordered[next[partition.moduleOf(node)]++] = node;
    }
    return ordered;
  }
}
