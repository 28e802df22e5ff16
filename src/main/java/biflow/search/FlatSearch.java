package biflow.search;

/** The search for one layer of modules. */
final class FlatSearch implements ModeSearch {
  private final Toolkit tools;

  FlatSearch(Toolkit tools) {
    this.tools = tools;
  }

  @Override
  public Objective gentleStart(Objective objective) {
    return objective
        .softened(tools.dice.between(0.65, 0.85))
        .withToll(tools.dice.between(-0.3, 0.3));
  }

  @Override
  public Solution build(Problem problem, Objective start) {
    Solution solution = grow(problem.under(start));
    improve(solution);
    solution.tree.reprice(problem.objective());
    improve(solution);
    tools.moving.settle(solution, tools.flatMover);
    return solution;
  }

  /** Grows modules from single items, quickly and roughly. */
  Solution grow(Problem problem) {
    Solution solution = Solution.singletons(problem);
    tools.moving.settle(solution, tools.flatMover);
    tools.groups.moveModules(solution, tools.flatMover);
    return solution;
  }

  @Override
  public void improve(Solution solution) {
    tools.moving.settle(solution, tools.flatMover);
    tools.groups.moveClustersUpToModules(solution, tools.flatMover);
  }
}
