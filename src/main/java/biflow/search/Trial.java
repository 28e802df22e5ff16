package biflow.search;

import static biflow.search.ModuleTree.ROOT;

/** One independent search from nothing. */
final class Trial {
  // On a small graph one attempt takes under a millisecond, and a few make a miss rare.
  private static final int ARCS_FOR_ONE_ATTEMPT = 2000;
  private static final int MOST_ATTEMPTS = 4;
  private static final double STRONG_CONTRAST = 0.6;

  // In bits saved against the one-level code.
  private static final double WEAK_SAVING = 1;
  private static final double BARE_SAVING = 0.005;

  private final ModeSearch search;
  private final FlatSearch flat;
  private final SplitMix64 random;

  Trial(SearchSteps tools, ModeSearch search) {
    this.search = search;
    flat = new FlatSearch(tools);
    random = tools.random;
  }

  Solution run(Problem problem) {
    CostFunction objective = problem.objective();
    Solution best = search.build(problem, search.gentleStart(objective));
    int attempts = Math.min(MOST_ATTEMPTS, ARCS_FOR_ONE_ATTEMPT / (problem.graph().arcCount() + 1));
    for (int attempt = 1; attempt < attempts; attempt++) {
      CostFunction start =
          objective.softened(random.fraction()).withEntryBias(random.between(-2, 3));
      best = best.orShorter(search.build(problem, start));
    }
    // With weak structure the modules may all run together as they grow, or stay in pieces.
    if (hasGiantLeaf(best)) {
      return fromSmallerModules(best, problem);
    }
    return saving(best) < WEAK_SAVING ? fromLargerModules(best, problem) : best;
  }

  private Solution fromSmallerModules(Solution first, Problem problem) {
    CostFunction objective = problem.objective();
    if (objective.contrast() > STRONG_CONTRAST) {
      search.improve(first);
    }
    CostFunction start =
        objective.softened(random.between(0.85, 0.95)).withEntryBias(random.between(-1, -0.5));
    Solution best = first.orShorter(search.build(problem, start));
    search.improve(best);
    return best;
  }

  private Solution fromLargerModules(Solution first, Problem problem) {
    Solution second =
        saving(first) < BARE_SAVING
            ? Solution.oneModule(problem)
            : flat.build(problem, flat.gentleStart(problem.objective()));
    search.improve(second);
    return first.orShorter(second);
  }

  private static double saving(Solution solution) {
    return solution.tree.objective().saving(solution.cost(), solution.graph.totalWordRate());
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
