package biflow.search;

import static biflow.search.ModuleTree.ROOT;

/**
 * Tries another arrangement for every region of a solution and keeps each one that is shorter. On a
 * large network a whole rival solution is better in some places and worse in others; region by
 * region, only the gains are kept.
 */
final class RegionSearch {
  private static final int SMALLEST = 16;
  private static final int LARGEST = 8000;
  private static final double LARGEST_SHARE = 0.67;

  /** Proposes an arrangement for the items of one region. */
  interface Rival {
    Solution propose(Problem region, int[] items);
  }

  private final SearchSteps tools;

  RegionSearch(SearchSteps tools) {
    this.tools = tools;
  }

  void challenge(Solution solution, Rival rival) {
    solution.compact();
    double largest = Math.max(SMALLEST, Math.min(LARGEST, solution.graph.size * LARGEST_SHARE));
    int size = (int) (SMALLEST * StrictMath.pow(largest / SMALLEST, tools.random.fraction()));
    int mark = tools.contraction.mark();
    Regions regions = Regions.of(solution, size, tools);
    tools.contraction.release(mark);
    Grouping.Members members = regions.grouping.members();
    Branch.Cutter cutter = new Branch.Cutter(solution);
    for (int region = 0; region < regions.grouping.count; region++) {
      if (members.count(region) > 2) {
        int[] items = members.of(region);
        Graph inside = tools.contraction.extract(solution.graph, items, regions.grouping.groupOf);
        challenge(solution, cutter.above(items, regions.parents[region]), inside, items, rival);
        tools.contraction.release(mark);
      }
    }
  }

  private static void challenge(
      Solution solution, Branch branch, Graph inside, int[] items, Rival rival) {
    ModuleTree tree = solution.tree;
    int parent = branch.modules[ROOT];
    double outerUse = tree.use(parent);
    double cost = CostFunction.book(outerUse);
    for (int index = 1; index < branch.modules.length; index++) {
      cost += tree.cost(branch.modules[index]);
      outerUse -= branch.parents[index] == ROOT ? tree.boundary(branch.modules[index]) : 0;
    }
    Solution proposal = rival.propose(new Problem(inside, outerUse, tree.objective()), items);
    proposal.compact();
    if (proposal.cost() < cost - 10 * CostFunction.LEAST_GAIN) {
      for (int index = 1; index < branch.modules.length; index++) {
        tree.empty(branch.modules[index]);
      }
      solution.graft(parent, items, proposal);
    }
  }
}
