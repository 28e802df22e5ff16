package biflow.search;

import static biflow.search.Shapes.links;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Searches end after work in proportion to the network, whatever its shape. */
class HardShapesTest {
  // In passes over the links. A search that needs more is cancelled, which fails the test.
  private static final int TRIAL_PASSES = 300;
  private static final int REFINEMENT_PASSES = 1200;

  private static final List<Objective> OBJECTIVES =
      List.of(at(0, 1), at(0.5, 1), at(1, 1), at(0.9, 0.3), at(1, 3));

  private static Objective at(double information, double markovTime) {
    return new Objective(NodeTypeMemory.ofInformation(information), markovTime);
  }

  static Stream<Named<Network>> shapes() {
    return Stream.of(
        Named.of("one link", Shapes.complete(1, 1)),
        Named.of("star", Shapes.complete(1, 2000)),
        Named.of("two giant hubs", Shapes.complete(2, 2000)),
        Named.of("complete", Shapes.complete(30, 40)),
        Named.of("dense blocks", Shapes.denseBlocks(5, 20, 30)),
        Named.of("1,500 top modules", Shapes.tiedPairs(1500)),
        Named.of("3,000 components", Shapes.squares(3000)),
        Named.of("2,000 stars around a hub", Shapes.tiedStars(2000, 1)),
        Named.of("2,000 stars in a forest", Shapes.tiedStars(2000, 0)),
        Named.of("long chain", Shapes.chain(4000, k -> 1)),
        Named.of("chain of growing weights", Shapes.chain(2000, k -> StrictMath.pow(1.01, k))),
        Named.of(
            "binary tree", links(4000, k -> k / 2, k -> k % 2 * k / 4 + (1 - k % 2) * k, k -> 1)),
        Named.of("perfectly nested", Shapes.nested(70)),
        Named.of(
            "weights from 1e-300 to 1e300",
            links(900, k -> k / 3, k -> k * k % 211, k -> StrictMath.pow(10, k * 7 % 601 - 300))));
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void trialsAndRefinementEndWithASoundResult(Network network) {
    Optimizer optimizer = new Optimizer(SearchSpace.of(network));
    for (Mode mode : Mode.values()) {
      for (Objective objective : OBJECTIVES) {
        SearchSpec spec = new SearchSpec(objective, mode, 1);
        Outcome trial = optimizer.trial(spec, 0, after(TRIAL_PASSES, network));
        Outcome refined =
            optimizer.refine(
                List.of(trial.partition()), spec, 0, after(REFINEMENT_PASSES, network));
        Score score = Score.of(network, refined.partition(), objective);

        assertThat(refined.codelength())
            .isCloseTo(score.codelength(), within(1e-9))
            .isLessThan(trial.codelength() + 1e-9)
            .isBetween(0.0, score.oneLevelCodelength() + 1e-9);
      }
    }
  }

  @Test
  void topModulesThatNeverKeepStillDoNotHoldUpAHotPass() {
    Network network = Shapes.tiedPairs(3000);
    Problem problem = new ItemMap(network, true).problem(at(0.5, 1));
    SearchSteps tools = new SearchSteps();
    Solution solution = new FlatSearch(tools).grow(problem);

    tools.moving.begin(after(30, network));
    tools.moving.setHeat(2);
    new TreeSearch(tools).improve(solution);

    assertThat(solution.tree.size()).isLessThan(problem.graph().size);
  }

  private static BooleanSupplier after(int passes, Network network) {
    AtomicLong work = new AtomicLong(-LocalMoving.POLL_INTERVAL);
    return () -> work.addAndGet(LocalMoving.POLL_INTERVAL) > 2L * passes * network.linkCount();
  }
}
