package biflow.search;

import static biflow.search.CostFunction.book;
import static biflow.search.ModuleTree.ROOT;

/** Groups a module's items into new modules, below it or in its place, where that pays. */
final class Layering {
  private static final double SOFTENING = 0.85;

  private final SearchSteps tools;
  private final FlatSearch flat;

  Layering(SearchSteps tools, FlatSearch flat) {
    this.tools = tools;
    this.flat = flat;
  }

  /** Tries each module that holds only items. */
  void deepen(Solution solution) {
    int[] heights = solution.heights();
    Grouping siblings = solution.siblings();
    Grouping.Members members = siblings.members();
    int mark = tools.contraction.mark();
    int fewest = solution.graph.itemsAreModules ? 3 : 2;
    for (int group = 0; group < siblings.count; group++) {
      int module = solution.home[members.items[members.first[group]]];
      if (members.count(group) >= fewest && heights[module] == 1) {
        int[] items = members.of(group);
        Graph inside = tools.contraction.extract(solution.graph, items, siblings.groupOf);
        double use = solution.tree.use(module);
        Solution layer =
            layer(new Problem(inside, use - inside.totalWordRate(), solution.tree.objective()));
        tools.contraction.release(mark);
        double dissolving = dissolvingChange(solution.tree, module, layer.tree.use(ROOT));
        if (layer.cost() + Math.min(0, dissolving)
            < solution.tree.codebookCost(module) - 10 * CostFunction.LEAST_GAIN) {
          if (dissolving < 0) {
            solution.replace(module, items, layer);
          } else {
            solution.graft(module, items, layer);
          }
        }
      }
    }
  }

  // A split that does not pay for a new level may still pay if its parts take the module's place.
  private static double dissolvingChange(ModuleTree tree, int module, double use) {
    if (module == ROOT) {
      return 0;
    }
    double boundary = tree.boundary(module);
    double parentUse = tree.use(tree.parent(module));
    return book(parentUse + use - 2 * boundary)
        - book(parentUse)
        - tree.objective().module(false, boundary, use, tree.imbalance(module));
  }

  private Solution layer(Problem problem) {
    Solution layer = flat.grow(problem.under(problem.objective().softened(SOFTENING)));
    if (problem.objective().contrast() > 0) {
      layer.tree.reprice(problem.objective());
      tools.moving.settle(layer, tools.flatMover);
    }
    layer.compact();
    if (problem.graph().itemsAreModules) {
      // Unlike a node, a module needs no module around it.
      Pruning.dissolve(layer);
    }
    return layer;
  }
}
