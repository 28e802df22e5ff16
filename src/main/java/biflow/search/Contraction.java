package biflow.search;

import java.util.Arrays;

/**
 * Makes smaller graphs from a graph: by joining items, or by keeping only some.
 *
 * <p>Their arcs lie on a stack that is used over and over, so a caller takes a {@link #mark} and
 * calls {@link #release} when done with them. A graph that does not fit gets arrays of its own.
 */
final class Contraction {
  /** The most arcs that the stack holds. */
  static final int STACKED_ARCS = 1 << 20;

  private final FlowTally tally;
  private int[] position = new int[0];
  private int[] stackedTargets = new int[0];
  private double[] stackedFlows = new double[0];
  private int top;

  // Where the graph in the making goes.
  private int[] targets = stackedTargets;
  private double[] flows = stackedFlows;

  Contraction(FlowTally tally) {
    this.tally = tally;
  }

  int mark() {
    return top;
  }

  /** Ends the life of every graph made since the mark was taken; of all, for a mark of 0. */
  void release(int mark) {
    top = mark;
  }

  /** The graph with one item for each group. */
  Graph join(Graph graph, Grouping grouping) {
    if (grouping.count == graph.size) {
      return graph;
    }
    Grouping.Members members = grouping.members();
    tally.reserve(grouping.count);
    int[] firstArc = new int[grouping.count + 1];
    firstArc[0] = reserve((int) Math.min(graph.arcCount(), (long) grouping.count * grouping.count));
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
    int kept = reserve(arcs);
    firstArc[0] = kept;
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
    int end = firstArc[boundary.length];
    int[] target = targets;
    double[] flow = flows;
    if (targets == stackedTargets) {
      top = end;
    } else if (end < 0.6 * targets.length) {
      // Well-filled arrays are kept as they are, since a second copy would decide the peak memory.
      target = Arrays.copyOf(targets, end);
      flow = Arrays.copyOf(flows, end);
    }
    targets = stackedTargets;
    flows = stackedFlows;
    return new Graph(firstArc, target, flow, boundary, wordRate, imbalance, source.itemsAreModules);
  }

  // Makes room for this many arcs, and returns the place of the first.
  private int reserve(int arcs) {
    if (arcs > STACKED_ARCS - top) {
      targets = new int[arcs];
      flows = new double[arcs];
      return 0;
    }
    if (top + arcs > stackedTargets.length) {
      // The graphs that are in use keep the old arrays.
      stackedTargets = new int[Math.min(STACKED_ARCS, (top + arcs) / 2 * 3 + 2)];
      stackedFlows = new double[stackedTargets.length];
      targets = stackedTargets;
      flows = stackedFlows;
    }
    return top;
  }
}
