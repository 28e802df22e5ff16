package biflow.search;

import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;

import java.util.Arrays;

/**
 * Joins sibling leaves that hold nodes of one side only. At a Markov time above 1 that always
 * shortens the code, and no move finds it, since such nodes share no link.
 */
final class Pooling {
  private Pooling() {}

  static void poolOneSidedLeaves(Solution solution) {
    ModuleTree tree = solution.tree;
    if (tree.objective().nodeScale() >= 1) {
      return;
    }
    // For each parent, the leaf that takes in its left nodes, then the one for its right nodes.
    int[] pools = new int[2 * tree.size()];
    Arrays.fill(pools, NONE);
    int[] successor = new int[tree.size()];
    for (int leaf = ROOT + 1; leaf < tree.size(); leaf++) {
      successor[leaf] = leaf;
      double imbalance = tree.imbalance(leaf);
      double rate = Math.abs(imbalance);
      if (tree.isLeaf(leaf) && rate > 0 && tree.use(leaf) == 2 * rate) {
        int pool = 2 * tree.parent(leaf) + (imbalance > 0 ? 0 : 1);
        if (pools[pool] == NONE) {
          pools[pool] = leaf;
        } else {
          successor[leaf] = pools[pool];
          tree.change(pools[pool], rate, 2 * rate, imbalance);
          tree.empty(leaf);
        }
      }
    }
    Arrays.setAll(solution.home, item -> successor[solution.home[item]]);
  }
}
