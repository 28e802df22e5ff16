package biflow.search;

import static biflow.search.ModuleTree.ROOT;

/** The search for one layer of modules over the items of a graph. */
final class FlatSearch {
  private final Toolkit tools;

  FlatSearch(Toolkit tools) {
    this.tools = tools;
  }

  /** Grows modules from single items: move, join each module into one item, and repeat. */
  Solution grow(Objective objective, Graph graph, double outerUse) {
    ModuleTree tree = new ModuleTree(objective, outerUse, graph.size + 8);
    int[] home = new int[graph.size];
    double rootUse = 0;
    for (int item = 0; item < graph.size; item++) {
      double boundary = graph.boundary[item];
      home[item] = tree.add(ROOT, true);
      tree.change(home[item], boundary, boundary + graph.wordRate[item], graph.imbalance[item]);
      rootUse += boundary;
    }
    tree.change(ROOT, 0, rootUse, 0);
    merge(tree, graph, home);
    return new Solution(tree, home);
  }

  private void merge(ModuleTree tree, Graph graph, int[] home) {
    tools.flatMover.settle(tree, graph, home);
    tree.compact(home);
    Grouping modules = Grouping.byLabel(home, graph.size, tree.size());
    if (modules.count < graph.size * 0.98) {
      int[] coarseHome = modules.lift(home);
      merge(tree, tools.contraction.join(graph, modules), coarseHome);
      modules.project(coarseHome, home);
    }
  }

  /** Moves items, then ever larger clusters of them, and at last whole modules. */
  void cycle(ModuleTree tree, Graph graph, int[] home) {
    tools.flatMover.settle(tree, graph, home);
    tree.compact(home);
    int modules = tree.size() - 1;
    if (modules == graph.size) {
      return;
    }
    Grouping clusters = tools.clustering.within(tree, graph, home, home);
    if (clusters.count > 0.85 * graph.size) {
      clusters = Grouping.byLabel(home, graph.size, tree.size());
    }
    int[] coarseHome = clusters.lift(home);
    cycle(tree, tools.contraction.join(graph, clusters), coarseHome);
    clusters.project(coarseHome, home);
  }
}
