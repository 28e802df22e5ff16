package biflow.search;

import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;
import static biflow.search.Objective.book;

/** Moves items between the modules of a two-level tree, each to where it shortens the code most. */
final class FlatMover {
  private final MoveQueue queue;
  private final FlowTally tally;

  FlatMover(MoveQueue queue, FlowTally tally) {
    this.queue = queue;
    this.tally = tally;
  }

  void settle(ModuleTree tree, Graph graph, int[] home) {
    queue.fill(graph);
    while (!queue.isEmpty()) {
      int item = queue.take(graph);
      if (move(tree, graph, home, item)) {
        queue.wakeNeighbours(graph, item, home);
      }
    }
  }

  private boolean move(ModuleTree tree, Graph graph, int[] home, int item) {
    tally.reserve(tree.size());
    int neighbours = tally.add(graph, item, home, 0);
    double[] flowTo = tally.sums;
    int from = home[item];
    double boundary = graph.boundary[item];
    double wordRate = graph.wordRate[item];
    double imbalance = graph.imbalance[item];
    double leaving = 2 * flowTo[from] - boundary;
    flowTo[from] = 0;
    if (leaving == boundary && wordRate == boundary) {
      return false;
    }
    Objective objective = tree.objective;
    double rootUse = tree.use(ROOT) + leaving;
    double removal =
        objective.module(
                tree.boundary(from) + leaving,
                tree.use(from) + leaving - wordRate,
                tree.imbalance(from) - imbalance)
            - tree.cost(from)
            - tree.cost(ROOT);
    double toBeat = -Objective.LEAST_GAIN - removal;
    int best = from;
    double bestJoining = boundary;
    double alone =
        book(rootUse + boundary) + objective.module(boundary, boundary + wordRate, imbalance);
    if (alone < toBeat) {
      toBeat = alone;
      best = NONE;
    }
    for (int index = 0; index < neighbours; index++) {
      int module = tally.labels[index];
      if (module == from) {
        continue;
      }
      double joining = boundary - 2 * flowTo[module];
      flowTo[module] = 0;
      double cost =
          book(rootUse + joining)
              + objective.module(
                  tree.boundary(module) + joining,
                  tree.use(module) + joining + wordRate,
                  tree.imbalance(module) + imbalance)
              - tree.cost(module);
      if (cost < toBeat) {
        toBeat = cost;
        best = module;
        bestJoining = joining;
      }
    }
    if (best == from) {
      return false;
    }
    int to = best == NONE ? tree.add(ROOT, true) : best;
    tree.change(from, leaving, leaving - wordRate, -imbalance);
    tree.change(to, bestJoining, bestJoining + wordRate, imbalance);
    tree.change(ROOT, 0, leaving + bestJoining, 0);
    home[item] = to;
    return true;
  }
}
