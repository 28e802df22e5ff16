package biflow.search;

import biflow.network.Network;
import biflow.network.Side;

/**
 * Turns a network into a graph of items, if asked to with each node of degree one folded into its
 * neighbour. At any α, taking such a node out of its neighbour's module pays only at a Markov time
 * below 1.
 */
final class Folding {
  // Weights keep 36 bits, so that scaling them all by a constant gives the very same flows.
  private static final int DROPPED_BITS = 16;
  // Flows add up to less than 2 and use rates to less than 4, so multiples of this add exactly.
  private static final double UNIT = 0x1p-50;

  private final Network network;
  private final int[] itemOfNode;
  private final double heaviest;
  private final double scale;
  private final Graph graph;

  Folding(Network network, boolean folds) {
    this.network = network;
    int[] degrees = new int[network.nodeCount()];
    double largest = 0;
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        degrees[left]++;
        degrees[network.rightEnd(link)]++;
        largest = Math.max(largest, network.weight(link));
      }
    }
    heaviest = largest;
    scale = Math.scalb(1.0, -Math.getExponent(rounded(network.totalWeight() / heaviest)) - 1);
    itemOfNode = new int[degrees.length];
    graph = connect(assignItems(degrees, folds));
  }

  Graph graph() {
    return graph;
  }

  int itemOf(int linkedNode) {
    return itemOfNode[linkedNode];
  }

  private int assignItems(int[] degrees, boolean folds) {
    int items = 0;
    for (int node = 0; node < degrees.length; node++) {
      if (degrees[node] > (folds ? 1 : 0)) {
        itemOfNode[node] = items++;
      }
    }
    if (!folds) {
      return items;
    }
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int right = network.rightEnd(link);
        if (degrees[left] == 1) {
          itemOfNode[left] = degrees[right] == 1 ? items++ : itemOfNode[right];
        }
        if (degrees[right] == 1) {
          itemOfNode[right] = itemOfNode[left];
        }
      }
    }
    return items;
  }

  private Graph connect(int items) {
    int[] firstArc = new int[items + 2];
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        if (itemOfNode[left] != itemOfNode[network.rightEnd(link)]) {
          firstArc[itemOfNode[left] + 2]++;
          firstArc[itemOfNode[network.rightEnd(link)] + 2]++;
        }
      }
    }
    for (int item = 2; item < firstArc.length; item++) {
      firstArc[item] += firstArc[item - 1];
    }
    int[] target = new int[firstArc[items + 1]];
    double[] flows = new double[target.length];
    double[] boundary = new double[items];
    double[] wordRate = new double[items];
    double[] imbalance = new double[items];
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int one = itemOfNode[left];
        int other = itemOfNode[network.rightEnd(link)];
        double flow = flow(link);
        wordRate[one] += flow;
        wordRate[other] += flow;
        imbalance[one] += flow;
        imbalance[other] -= flow;
        if (one != other) {
          boundary[one] += flow;
          boundary[other] += flow;
          target[firstArc[one + 1]] = other;
          flows[firstArc[one + 1]++] = flow;
          target[firstArc[other + 1]] = one;
          flows[firstArc[other + 1]++] = flow;
        }
      }
    }
    return new Graph(firstArc, target, flows, boundary, wordRate, imbalance, false);
  }

  private double flow(int link) {
    return Math.max(1, Math.rint(rounded(network.weight(link) / heaviest) * scale / UNIT)) * UNIT;
  }

  private static double rounded(double value) {
    long half = 1L << (DROPPED_BITS - 1);
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(value) + half) >>> DROPPED_BITS << DROPPED_BITS);
  }
}
