package biflow.search;

import static biflow.search.CostFunction.book;
import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;

/** Moves an item within a two-level tree: to a neighbour's module, or into one of its own. */
final class FlatMover implements Mover {
  private final FlowTally tally;

  FlatMover(FlowTally tally) {
    this.tally = tally;
  }

  @Override
  public boolean move(Solution solution, int item, double allowance) {
    Graph graph = solution.graph;
    ModuleTree tree = solution.tree;
    tally.reserve(tree.size());
    int neighbours = tally.add(graph, item, solution.home, 0);
    double[] flowTo = tally.sums;
    int from = solution.home[item];
    double boundary = graph.boundary[item];
    double wordRate = graph.wordRate[item];
    double imbalance = graph.imbalance[item];
    double homeFlow = flowTo[from];
    flowTo[from] = 0;
    CostFunction objective = tree.objective();
    if (Mover.isAnchored(homeFlow, wordRate, objective)) {
      tally.clear(neighbours);
      return false;
    }
    boolean leaves = !graph.itemsAreModules;
    double leaving = 2 * homeFlow - boundary;
    double rootUse = tree.use(ROOT) + leaving;
    double useLeft = tree.use(from) + leaving - wordRate;
    double toBeat = allowance + tree.cost(from) + tree.cost(ROOT);
    int best = from;
    double bestJoining = boundary;
    if (useLeft > 0) {
      toBeat -=
          objective.module(
              leaves, tree.boundary(from) + leaving, useLeft, tree.imbalance(from) - imbalance);
      double alone =
          book(rootUse + boundary)
              + objective.module(leaves, boundary, boundary + wordRate, imbalance);
      if (alone < toBeat) {
        toBeat = alone;
        best = NONE;
      }
    }
    for (int index = 0; index < neighbours; index++) {
      int module = tally.labels[index];
      double flow = flowTo[module];
      flowTo[module] = 0;
      if (module == from || Mover.isLongShot(flow, homeFlow, boundary, wordRate, tree, module)) {
        continue;
      }
      double joining = boundary - 2 * flow;
      double cost =
          book(rootUse + joining)
              + objective.module(
                  leaves,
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
    int to = best == NONE ? tree.add(ROOT, leaves) : best;
    tree.change(from, leaving, leaving - wordRate, -imbalance);
    tree.change(to, bestJoining, bestJoining + wordRate, imbalance);
    tree.change(ROOT, 0, leaving + bestJoining, 0);
    solution.home[item] = to;
    return true;
  }
}
