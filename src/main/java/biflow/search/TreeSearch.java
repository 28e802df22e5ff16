package biflow.search;

import static biflow.search.ModuleTree.ROOT;

import java.util.Arrays;

/** The search for nested modules. It works up from the nodes, through the leaves, to the root. */
final class TreeSearch implements ModeSearch {
  private static final double ALMOST_TRUE_CONTRAST = 0.99;

  /** Levels are stacked under the root while each gains this share of the root's use rate. */
  private static final double STACKING_GAIN = 1e-2;

  private final SearchSteps tools;
  private final FlatSearch flat;
  private final Layering layering;

  TreeSearch(SearchSteps tools) {
    this.tools = tools;
    flat = new FlatSearch(tools);
    layering = new Layering(tools, flat);
  }

  @Override
  public CostFunction gentleStart(CostFunction objective) {
    return objective
        .softened(tools.random.between(0.85, 0.95))
        .withEntryBias(tools.random.between(-3.5, 0));
  }

  @Override
  public Solution build(Problem problem, CostFunction start) {
    Solution solution = flat.growWithDenseBlocks(problem.under(start));
    solution.tree.reprice(start.withEntryBias(0));
    improveAboveLeaves(solution);
    Pruning.prune(solution);
    tools.moving.settle(solution, tools.treeMover);
    // With contrast, single nodes gain by standing apart. Without, splitting by clusters gains
    // nearly as much, and the rest is taken only where it is cheap.
    boolean splitsByNodes = problem.objective().contrast() > 0 || problem.graph().isSmall();
    if (splitsByNodes) {
      layering.deepen(solution);
      solution.tree.reprice(problem.objective().softened(ALMOST_TRUE_CONTRAST));
      tools.moving.settle(solution, tools.treeMover);
    }
    moveGroups(solution);
    if (problem.objective().contrast() > 0) {
      solution.tree.reprice(problem.objective());
      layering.deepen(solution);
    }
    tools.moving.settle(solution, tools.treeMover);
    Pruning.prune(solution);
    return solution;
  }

  @Override
  public void improve(Solution solution) {
    layering.deepen(solution);
    tools.moving.settle(solution, tools.treeMover);
    moveGroups(solution);
  }

  private void moveGroups(Solution solution) {
    tools.groups.moveClustersUpToModules(
        solution, tools.treeMover, layering::deepen, this::improveAboveLeaves);
    Pruning.prune(solution);
  }

  /**
   * Treats the leaves as items, then the modules above them, and so on. Nodes stay in their leaves.
   *
   * <p>It ends with the first round among the top modules that does not pay. That they all stay put
   * cannot be waited for: under heat, one of thousands always moves. The height grows by half in
   * each round, so there are at most about log₁.₅(leaves) rounds in any case.
   */
  private void improveAboveLeaves(Solution nodes) {
    ModuleTree tree = nodes.tree;
    int mark = tools.contraction.mark();
    Grouping subtrees = nodes.siblings();
    int leaves = subtrees.count;
    int[] moduleOfItem = subtrees.lift(nodes.home);
    Solution level = asItems(nodes, subtrees, moduleOfItem);
    for (int height = 0; height <= leaves; ) {
      boolean atRoot = Arrays.stream(level.home).allMatch(module -> module == ROOT);
      double worthStacking = atRoot ? tree.totalCost() - STACKING_GAIN * tree.use(ROOT) : 0;
      if (height > 0) {
        tools.moving.settleJoined(level, tools.treeMover, subtrees);
      }
      tools.groups.moveClusters(level, tools.treeMover);
      layering.deepen(level);
      for (int item = 0; item < moduleOfItem.length; item++) {
        tree.setParent(moduleOfItem[item], level.home[item]);
      }
      if (atRoot && tree.totalCost() >= worthStacking) {
        break;
      }
      // Ever longer strides keep a very deep tree from costing a pass for each of its levels.
      int stride = 1 + height / 2;
      height += stride;
      int[] ancestors = ancestorsWithin(stride, level, moduleOfItem);
      subtrees = Grouping.byLabel(ancestors, ancestors.length, tree.size());
      moduleOfItem = subtrees.lift(ancestors);
      level = asItems(level, subtrees, moduleOfItem);
    }
    tools.contraction.release(mark);
  }

  private Solution asItems(Solution below, Grouping subtrees, int[] moduleOfItem) {
    int[] parents = new int[moduleOfItem.length];
    Arrays.setAll(parents, item -> below.tree.parent(moduleOfItem[item]));
    return new Solution(
        tools.contraction.join(below.graph, subtrees).asModules(), below.tree, parents);
  }

  // For each item, the highest module around it that is at most this far above every item in it.
  private static int[] ancestorsWithin(int stride, Solution level, int[] moduleOfItem) {
    int[] heights = level.heights();
    int[] ancestors = moduleOfItem.clone();
    for (int item = 0; item < ancestors.length; item++) {
      for (int module = level.home[item];
          module != ROOT && heights[module] <= stride;
          module = level.tree.parent(module)) {
        ancestors[item] = module;
      }
    }
    return ancestors;
  }
}
