package biflow.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.testing.PlantedNetwork;
import biflow.testing.RandomNetworks;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** After every kind of move, the cost that the search tracks equals a fresh one. */
class MovesTest {
  private final SearchSteps tools = new SearchSteps();

  private Problem problem(long seed, double information) {
    tools.random.reseed(seed);
    return items(seed).problem(objective(seed, information));
  }

  private static ItemMap items(long seed) {
    return SearchSpace.of(network(seed)).items(objective(seed, 0));
  }

  private static Objective objective(long seed, double information) {
    double markovTime = new double[] {1, 0.4, 2.5}[Math.floorMod(seed, 3)];
    return new Objective(NodeTypeMemory.ofInformation(information), markovTime);
  }

  private static Network network(long seed) {
    return seed % 2 == 0
        ? RandomNetworks.network(new Random(seed), 120)
        : PlantedNetwork.generate(new PlantedNetwork.Shape(60, 90, 260, 2, 4, 0.15, true), seed)
            .network();
  }

  @Property(seed = "5", tries = 60)
  void flatSteps(@ForAll long seed, @ForAll @DoubleRange(max = 1) double information) {
    Problem problem = problem(seed, information);
    Solution solution = Solution.singletons(problem);

    check(problem, solution, s -> tools.moving.settle(s, tools.flatMover));
    check(problem, solution, s -> tools.groups.moveModules(s, tools.flatMover));
    check(problem, solution, s -> tools.groups.moveClustersUpToModules(s, tools.flatMover));
    check(problem, solution, regionsRebuiltBy(new FlatSearch(tools)));
  }

  @Property(seed = "6", tries = 60)
  void treeSteps(@ForAll long seed, @ForAll @DoubleRange(max = 1) double information) {
    Problem problem = problem(seed, information);
    Solution solution = Solution.oneModule(problem);
    TreeSearch search = new TreeSearch(tools);

    check(problem, solution, new Layering(tools, new FlatSearch(tools))::deepen);
    check(problem, solution, s -> tools.moving.settle(s, tools.treeMover));
    check(problem, solution, s -> tools.groups.moveClustersUpToModules(s, tools.treeMover));
    check(problem, solution, Pruning::prune);
    check(problem, solution, search::improve);
    check(problem, solution, regionsRebuiltBy(search));
  }

  @Property(seed = "7", tries = 40)
  void aSingleMoveCostsNoMoreThanItWasAllowed(
      @ForAll long seed, @ForAll @DoubleRange(max = 1) double information) {
    Problem problem = problem(seed, information);
    Solution flat = Solution.singletons(problem);
    Solution nested = Solution.singletons(problem);

    for (int move = 0; move < 300; move++) {
      int item = tools.random.below(problem.graph().size);
      double allowance = tools.random.between(-1, 2) * problem.graph().boundary[item];
      for (Solution solution : List.of(flat, nested)) {
        double before = solution.cost();
        Mover mover = solution == flat ? tools.flatMover : tools.treeMover;
        double limit = mover.move(solution, item, allowance) ? allowance : 0;
        assertThat(solution.cost() - before).isLessThan(limit + 1e-12);
      }
    }
    assertTracked(problem, flat);
    assertTracked(problem, nested);
  }

  @Property(seed = "8", tries = 30)
  void heatKeepsTheTreeSound(@ForAll long seed, @ForAll @DoubleRange(max = 1) double information) {
    Problem problem = problem(seed, information);
    TreeSearch search = new TreeSearch(tools);
    Solution solution = search.build(problem, problem.objective());

    tools.moving.setHeat(3);
    search.improve(solution);
    tools.moving.setHeat(0);

    assertTracked(problem, solution);
    Objective objective = objective(seed, information);
    Outcome outcome = new SolutionOutcome(items(seed), solution, objective);
    assertThat(Score.of(network(seed), outcome.partition(), objective).codelength())
        .isCloseTo(outcome.codelength(), within(1e-9));
  }

  @Test
  void aboveAMarkovTimeOfOneLoneSiblingsOfOneSideShareALeaf() {
    Objective objective = new Objective(NodeTypeMemory.ofInformation(1), 1.1);
    Problem problem = new ItemMap(Shapes.complete(3, 4), true).problem(objective);
    Solution solution = Solution.singletons(problem);

    check(problem, solution, Pooling::poolOneSidedLeaves);

    assertThat(solution.siblings().sizes()).containsExactlyInAnyOrder(3, 4);
  }

  @Property(seed = "9", tries = 500)
  void theFastLogarithmIsAccurate(@ForAll long seed) {
    double x = StrictMath.pow(2, new Random(seed).nextDouble(-60, 2));

    assertThat(FastLog.log2(x)).isCloseTo(Math.log(x) / Math.log(2), within(3e-14));
  }

  private Consumer<Solution> regionsRebuiltBy(ModeSearch search) {
    return solution ->
        new RegionSearch(tools)
            .challenge(solution, (region, items) -> search.build(region, region.objective()));
  }

  private static void check(Problem problem, Solution solution, Consumer<Solution> step) {
    double before = solution.cost();
    step.accept(solution);
    assertThat(solution.cost()).isLessThan(before + 1e-10);
    assertTracked(problem, solution);
  }

  private static void assertTracked(Problem problem, Solution solution) {
    Solution compact = solution.copy();
    compact.compact();
    ModuleTree fresh = Solution.measure(problem, compact.home, compact.tree.parents()).tree;

    assertThat(solution.cost()).isCloseTo(fresh.totalCost(), within(1e-12));
    for (int module = 1; module < fresh.size(); module++) {
      assertThat(compact.tree.boundary(module)).isEqualTo(fresh.boundary(module));
      assertThat(compact.tree.isLeaf(module)).isEqualTo(fresh.isLeaf(module));
      assertThat(fresh.isLeaf(fresh.parent(module))).isFalse();
    }
  }
}
