package biflow.search;

/** A tree, and the module in it that holds each item of some graph. Searches change both. */
final class Solution {
  final ModuleTree tree;
  final int[] home;

  Solution(ModuleTree tree, int[] home) {
    this.tree = tree;
    this.home = home;
  }

  double cost() {
    return tree.totalCost();
  }
}
