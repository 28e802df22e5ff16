package biflow.search;

/** The search for one layer of modules. */
final class FlatSearch implements ModeSearch {
  private static final int MOST_ROUNDS = 3;

  private final SearchSteps tools;

  FlatSearch(SearchSteps tools) {
    this.tools = tools;
  }

  @Override
  public CostFunction gentleStart(CostFunction objective) {
    return objective
        .softened(tools.random.between(0.65, 0.85))
        .withEntryBias(tools.random.between(-0.3, 0.3));
  }

  @Override
  public Solution build(Problem problem, CostFunction start) {
    Solution solution = growWithDenseBlocks(problem.under(start));
    double worthAnotherRound = worthAnotherRound(problem.graph());
    tools.moving.settle(solution, tools.flatMover);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = solution.cost();
      moveGroups(solution);
      double gain = before - solution.cost();
      solution.tree.reprice(problem.objective());
      before = solution.cost();
      tools.moving.settle(solution, tools.flatMover);
      if (gain + before - solution.cost() < worthAnotherRound) {
        break;
      }
    }
    Pooling.poolOneSidedLeaves(solution);
    return solution;
  }

  // The gain that earns another round: from 0.01 bits to 0.04, the more the dearer a round is.
  private static double worthAnotherRound(Graph graph) {
    return Math.max(0.01, Math.min(0.04, 3e-7 * graph.arcCount())) * graph.totalWordRate();
  }

  /** Grows modules from single items, quickly and roughly. */
  Solution grow(Problem problem) {
    Solution solution = Solution.singletons(problem);
    tools.moving.settleRoughly(solution, tools.flatMover);
    tools.groups.moveModules(solution, tools.flatMover);
    return solution;
  }

  /**
   * The same for a first solution. With any contrast, pairing two nodes of a dense block costs more
   * than their one link saves, so the block would never form; without contrast it costs nothing.
   */
  Solution growWithDenseBlocks(Problem problem) {
    Solution solution = Solution.singletons(problem);
    tools.moving.settleRoughly(solution, tools.flatMover);
    if (problem.objective().contrast() > 0) {
      solution.tree.reprice(problem.objective().softened(0));
      tools.moving.settleFrom(solution, tools.flatMover, solution::isAlone);
      solution.tree.reprice(problem.objective());
    }
    tools.groups.moveModules(solution, tools.flatMover);
    return solution;
  }

  @Override
  public void improve(Solution solution) {
    tools.moving.settle(solution, tools.flatMover);
    moveGroups(solution);
  }

  private void moveGroups(Solution solution) {
    Pooling.poolOneSidedLeaves(solution);
    tools.groups.moveClustersUpToModules(solution, tools.flatMover);
  }
}
