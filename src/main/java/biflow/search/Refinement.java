package biflow.search;

import static biflow.search.ModuleTree.ROOT;

import java.util.List;
import java.util.function.Supplier;

/**
 * One round of the effort that is worth spending on a grid point's winner but not on every trial.
 */
final class Refinement {
  // A small graph has few regions, so one pass gives it few chances, and costs next to nothing.
  private static final int ARCS_FOR_ONE_MORE_PASS = 2000;
  private static final int MOST_PASSES = 4;
  private static final int COOLING_STEPS = 3;
  private static final double HOTTEST_SOFTENING = 0.95;

  private final SearchSteps tools;
  private final ModeSearch search;
  private final RegionSearch regions;

  Refinement(SearchSteps tools, ModeSearch search) {
    this.tools = tools;
    this.search = search;
    regions = new RegionSearch(tools);
  }

  /** Never lengthens the winner, which it may change in place. */
  Solution run(Solution winner, List<Supplier<Solution>> neighbours) {
    int passes = Math.min(MOST_PASSES, 1 + ARCS_FOR_ONE_MORE_PASS / (winner.graph.arcCount() + 1));
    Solution best = winner;
    for (int pass = 0; pass < passes; pass++) {
      best = pass(best, neighbours);
    }
    return best;
  }

  private Solution pass(Solution winner, List<Supplier<Solution>> neighbours) {
    regions.challenge(winner, (region, items) -> rebuild(region));
    Solution annealed = anneal(winner.copy());
    Solution best = winner.orShorter(annealed);
    int donor = tools.random.below(2 * neighbours.size());
    if (donor < neighbours.size()) {
      borrow(best, neighbours.get(donor).get());
    } else {
      borrow(best, best == winner ? annealed : winner);
    }
    search.improve(best);
    return best;
  }

  private Solution rebuild(Problem region) {
    CostFunction start =
        search.gentleStart(region.objective()).withEntryBias(tools.random.between(-2, 1));
    return search.build(region, start);
  }

  private Solution anneal(Solution solution) {
    CostFunction objective = solution.tree.objective();
    double heat = tools.random.between(0.8, 2);
    for (int step = COOLING_STEPS; step >= 0; step--) {
      double share = (double) step / COOLING_STEPS;
      solution.tree.reprice(objective.softened(1 - (1 - HOTTEST_SOFTENING) * share));
      tools.moving.setHeat(heat * share);
      search.improve(solution);
    }
    return solution;
  }

  // Offers each region the arrangement that the donor has for the same items.
  private void borrow(Solution solution, Solution donor) {
    Branch.Cutter cutter = new Branch.Cutter(donor);
    regions.challenge(
        solution,
        (region, items) -> {
          Branch branch = cutter.above(items, ROOT);
          Solution part = Solution.measure(region, branch.home, branch.parents);
          Pruning.prune(part);
          search.improve(part);
          return part;
        });
  }
}
