package biflow.search;

/**
 * Gathers the items of each module into small, well-knit clusters, which then move as one. As in
 * the Leiden algorithm, an item that is still alone joins its best neighbouring cluster, once.
 */
final class Clustering {
  private static final int STRIDE = 4;

  private final SplitMix64 random;
  private final FlowTally tally;
  private int[] order = new int[0];
  private int[] arcs = new int[0];
  private int[] clusterOf = new int[0];
  private boolean[] joined = new boolean[0];
  // Each cluster's boundary flow, use rate, imbalance and cost, were it a module.
  private double[] numbers = new double[0];
  private boolean leaves;

  Clustering(SplitMix64 random, FlowTally tally) {
    this.random = random;
    this.tally = tally;
  }

  Grouping within(Solution solution) {
    Graph graph = solution.graph;
    ModuleTree tree = solution.tree;
    int[] home = solution.home;
    reserve(graph.size);
    CostFunction objective = tree.objective();
    leaves = !graph.itemsAreModules;
    for (int item = 0; item < graph.size; item++) {
      clusterOf[item] = item;
      joined[item] = false;
      double boundary = graph.boundary[item];
      set(objective, item, boundary, boundary + graph.wordRate[item], graph.imbalance[item]);
    }
    random.shuffle(order, graph.size);
    for (int index = 0; index < graph.size; index++) {
      int item = order[index];
      if (!joined[item]) {
        int module = home[item];
        double use = tree.use(tree.isLeaf(module) ? tree.parent(module) : module);
        joinBest(objective, graph, item, home, CostFunction.price(use));
      }
    }
    return Grouping.byLabel(clusterOf, graph.size, graph.size);
  }

  private void joinBest(CostFunction objective, Graph graph, int item, int[] home, double price) {
    double[] flowTo = tally.sums;
    int[] labels = tally.labels;
    int neighbours = 0;
    int own = home[item];
    // Lists the arcs within the module first, without a branch, since none could be predicted.
    int inside = 0;
    for (int arc = graph.firstArc[item], end = graph.firstArc[item + 1]; arc < end; arc++) {
      arcs[inside] = arc;
      inside += ((home[graph.target[arc]] ^ own) - 1) >>> 31;
    }
    for (int index = 0; index < inside; index++) {
      int cluster = clusterOf[graph.target[arcs[index]]];
      double sum = flowTo[cluster];
      labels[neighbours] = cluster;
      neighbours += FlowTally.oneIfZero(sum);
      flowTo[cluster] = sum + graph.flow[arcs[index]];
    }
    double boundary = graph.boundary[item];
    double use = boundary + graph.wordRate[item];
    double imbalance = graph.imbalance[item];
    double toBeat = numbers[STRIDE * item + 3];
    int best = item;
    double bestInner = 0;
    for (int index = 0; index < neighbours; index++) {
      int cluster = labels[index];
      int at = STRIDE * cluster;
      double inner = 2 * flowTo[cluster];
      flowTo[cluster] = 0;
      double cost =
          objective.module(
                  leaves,
                  numbers[at] + boundary - inner,
                  numbers[at + 1] + use - inner,
                  numbers[at + 2] + imbalance)
              - numbers[at + 3]
              - price * inner;
      if (cost < toBeat) {
        toBeat = cost;
        best = cluster;
        bestInner = inner;
      }
    }
    if (best != item) {
      int at = STRIDE * best;
      set(
          objective,
          best,
          numbers[at] + boundary - bestInner,
          numbers[at + 1] + use - bestInner,
          numbers[at + 2] + imbalance);
      clusterOf[item] = best;
      joined[best] = true;
    }
  }

  private void set(
      CostFunction objective, int cluster, double boundary, double use, double imbalance) {
    int at = STRIDE * cluster;
    numbers[at] = boundary;
    numbers[at + 1] = use;
    numbers[at + 2] = imbalance;
    numbers[at + 3] = objective.module(leaves, boundary, use, imbalance);
  }

  private void reserve(int items) {
    tally.reserve(items);
    if (order.length < items) {
      order = new int[items];
      arcs = new int[items];
      clusterOf = new int[items];
      joined = new boolean[items];
      numbers = new double[STRIDE * items];
    }
  }
}
