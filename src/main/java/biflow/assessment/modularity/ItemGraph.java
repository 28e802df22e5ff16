package biflow.assessment.modularity;

import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;

/**
 * Nodes, or clusters of them, with the arcs between them in both directions. Weights and strengths
 * are shares of the network's total weight.
 */
final class ItemGraph {
  final int size;
  final int[] firstArc;
  final int[] target;
  final float[] weight;
  final double[] leftStrength;
  final double[] rightStrength;

  private ItemGraph(int size, int arcs) {
    this.size = size;
    firstArc = new int[size + 1];
    target = new int[arcs];
    weight = new float[arcs];
    leftStrength = new double[size];
    rightStrength = new double[size];
  }

  static ItemGraph of(Network network) {
    ItemGraph graph = new ItemGraph(network.nodeCount(), 2 * network.linkCount());
    int[] firstArc = graph.firstArc;
    int leftNodes = network.nodeCount(Side.LEFT);
    for (int link = 0; link < network.linkCount(); link++) {
      firstArc[network.rightEnd(link) + 1]++;
    }
    Arrays.setAll(
        firstArc,
        node -> node <= leftNodes ? network.firstLink(node) : firstArc[node - 1] + firstArc[node]);
    int[] next = firstArc.clone();
    for (int left = 0; left < leftNodes; left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int right = network.rightEnd(link);
        // Floats halve the memory, and forget the rounding that the unit of weight leaves.
        float share = (float) (2 * network.linkFlow(link));
        graph.target[link] = right;
        graph.weight[link] = share;
        graph.target[next[right]] = left;
        graph.weight[next[right]++] = share;
        graph.leftStrength[left] += share;
        graph.rightStrength[right] += share;
      }
    }
    return graph;
  }

  /** One item for each cluster. Clusters are numbered from 0 without gaps. */
  ItemGraph contract(int[] clusterOfItem, int clusters) {
    int[] firstMember = new int[clusters];
    int[] nextMember = new int[size];
    Arrays.fill(firstMember, -1);
    int crossing = 0;
    for (int item = size - 1; item >= 0; item--) {
      nextMember[item] = firstMember[clusterOfItem[item]];
      firstMember[clusterOfItem[item]] = item;
      for (int arc = firstArc[item]; arc < firstArc[item + 1]; arc++) {
        crossing += clusterOfItem[target[arc]] == clusterOfItem[item] ? 0 : 1;
      }
    }
    ItemGraph coarse =
        new ItemGraph(clusters, (int) Math.min(crossing, (long) clusters * clusters));
    WeightTally tally = new WeightTally(clusters);
    int arcs = 0;
    for (int cluster = 0; cluster < clusters; cluster++) {
      for (int item = firstMember[cluster]; item >= 0; item = nextMember[item]) {
        coarse.leftStrength[cluster] += leftStrength[item];
        coarse.rightStrength[cluster] += rightStrength[item];
        tallyArcs(item, clusterOfItem, tally);
      }
      for (int index = 0; index < tally.count(); index++) {
        if (tally.key(index) != cluster) {
          coarse.target[arcs] = tally.key(index);
          coarse.weight[arcs++] = (float) tally.weightOf(tally.key(index));
        }
      }
      coarse.firstArc[cluster + 1] = arcs;
      tally.clear();
    }
    return coarse;
  }

  /** Adds an item's weight towards each group of its neighbours. */
  void tallyArcs(int item, int[] groupOfItem, WeightTally tally) {
    for (int arc = firstArc[item]; arc < firstArc[item + 1]; arc++) {
      tally.add(groupOfItem[target[arc]], weight[arc]);
    }
  }
}
