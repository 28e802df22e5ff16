package biflow.sweep;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.SETTINGS;
import static biflow.sweep.Engines.end;
import static biflow.sweep.Engines.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.mapequation.Bits;
import biflow.mapequation.Objective;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.search.Outcome;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.state.SweepStatus;
import biflow.sweep.worker.Search;
import biflow.sweep.worker.TrialRank;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepResultTest {
  private static SweepEngine engine;
  private static SweepSnapshot expected;

  @BeforeAll
  static void start() {
    engine = SweepEngine.start(EngineSettings.withWorkers(5));
    expected = Engines.undisturbed(NETWORK, SETTINGS);
  }

  @AfterAll
  static void stop() {
    engine.close();
  }

  @Test
  void doesAllTheWorkAndScoresWhatItReports() {
    SweepStatus status = expected.status();
    assertThat(status.state()).isEqualTo(SweepState.COMPLETE);
    assertThat(status.trialsDone()).isEqualTo(8 * 12).isEqualTo(status.trialsTotal());
    assertThat(status.refinementsDone()).isPositive().isEqualTo(status.refinementsTotal());
    assertThat(expected.best().values()).map(PointResult::point).isEqualTo(SETTINGS.grid());
    for (PointResult result : expected.best().values()) {
      assertThat(result.score())
          .isEqualTo(Score.of(NETWORK, result.partition(), result.point().memory()));
      assertThat(result.spread().trials()).isEqualTo(12);
      assertThat(result.score().codelength()).isLessThan(result.spread().shortest() + 2e-9);
    }
  }

  @Test
  void anIndependentSweepIsTheBestOfAPlainLoopOfTrials() {
    Search search = Search.OPTIMIZERS.prepare(NETWORK).get();
    SweepSnapshot swept = end(submit(engine, NETWORK, SETTINGS.withIndependent(true).withSeed(5)));
    assertThat(swept.status().refinementsTotal()).isZero();
    assertThat(swept.best()).hasSize(8);
    for (PointResult result : swept.best().values()) {
      List<Long> ticks = new ArrayList<>();
      for (int trial = 0; trial < 12; trial++) {
        ticks.add(
            TrialRank.ticksOf(search.trial(result.point(), 5, trial, () -> false).codelength()));
      }
      int firstShortest = ticks.indexOf(ticks.stream().min(Comparator.naturalOrder()).get());
      Outcome best = search.trial(result.point(), 5, firstShortest, () -> false);
      assertThat(result.partition()).isEqualTo(best.partition());
      assertThat(result.spread().mean())
          .isCloseTo(
              ticks.stream().mapToLong(t -> t).average().orElseThrow() / 1e10, within(1e-12));
    }
  }

  @Test
  void manyWorkersAndOtherSweepsChangeNothing() {
    List<Sweep> sweeps =
        List.of(submit(engine, NETWORK, SETTINGS), submit(engine, NETWORK, SETTINGS));
    for (Sweep sweep : sweeps) {
      assertThat(end(sweep).best()).isEqualTo(expected.best());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refinementAmongTheTrialsDependsOnNoTiming(boolean quick) {
    SweepSettings settings =
        SweepSettings.defaults().withAssessment(false).withQuick(quick).withTrials(quick ? 1 : 32);
    // Trials that overtake refinement, where one worker would run them after it.
    Engines.Hook slowRefinement = call -> LockSupport.parkNanos(call.trial() ? 0 : 3_000_000);
    try (SweepEngine wide = Engines.start(24, slowRefinement)) {
      assertThat(end(submit(wide, NETWORK, settings)).best())
          .isEqualTo(Engines.undisturbed(NETWORK, settings).best());
    }
  }

  @Test
  void aMarkovTimeReachesEveryScore() {
    for (PointResult result :
        end(submit(engine, NETWORK, SETTINGS.withMarkovTime(0.5))).best().values()) {
      assertThat(result.score())
          .isEqualTo(
              Score.of(NETWORK, result.partition(), new Objective(result.point().memory(), 0.5)));
      assertThat(result.score().codelength()).isCloseTo(result.spread().shortest(), within(0.1));
    }
  }

  @Test
  void failingWorkersChangeNothing() {
    Set<List<Object>> failed = ConcurrentHashMap.newKeySet();
    Engines.Hook failOnce =
        call -> {
          if (call.number() % 3 == 0
              && failed.add(List.of(call.point(), call.trial(), call.number()))) {
            if (call.number() == 3) {
              throw new OutOfMemoryError("as a test");
            }
            throw new IllegalStateException("as a test");
          }
        };
    try (SweepEngine failing = Engines.start(3, failOnce)) {
      assertThat(end(submit(failing, NETWORK, SETTINGS)).best()).isEqualTo(expected.best());
      assertThat(failing.metrics().workRetried()).isEqualTo(failed.size()).isGreaterThan(32);
    }
  }

  @Test
  void aStalledWorkersTrialsRunElsewhereAndCountOnce() {
    AtomicBoolean stalled = new AtomicBoolean();
    AtomicBoolean refining = new AtomicBoolean();
    Engines.Hook stallOnce =
        call -> {
          if (!call.trial()) {
            refining.set(true);
          } else if (call.number() == 5 && !stalled.getAndSet(true)) {
            call.holdUntil(refining::get);
          }
        };
    try (SweepEngine stalling =
        Engines.start(EngineSettings.withWorkers(2), stallOnce, "biflow.stall-patience = 0s")) {
      assertThat(end(submit(stalling, NETWORK, SETTINGS)).best()).isEqualTo(expected.best());
      assertThat(stalling.metrics().workRetried()).isPositive();
    }
  }

  @Test
  void workThatKeepsFailingFailsItsSweepAlone() {
    Network other = scaled(2);
    Engines.Hook failAlways =
        call -> {
          if (call.network().equals(other) && call.number() == 4) {
            throw new IllegalStateException("no good");
          }
        };
    try (SweepEngine failing = Engines.start(2, failAlways)) {
      Sweep doomed = submit(failing, other, SETTINGS);
      Sweep sound = submit(failing, NETWORK, SETTINGS);
      assertThat(end(doomed).status().state()).isEqualTo(SweepState.FAILED);
      assertThat(end(doomed).status().message()).contains("failed 8 times", "no good");
      assertThat(end(sound).best()).isEqualTo(expected.best());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void extraCompressionNeverFallsAndTreesAreNeverLonger(long seed) {
    SweepSettings settings =
        SweepSettings.defaults().withTrials(1).withSeed(seed).withAssessment(false);
    Map<Integer, PointResult> best = end(submit(engine, NETWORK, settings)).best();
    for (int index = 0; index < 42; index++) {
      Score score = best.get(index).score();
      if (index % 21 > 0) {
        assertThat(score.extraCompression())
            .isGreaterThanOrEqualTo(
                best.get(index - 1).score().extraCompression() - Bits.TOLERANCE);
      }
      if (index >= 21) {
        assertThat(score.levels()).isEqualTo(2);
        assertThat(best.get(index - 21).score().codelength())
            .isLessThanOrEqualTo(score.codelength() + Bits.TOLERANCE);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 0.1, 3, 1e200})
  void scalingAllWeightsChangesNoCodeLength(double factor) {
    Map<Integer, PointResult> best = end(submit(engine, scaled(factor), SETTINGS)).best();
    expected
        .best()
        .forEach(
            (index, result) ->
                assertThat(best.get(index).score().codelength())
                    .isCloseTo(result.score().codelength(), within(1e-9)));
  }

  private static Network scaled(double factor) {
    int lefts = NETWORK.nodeCount(Side.LEFT);
    NetworkBuilder builder =
        Network.builder()
            .addNodes(Side.LEFT, lefts)
            .addNodes(Side.RIGHT, NETWORK.nodeCount(Side.RIGHT));
    for (int left = 0; left < lefts; left++) {
      for (int link = NETWORK.firstLink(left); link < NETWORK.firstLink(left + 1); link++) {
        builder.addLink(left, NETWORK.rightEnd(link) - lefts, factor * NETWORK.weight(link));
      }
    }
    return builder.build();
  }
}
