package biflow.search;

import static biflow.search.ModuleTree.ROOT;

/** One independent search from nothing. */
final class Trial {
  // On a small graph one attempt takes under a millisecond, and a few make a miss rare.
  private static final int ARCS_FOR_ONE_ATTEMPT = 1500;
  private static final int MOST_ATTEMPTS = 4;
  private static final double STRONG_CONTRAST = 0.6;
  private static final double WEAK_SAVING = 0.005;

  private Trial() {}

  static Solution run(ModeSearch search, Problem problem, SplitMix64 random) {
    CostFunction objective = problem.objective();
    Solution best = search.build(problem, search.gentleStart(objective));
    int attempts = Math.min(MOST_ATTEMPTS, ARCS_FOR_ONE_ATTEMPT / (problem.graph().arcCount() + 1));
    for (int attempt = 1; attempt < attempts; attempt++) {
      CostFunction start =
          objective.softened(random.fraction()).withEntryBias(random.between(-2, 3));
      best = best.orShorter(search.build(problem, start));
    }
    // With weak structure the modules may all run together under the softer contrast, or all stay
    // apart and barely beat the one-level code. Then the other course is worth a try.
    double totalRate = problem.graph().totalWordRate();
    if (hasGiantLeaf(best)) {
      if (objective.contrast() > STRONG_CONTRAST) {
        search.improve(best);
        best = best.orShorter(search.build(problem, objective.softened(0.95)));
      }
    } else if (best.cost()
        > objective.oneLevel(totalRate) - WEAK_SAVING * objective.nodeScale() * totalRate) {
      Solution whole = Solution.oneModule(problem);
      search.improve(whole);
      best = best.orShorter(whole);
    }
    return best;
  }

  private static boolean hasGiantLeaf(Solution solution) {
    ModuleTree tree = solution.tree;
    double half = solution.graph.totalWordRate() / 2;
    for (int module = ROOT + 1; module < tree.size(); module++) {
      if (tree.isLeaf(module) && tree.use(module) - tree.boundary(module) > half) {
        return true;
      }
    }
    return false;
  }
}
