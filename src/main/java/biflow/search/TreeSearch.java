package biflow.search;

import static biflow.search.ModuleTree.ROOT;
import static biflow.search.Objective.book;

/** The search for nested modules. */
final class TreeSearch {
  private final Toolkit tools;
  private final FlatSearch flat;

  TreeSearch(Toolkit tools, FlatSearch flat) {
    this.tools = tools;
    this.flat = flat;
  }

  /** Moves nodes, then ever larger clusters of them, then leaves, then ever higher modules. */
  void cycle(ModuleTree tree, Graph graph, int[] home) {
    tools.treeMover.settle(tree, graph, home, true);
    Grouping leaves = Grouping.byLabel(home, graph.size, tree.size());
    if (leaves.count == graph.size) {
      climb(tree, graph, home, leaves);
      return;
    }
    Grouping clusters = tools.clustering.within(tree, graph, home, home);
    if (clusters.count > 0.85 * graph.size) {
      clusters = leaves;
    }
    int[] coarseHome = clusters.lift(home);
    cycle(tree, tools.contraction.join(graph, clusters), coarseHome);
    clusters.project(coarseHome, home);
  }

  void climbFromLeaves(ModuleTree tree, Graph graph, int[] home) {
    climb(tree, graph, home, Grouping.byLabel(home, graph.size, tree.size()));
  }

  private void climb(ModuleTree tree, Graph graph, int[] home, Grouping leaves) {
    Graph modules =
        (leaves.count == graph.size ? graph : tools.contraction.join(graph, leaves)).asModules();
    int[] leafOf = leaves.lift(home);
    int[] parentOf = new int[leafOf.length];
    for (int item = 0; item < leafOf.length; item++) {
      parentOf[item] = tree.parent(leafOf[item]);
    }
    improveAbove(tree, modules, parentOf, 0);
    for (int item = 0; item < leafOf.length; item++) {
      tree.setParent(leafOf[item], parentOf[item]);
    }
  }

  // The items are modules.
  void improveAbove(ModuleTree tree, Graph graph, int[] home, int height) {
    moveModules(tree, graph, home);
    deepen(tree, graph, home, false, false);
    boolean[] lowest = lowest(tree, home);
    if (lowest[ROOT]) {
      return;
    }
    int size = tree.size();
    int[] label = new int[graph.size];
    for (int item = 0; item < graph.size; item++) {
      label[item] = lowest[home[item]] ? home[item] : size + item;
    }
    Grouping promoted = Grouping.byLabel(label, graph.size, size + graph.size);
    int[] coarseLabel = promoted.lift(label);
    int[] coarseHome = promoted.lift(home);
    for (int item = 0; item < promoted.count; item++) {
      if (coarseLabel[item] < size) {
        coarseHome[item] = tree.parent(coarseLabel[item]);
      }
    }
    improveAbove(tree, tools.contraction.join(graph, promoted).asModules(), coarseHome, height + 1);
    for (int item = 0; item < graph.size; item++) {
      int newParent = coarseHome[promoted.groupOf[item]];
      if (label[item] < size) {
        tree.setParent(label[item], newParent);
      } else {
        home[item] = newParent;
      }
    }
  }

  private void moveModules(ModuleTree tree, Graph graph, int[] home) {
    tools.treeMover.settle(tree, graph, home, false);
    Grouping clusters = tools.clustering.within(tree, graph, home, home);
    if (clusters.count < 0.85 * graph.size) {
      int[] coarseHome = clusters.lift(home);
      moveModules(tree, tools.contraction.join(graph, clusters), coarseHome);
      clusters.project(coarseHome, home);
    }
  }

  // The modules that hold items and no other module with items.
  private static boolean[] lowest(ModuleTree tree, int[] home) {
    boolean[] lowest = new boolean[tree.size()];
    boolean[] above = new boolean[tree.size()];
    for (int module : home) {
      lowest[module] = !above[module];
      for (int step = tree.parent(module); step >= ROOT && !above[step]; step = tree.parent(step)) {
        above[step] = true;
        lowest[step] = false;
      }
    }
    return lowest;
  }

  /** Puts a new layer of modules between each lowest module and its items, where that pays. */
  void deepen(ModuleTree tree, Graph graph, int[] home, boolean itemsAreNodes, boolean force) {
    boolean[] lowest = lowest(tree, home);
    Grouping siblings = Grouping.byLabel(home, graph.size, tree.size());
    Grouping.Members members = siblings.members();
    int[] position = new int[graph.size];
    for (int group = 0; group < siblings.count; group++) {
      int module = home[members.items[members.first[group]]];
      if (members.count(group) < (itemsAreNodes ? 2 : 3) || !lowest[module]) {
        continue;
      }
      int[] items = members.of(group);
      Graph inside = tools.contraction.extract(graph, items, siblings.groupOf, position);
      double outerUse = tree.use(module);
      for (double rate : inside.wordRate) {
        outerUse -= rate;
      }
      Solution layer = flat.grow(tree.objective, inside, outerUse);
      layer.tree.compact(layer.home);
      if (!itemsAreNodes) {
        for (int child = 1; child < layer.tree.size(); child++) {
          layer.tree.setLeaf(child, false);
        }
        Pruning.dissolve(layer.tree, layer.home);
      }
      if (force || layer.cost() < book(tree.use(module)) - 10 * Objective.LEAST_GAIN) {
        graft(tree, module, layer, items, home);
      }
    }
  }

  // Puts the modules of a compact solution for some items under the module that held those items.
  private static void graft(ModuleTree tree, int module, Solution part, int[] items, int[] home) {
    int[] number = new int[part.tree.size()];
    number[ROOT] = module;
    for (int child = 1; child < number.length; child++) {
      number[child] = tree.add(number[part.tree.parent(child)], part.tree.isLeaf(child));
      tree.change(
          number[child],
          part.tree.boundary(child),
          part.tree.use(child),
          part.tree.imbalance(child));
    }
    tree.change(module, 0, part.tree.use(ROOT) - tree.use(module), 0);
    tree.setLeaf(module, false);
    for (int index = 0; index < items.length; index++) {
      home[items[index]] = number[part.home[index]];
    }
  }
}
