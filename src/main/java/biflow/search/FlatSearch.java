package biflow.search;

/** The search for one layer of modules. */
final class FlatSearch implements ModeSearch {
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
    improve(solution);
    solution.tree.reprice(problem.objective());
    improve(solution);
    tools.moving.settle(solution, tools.flatMover);
    Pooling.poolOneSidedLeaves(solution);
    return solution;
  }

  /** Grows modules from single items, quickly and roughly. */
  Solution grow(Problem problem) {
    Solution solution = Solution.singletons(problem);
    tools.moving.settle(solution, tools.flatMover);
    tools.groups.moveModules(solution, tools.flatMover);
    return solution;
  }

  /**
   * The same for a first solution. With any contrast, pairing two nodes of a dense block costs more
   * than their one link saves, so the block would never form; without contrast it costs nothing.
   */
  Solution growWithDenseBlocks(Problem problem) {
    Solution solution = Solution.singletons(problem);
    tools.moving.settle(solution, tools.flatMover);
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
    Pooling.poolOneSidedLeaves(solution);
    tools.groups.moveClustersUpToModules(solution, tools.flatMover);
  }
}
