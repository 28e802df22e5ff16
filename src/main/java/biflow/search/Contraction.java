package biflow.search;

import java.util.Arrays;

/** Makes smaller graphs from a graph: by joining items, or by keeping only some. */
final class Contraction {
  private static final int KEPT_ARCS = 1 << 20;

  private final FlowTally tally;
  private int[] targets = new int[0];
  private int[] position = new int[0];
  private double[] flows = new double[0];

  Contraction(FlowTally tally) {
    this.tally = tally;
  }

  /** The graph with one item for each group. */
  Graph join(Graph graph, Grouping grouping) {
    if (grouping.count == graph.size) {
      return graph;
    }
    Grouping.Members members = grouping.members();
    tally.reserve(grouping.count);
    reserve((int) Math.min(graph.arcCount(), (long) grouping.count * grouping.count));
    int[] firstArc = new int[grouping.count + 1];
    double[] boundary = new double[grouping.count];
    double[] wordRate = new double[grouping.count];
    double[] imbalance = new double[grouping.count];
    for (int group = 0; group < grouping.count; group++) {
      int neighbours = 0;
      for (int member = members.first[group]; member < members.first[group + 1]; member++) {
        int item = members.items[member];
        neighbours = tally.add(graph, item, grouping.groupOf, neighbours);
        boundary[group] += graph.boundary[item];
        wordRate[group] += graph.wordRate[item];
        imbalance[group] += graph.imbalance[item];
      }
      boundary[group] -= tally.sums[group];
      firstArc[group + 1] = emitArcs(group, neighbours, firstArc[group]);
    }
    return finish(graph, firstArc, boundary, wordRate, imbalance);
  }

  private int emitArcs(int group, int neighbours, int firstArc) {
    int arc = firstArc;
    for (int index = 0; index < neighbours; index++) {
      int other = tally.labels[index];
      if (other != group) {
        targets[arc] = other;
        flows[arc++] = tally.sums[other];
      }
      tally.sums[other] = 0;
    }
    return arc;
  }

  /** The graph of one group's items and the arcs among them. */
  Graph extract(Graph graph, int[] items, int[] groupOf) {
    if (items.length == graph.size) {
      return graph;
    }
    if (position.length < graph.size) {
      position = new int[graph.size];
    }
    int[] firstArc = new int[items.length + 1];
    double[] boundary = new double[items.length];
    double[] wordRate = new double[items.length];
    double[] imbalance = new double[items.length];
    int arcs = 0;
    for (int index = 0; index < items.length; index++) {
      position[items[index]] = index;
      arcs += graph.degree(items[index]);
    }
    reserve(arcs);
    int kept = 0;
    for (int index = 0; index < items.length; index++) {
      int item = items[index];
      int group = groupOf[item];
      int end = graph.firstArc[item + 1];
      for (int arc = graph.firstArc[item]; arc < end; arc++) {
        int other = graph.target[arc];
        // Written in any case and kept if inside the group, which spares an unpredictable branch.
        targets[kept] = position[other];
        flows[kept] = graph.flow[arc];
        kept += ((groupOf[other] ^ group) - 1) >>> 31;
      }
      firstArc[index + 1] = kept;
      boundary[index] = graph.boundary[item];
      wordRate[index] = graph.wordRate[item];
      imbalance[index] = graph.imbalance[item];
    }
    return finish(graph, firstArc, boundary, wordRate, imbalance);
  }

  private Graph finish(
      Graph source, int[] firstArc, double[] boundary, double[] wordRate, double[] imbalance) {
    int arcs = firstArc[boundary.length];
    // Handing a large, well-filled buffer over spares a second copy, which decides the peak memory.
    boolean handOver = arcs > KEPT_ARCS && arcs > 0.6 * targets.length;
    int[] target = handOver ? targets : Arrays.copyOf(targets, arcs);
    double[] flow = handOver ? flows : Arrays.copyOf(flows, arcs);
    if (targets.length > KEPT_ARCS) {
      targets = new int[0];
      flows = new double[0];
    }
    return new Graph(firstArc, target, flow, boundary, wordRate, imbalance, source.itemsAreModules);
  }

  private void reserve(int arcs) {
    if (targets.length < arcs) {
      targets = new int[arcs];
      flows = new double[arcs];
    }
  }
}
