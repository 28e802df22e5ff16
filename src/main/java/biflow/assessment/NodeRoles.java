package biflow.assessment;

import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each node's z and c (Guimerà and Amaral, Nature 433, 895), as R's {@code bipartite::czvalues}
 * defines them. If any weight is not 1, a link counts as its share of the partner's strength: of
 * its whole strength for c, and of its strength inside the module for z.
 */
final class NodeRoles {
  // A deviation below this share of the mean is rounding error.
  private static final double NO_SPREAD = 1e-12;

  private interface LinkEnd {
    void visit(int node, int partner, double weight);
  }

  private final Network network;
  private final int[] modules;
  private final int moduleLimit;
  private final boolean weighted;

  /** Takes a module, 0 or more, for each linked node. */
  NodeRoles(Network network, int[] modules) {
    this.network = network;
    this.modules = modules;
    moduleLimit = Arrays.stream(modules).max().orElse(0) + 1;
    weighted = network.isWeighted();
  }

  /** c = 1 − Σ (k(m) / Σ k)² over the modules m that a node has links into. */
  double[] participation() {
    double[] strengths = new double[modules.length];
    int[] first = new int[modules.length + 1];
    forEachEnd(
        (node, partner, weight) -> {
          strengths[node] += weight;
          first[node + 1]++;
        });
    Arrays.setAll(first, node -> node == 0 ? 0 : first[node - 1] + first[node]);
    int[] next = first.clone();
    int[] targets = new int[2 * network.linkCount()];
    double[] counts = new double[targets.length];
    forEachEnd(
        (node, partner, weight) -> {
          targets[next[node]] = modules[partner];
          counts[next[node]++] = weighted ? weight / strengths[partner] : 1;
        });
    double[] into = new double[moduleLimit];
    double[] c = new double[modules.length];
    for (int node = 0; node < c.length; node++) {
      double total = 0;
      for (int end = first[node]; end < first[node + 1]; end++) {
        into[targets[end]] += counts[end];
        total += counts[end];
      }
      double squares = 0;
      for (int end = first[node]; end < first[node + 1]; end++) {
        squares += into[targets[end]] / total * (into[targets[end]] / total);
        into[targets[end]] = 0;
      }
      c[node] = total > 0 ? 1 - squares : 0;
    }
    return c;
  }

  /** z among the module's nodes of the same side. NaN where there is no other, or no link. */
  double[] withinModuleDegree() {
    double[] inside = new double[modules.length];
    forEachEnd((node, partner, weight) -> inside[node] += together(node, partner) ? weight : 0);
    double[] degrees = new double[modules.length];
    forEachEnd(
        (node, partner, weight) ->
            degrees[node] +=
                !together(node, partner) ? 0 : weighted ? weight / inside[partner] : 1);
    int[] peers = new int[2 * moduleLimit];
    double[] sums = new double[peers.length];
    boolean[] hasOutsider = new boolean[peers.length];
    int[] linked = IntStream.range(0, modules.length).filter(network::isLinked).toArray();
    for (int node : linked) {
      peers[group(node)]++;
      sums[group(node)] += degrees[node];
      hasOutsider[group(node)] |= inside[node] == 0;
    }
    double[] squares = new double[peers.length];
    for (int node : linked) {
      double deviation = degrees[node] - sums[group(node)] / peers[group(node)];
      squares[group(node)] += deviation * deviation;
    }
    double[] z = new double[modules.length];
    Arrays.fill(z, Double.NaN);
    for (int node : linked) {
      int group = group(node);
      if (weighted && hasOutsider[group ^ 1]) {
        // That partner's shares are 0 / 0, which R turns into a z of 0.
        z[node] = 0;
      } else if (peers[group] > 1) {
        double mean = sums[group] / peers[group];
        double spread = Math.sqrt(squares[group] / (peers[group] - 1));
        z[node] = spread > NO_SPREAD * mean ? (degrees[node] - mean) / spread : 0;
      }
    }
    return z;
  }

  /** A module's two sides have neighbouring numbers. */
  private int group(int node) {
    return 2 * modules[node] + (network.side(node) == Side.LEFT ? 0 : 1);
  }

  private boolean together(int node, int partner) {
    return modules[node] == modules[partner];
  }

  private void forEachEnd(LinkEnd visitor) {
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        visitor.visit(left, network.rightEnd(link), network.weight(link));
        visitor.visit(network.rightEnd(link), left, network.weight(link));
      }
    }
  }
}
