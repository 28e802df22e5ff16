package biflow.assessment.modularity;

import biflow.assessment.sampling.Draws;
import biflow.network.Network;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Moves nodes, then ever larger clusters of them, and at last whole modules, while Barber's
 * modularity at a resolution rises. Clusters grow inside modules, as in Traag, Waltman and van Eck
 * (Sci. Rep. 9, 5233), so that a part of a module can still leave it.
 */
public final class ModuleJoiner {
  // Far above the rounding in sums of shares.
  private static final double LEAST_GAIN = 1e-12;
  // Moving settles after a few. This ends it even if rounded weights should let moves go in a
  // circle.
  private static final long MOST_VISITS_PER_ITEM = 200;

  private final ItemGraph nodes;
  private final BooleanSupplier cancelled;

  public ModuleJoiner(Network network, BooleanSupplier cancelled) {
    nodes = ItemGraph.of(network);
    this.cancelled = cancelled;
  }

  /**
   * Returns a module, counted from 0, for each node.
   *
   * @param start a module, 0 or more, for each node
   * @param passes the most passes from single nodes up to whole modules
   */
  public int[] join(int[] start, double resolution, int passes, Draws draws) {
    int[] modules = start.clone();
    Groups.compact(modules, Arrays.stream(modules).max().orElse(0) + 1);
    move(nodes, modules, resolution, draws);
    for (int pass = 0; pass < passes; pass++) {
      moveClusters(modules, resolution, draws);
      move(nodes, modules, resolution, draws);
    }
    return modules;
  }

  // Each level has fewer items than the one below, so the levels end.
  private void moveClusters(int[] modules, double resolution, Draws draws) {
    int[] itemOfNode = IntStream.range(0, nodes.size).toArray();
    ItemGraph graph = nodes;
    int[] moduleOfItem = modules.clone();
    while (true) {
      int[] clusters = clustersWithin(graph, moduleOfItem, resolution, draws);
      int count = Groups.compact(clusters, graph.size);
      if (count == graph.size) {
        break;
      }
      int[] moduleOfCluster = new int[count];
      for (int item = 0; item < graph.size; item++) {
        moduleOfCluster[clusters[item]] = moduleOfItem[item];
      }
      Groups.compact(moduleOfCluster, graph.size);
      Arrays.setAll(itemOfNode, node -> clusters[itemOfNode[node]]);
      graph = graph.contract(clusters, count);
      moduleOfItem = moduleOfCluster;
      move(graph, moduleOfItem, resolution, draws);
    }
    for (int node = 0; node < modules.length; node++) {
      modules[node] = moduleOfItem[itemOfNode[node]];
    }
  }

  /** Visits every item, and again those whose neighbours have left for another module. */
  private void move(ItemGraph graph, int[] modules, double resolution, Draws draws) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    Groups groups = new Groups(graph, modules, resolution);
    WeightTally tally = new WeightTally(graph.size);
    int[] empty = new int[graph.size];
    int empties = 0;
    for (int module = 0; module < graph.size; module++) {
      if (groups.size(module) == 0) {
        empty[empties++] = module;
      }
    }
    int[] queue = draws.permutation(graph.size);
    boolean[] settled = new boolean[graph.size];
    int waiting = graph.size;
    for (long visit = 0; waiting > 0 && visit < MOST_VISITS_PER_ITEM * graph.size; visit++) {
      int head = (int) (visit % graph.size);
      int item = queue[head];
      int home = modules[item];
      groups.lift(item);
      graph.tallyArcs(item, modules, tally);
      int best = home;
      double bestGain = groups.gain(item, home, tally.weightOf(home)) + LEAST_GAIN;
      if (bestGain < 0 && groups.size(home) > 0) {
        best = empty[empties - 1];
        bestGain = 0;
      }
      for (int index = 0; index < tally.count(); index++) {
        double gain = groups.gain(item, tally.key(index), tally.weightOf(tally.key(index)));
        if (gain > bestGain) {
          best = tally.key(index);
          bestGain = gain;
        }
      }
      tally.clear();
      if (best != home) {
        empties -= groups.size(best) == 0 ? 1 : 0;
        if (groups.size(home) == 0) {
          empty[empties++] = home;
        }
        for (int arc = graph.firstArc[item]; arc < graph.firstArc[item + 1]; arc++) {
          int neighbour = graph.target[arc];
          if (settled[neighbour] && modules[neighbour] != best) {
            settled[neighbour] = false;
            queue[(head + waiting++) % graph.size] = neighbour;
          }
        }
      }
      groups.put(item, best);
      settled[item] = true;
      waiting--;
    }
  }

  /** Each item that is still alone joins the best cluster in its own module. */
  private static int[] clustersWithin(
      ItemGraph graph, int[] modules, double resolution, Draws draws) {
    int[] clusters = IntStream.range(0, graph.size).toArray();
    Groups groups = new Groups(graph, clusters, resolution);
    WeightTally tally = new WeightTally(graph.size);
    for (int item : draws.permutation(graph.size)) {
      if (groups.size(clusters[item]) == 1) {
        groups.lift(item);
        graph.tallyArcs(item, clusters, tally);
        int best = item;
        double bestGain = 0;
        for (int index = 0; index < tally.count(); index++) {
          // A cluster bears the number of its first item, which never leaves it.
          int cluster = tally.key(index);
          double gain = groups.gain(item, cluster, tally.weightOf(cluster));
          if (modules[cluster] == modules[item] && gain > bestGain) {
            best = cluster;
            bestGain = gain;
          }
        }
        tally.clear();
        groups.put(item, best);
      }
    }
    return clusters;
  }
}
