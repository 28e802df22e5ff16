package biflow.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.landscape.Convergence;
import biflow.landscape.SweepSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

final class RefinementPlanTest {
  private static final SweepSettings QUICK = SweepSettings.defaults().withQuick(true);

  @Property(tries = 100, seed = "1")
  void everyPointGetsTheRoundsThatWereAskedForWhateverItGains(@ForAll long seed) {
    Random random = new Random(seed);
    int rounds = random.nextInt(12);
    SweepSettings settings =
        SweepSettings.defaults()
            .withMemories(SweepSettings.defaults().memories().subList(0, 1 + random.nextInt(21)))
            .withQuick(random.nextBoolean())
            .withRefinementRounds(rounds);

    List<Convergence> end = run(settings, index -> random.nextInt(3) * random.nextDouble());

    assertThat(end).allMatch(point -> point.rounds() == rounds);
    assertThat(new RefinementPlan(settings).mostRefinements()).isEqualTo(rounds * end.size());
  }

  @Test
  void aQuickSweepEndsAfterOneRoundThatGainsNothing() {
    assertThat(run(QUICK, index -> 0)).allMatch(point -> point.rounds() == 1);
  }

  @Test
  void aQuickSweepSpendsItsBoundedWorkWhereTheGainsAre() {
    List<Convergence> end = run(QUICK, index -> index < 21 ? 0.01 * (index + 1) : 0.001);

    assertThat(end.stream().mapToInt(Convergence::rounds).sum())
        .isEqualTo(new RefinementPlan(QUICK).mostRefinements());
    assertThat(end).allMatch(point -> point.rounds() >= 1);
    assertThat(end.get(20).rounds()).isGreaterThan(end.get(41).rounds() + 2);
  }

  @Test
  void aDefaultSweepRefinesMostlyInItsOpeningAndKeepsARoundForTheTrials() {
    RefinementPlan plan = new RefinementPlan(SweepSettings.defaults());
    List<Convergence> state = new ArrayList<>(Collections.nCopies(42, Convergence.UNREFINED));
    for (int steps = 0; steps < plan.mostRefinements(); steps++) {
      for (int index : plan.openingStep(state)) {
        state.set(index, new Convergence(state.get(index).rounds() + 1, 0.01 * index));
      }
    }

    assertThat(state.stream().mapToInt(Convergence::rounds).sum()).isEqualTo(5 * 42);
    assertThat(plan.closingStep(state)).hasSize(42);
  }

  @Test
  void aStepOfTheOpeningIsWideButHasNoNeighbours() {
    List<Integer> step =
        new RefinementPlan(QUICK).openingStep(Collections.nCopies(42, Convergence.UNREFINED));

    assertThat(step).hasSize(14).noneMatch(index -> index != 20 && step.contains(index + 1));
  }

  private static List<Convergence> run(SweepSettings settings, IntToDoubleFunction gain) {
    RefinementPlan plan = new RefinementPlan(settings);
    List<Convergence> state =
        new ArrayList<>(Collections.nCopies(settings.grid().size(), Convergence.UNREFINED));
    for (int steps = 0; steps <= plan.mostRefinements(); steps++) {
      List<Integer> opening = plan.openingStep(state);
      for (int index : opening.isEmpty() ? plan.closingStep(state) : opening) {
        state.set(index, new Convergence(state.get(index).rounds() + 1, gain.applyAsDouble(index)));
      }
    }
    return state;
  }
}
