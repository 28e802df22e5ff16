package biflow.search;

import static biflow.search.ModuleTree.ROOT;

import java.util.Arrays;

/**
 * A graph, a tree, and the module of that tree that holds each item. Searches change the last two.
 */
final class Solution {
  final Graph graph;
  final ModuleTree tree;
  final int[] home;

  Solution(Graph graph, ModuleTree tree, int[] home) {
    this.graph = graph;
    this.tree = tree;
    this.home = home;
  }

  /** Every item in a module of its own. */
  static Solution singletons(Problem problem) {
    Graph graph = problem.graph();
    ModuleTree tree = new ModuleTree(problem.objective(), problem.outerUse(), graph.size + 8);
    int[] home = new int[graph.size];
    double rootUse = 0;
    for (int item = 0; item < graph.size; item++) {
      double boundary = graph.boundary[item];
      home[item] = tree.add(ROOT, !graph.itemsAreModules);
      tree.change(home[item], boundary, boundary + graph.wordRate[item], graph.imbalance[item]);
      rootUse += boundary;
    }
    tree.change(ROOT, 0, rootUse, 0);
    return new Solution(graph, tree, home);
  }

  /** All nodes in one module. */
  static Solution oneModule(Problem problem) {
    int[] home = new int[problem.graph().size];
    Arrays.fill(home, 1);
    return measure(problem, home, new int[] {ModuleTree.NONE, ROOT});
  }

  /**
   * Works out every flow of a tree over nodes.
   *
   * @param parents each below its child's number
   */
  static Solution measure(Problem problem, int[] home, int[] parents) {
    Graph graph = problem.graph();
    int size = parents.length;
    double[] boundary = new double[size];
    double[] wordRate = new double[size];
    double[] imbalance = new double[size];
    ModuleTree tree = new ModuleTree(problem.objective(), problem.outerUse(), size + size / 8);
    for (int module = 1; module < size; module++) {
      tree.add(parents[module], false);
    }
    for (int item = 0; item < graph.size; item++) {
      int module = home[item];
      tree.setLeaf(module, true);
      boundary[module] += graph.boundary[item];
      wordRate[module] += graph.wordRate[item];
      imbalance[module] += graph.imbalance[item];
      // An arc stops being boundary at the lowest module that holds both its ends.
      for (int arc = graph.firstArc[item]; arc < graph.firstArc[item + 1]; arc++) {
        if (graph.target[arc] < item) {
          boundary[commonAncestor(parents, module, home[graph.target[arc]])] -= 2 * graph.flow[arc];
        }
      }
    }
    for (int module = size - 1; module > ROOT; module--) {
      tree.change(module, boundary[module], boundary[module] + wordRate[module], imbalance[module]);
      boundary[parents[module]] += boundary[module];
      wordRate[parents[module]] += boundary[module];
      imbalance[parents[module]] += imbalance[module];
    }
    tree.change(ROOT, 0, wordRate[ROOT], 0);
    return new Solution(graph, tree, home);
  }

  private static int commonAncestor(int[] parents, int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (one > other) {
        one = parents[one];
      } else {
        other = parents[other];
      }
    }
    return one;
  }

  double cost() {
    return tree.totalCost();
  }

  /** This solution, unless the other is truly shorter. */
  Solution orShorter(Solution other) {
    return other.cost() < cost() - 10 * CostFunction.LEAST_GAIN ? other : this;
  }

  Solution copy() {
    return new Solution(graph, tree.copy(), home.clone());
  }

  /** Drops the empty modules and numbers the rest so that parents come first. */
  void compact() {
    tree.compact(home);
  }

  boolean isAlone(int item) {
    return tree.use(home[item]) == graph.boundary[item] + graph.wordRate[item];
  }

  /** The items, grouped by the module that holds them. */
  Grouping siblings() {
    return Grouping.byLabel(home, graph.size, tree.size());
  }

  /** For each module, the steps up to it from the deepest item in it: 1 if it holds only items. */
  int[] heights() {
    int[] heights = new int[tree.size()];
    for (int lowest : home) {
      int height = 1;
      for (int step = lowest; step >= ROOT && heights[step] < height; step = tree.parent(step)) {
        heights[step] = height++;
      }
    }
    return heights;
  }

  /** Puts some items, which lay under one module, into a compact solution made for them alone. */
  void graft(int module, int[] items, Solution part) {
    tree.setLeaf(module, false);
    tree.change(module, 0, part.tree.use(ROOT) - tree.use(module), 0);
    hang(module, items, part);
  }

  /** The same for all of a module's items, but what the part's root holds takes its place. */
  void replace(int module, int[] items, Solution part) {
    int parent = tree.parent(module);
    tree.change(parent, 0, part.tree.use(ROOT) - 2 * tree.boundary(module), 0);
    tree.empty(module);
    hang(parent, items, part);
  }

  private void hang(int module, int[] items, Solution part) {
    ModuleTree branch = part.tree;
    int[] number = new int[branch.size()];
    number[ROOT] = module;
    for (int child = 1; child < number.length; child++) {
      number[child] = tree.add(number[branch.parent(child)], branch.isLeaf(child));
      tree.change(
          number[child], branch.boundary(child), branch.use(child), branch.imbalance(child));
    }
    for (int index = 0; index < items.length; index++) {
      home[items[index]] = number[part.home[index]];
    }
  }
}
