package biflow.search;

import static biflow.search.CostFunction.book;
import static biflow.search.ModuleTree.ROOT;

/** Removes the modules that do not pay for their codebook. On a tie the shallower tree wins. */
final class Pruning {
  private static final double TIE = 1e-12;

  private Pruning() {}

  /** Leaves the tree compact. */
  static void prune(Solution solution) {
    Pooling.poolOneSidedLeaves(solution);
    solution.compact();
    collapse(solution.tree, solution.home);
    dissolve(solution);
  }

  /**
   * Hands the children of a module to its parent, wherever that is no worse. Needs a compact tree.
   */
  static void dissolve(Solution solution) {
    ModuleTree tree = solution.tree;
    int[] home = solution.home;
    boolean[] gone = new boolean[tree.size()];
    // A pass is followed by another only if it removed a module.
    for (boolean again = true; again; ) {
      again = false;
      for (int module = tree.size() - 1; module > ROOT; module--) {
        if (!gone[module] && !tree.isLeaf(module)) {
          gone[module] = dissolveIfNoWorse(tree, module, survivor(tree, gone, tree.parent(module)));
          again |= gone[module];
        }
      }
    }
    for (int module = 1; module < tree.size(); module++) {
      tree.setParent(module, survivor(tree, gone, tree.parent(module)));
    }
    for (int item = 0; item < home.length; item++) {
      home[item] = survivor(tree, gone, home[item]);
    }
    tree.compact(home);
  }

  private static boolean dissolveIfNoWorse(ModuleTree tree, int module, int parent) {
    double extraUse = tree.use(module) - 2 * tree.boundary(module);
    double change = book(tree.use(parent) + extraUse) - book(tree.use(parent)) - tree.cost(module);
    if (change > TIE) {
      return false;
    }
    tree.change(parent, 0, extraUse, 0);
    tree.empty(module);
    return true;
  }

  private static int survivor(ModuleTree tree, boolean[] gone, int start) {
    int module = start;
    while (gone[module]) {
      module = tree.parent(module);
    }
    return module;
  }

  // Turns a whole subtree into one leaf, wherever that is no worse.
  private static void collapse(ModuleTree tree, int[] home) {
    double[] nodeRate = new double[tree.size()];
    double[] costBelow = new double[tree.size()];
    for (int module = tree.size() - 1; module > ROOT; module--) {
      double boundary = tree.boundary(module);
      if (tree.isLeaf(module)) {
        nodeRate[module] = tree.use(module) - boundary;
      } else {
        double useAsLeaf = boundary + nodeRate[module];
        double asLeaf =
            tree.objective().codebook(true, boundary, useAsLeaf, tree.imbalance(module));
        if (asLeaf <= book(tree.use(module)) + costBelow[module] + TIE) {
          tree.setLeaf(module, true);
          tree.change(module, 0, useAsLeaf - tree.use(module), 0);
          costBelow[module] = 0;
        }
      }
      nodeRate[tree.parent(module)] += nodeRate[module];
      costBelow[tree.parent(module)] += costBelow[module] + tree.cost(module);
    }
    int[] highestLeaf = new int[tree.size()];
    for (int module = 1; module < tree.size(); module++) {
      int above = highestLeaf[tree.parent(module)];
      highestLeaf[module] = above == ROOT && tree.isLeaf(module) ? module : above;
    }
    for (int item = 0; item < home.length; item++) {
      home[item] = highestLeaf[home[item]] == ROOT ? home[item] : highestLeaf[home[item]];
    }
    tree.compact(home);
  }
}
