package biflow.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.landscape.Trust.Verdict;
import biflow.mapequation.Score;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TrustTest {
  @ParameterizedTest
  @CsvSource({
    "100, 40, 0.05, 0, REPEATED, false, 40 of 100 trials",
    "100, 1, 0.05, 0, UNSETTLED, true, would probably help",
    "100, 1, 0.5, 0.1, UNSETTLED, true, refinement beat it by 0.1000 bits",
    "100, 1, 0.05, 0.1, SETTLED, false, refinement beat it by 0.1000 bits",
    "100, 1, 0.01, 0, SETTLED, false, unlikely to gain",
    "100, 1, 0.0001, 0, SETTLED, false, unlikely to gain",
    "4, 4, 0, 0, TOO_FEW_TRIALS, true, With 4 trials",
    "0, 0, 0, 0, TOO_FEW_TRIALS, true, With 0 trials"
  })
  void judgesTheSpread(
      int trials,
      int reachedBest,
      double deviation,
      double refinement,
      Verdict verdict,
      boolean advised,
      String words) {
    Trust trust = trust(trials, reachedBest, deviation, refinement);
    assertThat(trust.verdict()).isEqualTo(verdict);
    assertThat(trust.moreTrialsAdvised()).isEqualTo(advised);
    assertThat(trust.explanation()).contains(words);
    assertThat(trust.refinementGain()).isCloseTo(refinement, within(1e-12));
  }

  @ParameterizedTest(name = "{0} trials and a last gain of {1} beside 2.1 bits: {2}")
  @CsvSource({
    "100, 0.02, MORE_REFINEMENT",
    "1, 0.02, MORE_REFINEMENT",
    "100, 0.005, NOTHING",
    "1, 0.005, NOTHING"
  })
  void aRefinedPointIsJudgedByItsLastRound(int trials, double lastGain, Trust.Advice advice) {
    Trust trust = trust(trials, 1, 0.05, 0.1, new Convergence(3, lastGain));
    assertThat(trust.advice()).isEqualTo(advice);
    assertThat(trust.moreTrialsAdvised()).isFalse();
    assertThat(trust.explanation()).contains("Round 3 of refinement");
  }

  @Test
  void theLikelyGainIsWhatTenTimesTheNormalDrawsGive() {
    Random random = new Random(1);
    double gain = 0;
    for (int repeat = 0; repeat < 400; repeat++) {
      gain += (shortestOf(100, random) - shortestOf(1000, random)) / 400;
    }
    assertThat(trust(100, 1, 1, 0).likelyGain()).isCloseTo(gain, within(0.12));
  }

  private static double shortestOf(int draws, Random random) {
    double shortest = Double.MAX_VALUE;
    for (int draw = 0; draw < draws; draw++) {
      shortest = Math.min(shortest, random.nextGaussian());
    }
    return shortest;
  }

  private static Trust trust(int trials, int reachedBest, double deviation, double refinement) {
    return trust(trials, reachedBest, deviation, refinement, Convergence.UNREFINED);
  }

  private static Trust trust(
      int trials, int reachedBest, double deviation, double refinement, Convergence convergence) {
    return Trust.of(
        new PointSummary(
            SweepSettings.defaults().grid().get(0),
            new Score(5 - refinement, 7, 4, 2, 9, 9),
            new TrialSpread(
                trials, reachedBest, 5, 5 + 2 * deviation, 5 + 4 * deviation, deviation),
            convergence));
  }
}
