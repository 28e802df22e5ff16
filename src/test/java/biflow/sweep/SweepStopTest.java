package biflow.sweep;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.SETTINGS;
import static biflow.sweep.Engines.end;
import static biflow.sweep.Engines.submit;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.heap.NetworkSize;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.mapequation.Bits;
import biflow.mapequation.Mode;
import biflow.network.Network;
import biflow.sweep.state.SweepJournal;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.state.SweepStatus;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps that stop early, and sweeps that go on afterwards. */
class SweepStopTest {
  private static SweepSnapshot expected;

  @BeforeAll
  static void runUndisturbed() {
    expected = Engines.undisturbed(NETWORK, SETTINGS);
  }

  private static SweepJob job(SweepJournal journal) {
    return SweepJob.of("test", NETWORK, SETTINGS, journal);
  }

  // 8 seeds, 16 refinements of the opening, 88 more trials and 16 refinements of the closing.
  @ParameterizedTest(name = "quick {0}, after {1} searches")
  @CsvSource({
    "false, 3",
    "false, 8",
    "false, 13",
    "false, 70",
    "false, 112",
    "false, 117",
    "true, 3",
    "true, 8",
    "true, 13"
  })
  void goesOnFromWhereItStoppedToTheSameResult(boolean quick, int searchesFirst) {
    SweepSettings settings =
        quick ? SETTINGS.withQuick(true).withTrials(1) : SETTINGS.withRefinementRounds(4);
    MemoryJournal journal = new MemoryJournal();
    SweepJob job = SweepJob.of("test", NETWORK, settings, journal);
    AtomicInteger searches = new AtomicInteger();
    Engines.Hook holdLater =
        call -> {
          int search = searches.incrementAndGet();
          call.holdUntil(() -> search <= searchesFirst);
        };
    Sweep first;
    try (SweepEngine engine = Engines.start(1, holdLater)) {
      first = engine.submit(job);
      waitUntil(() -> searches.get() > searchesFirst && first.snapshot().status().trialsDone() > 0);
    }
    assertThatThrownBy(() -> end(first)).hasCauseInstanceOf(EngineClosedException.class);
    SweepStatus saved = journal.saved.status();
    assertThat(saved.trialsDone()).isPositive();
    assertThat(saved.refinementsDone()).isLessThan(saved.refinementsTotal());

    searches.set(0);
    try (SweepEngine engine = Engines.start(3, call -> searches.incrementAndGet())) {
      SweepSnapshot resumed = end(engine.submit(job));
      assertThat(resumed.status().searchSeconds()).isGreaterThan(saved.searchSeconds());
      assertThat(journal.saved.status()).isEqualTo(resumed.status());
      long trialsLeft = saved.trialsTotal() - saved.trialsDone();
      assertThat((long) searches.get())
          .isEqualTo(trialsLeft + resumed.status().refinementsTotal() - saved.refinementsDone());
      assertThat(resumed.best()).isEqualTo(end(submit(engine, NETWORK, settings)).best());
    }
  }

  @Test
  void aCancelFreesTheWorkersAndKeepsTheLandscapeInOrder() {
    try (SweepEngine engine = Engines.start(2, call -> call.holdUntil(() -> call.number() < 1))) {
      Sweep sweep = submit(engine, NETWORK, SETTINGS);
      waitUntil(() -> sweep.snapshot().best().size() == 8);
      sweep.cancel();
      var best = end(sweep).best();
      assertThat(end(sweep).status().trialsDone()).isEqualTo(8);
      for (int index = 0; index < 4; index++) {
        assertThat(best.get(index).score().codelength())
            .isLessThanOrEqualTo(best.get(index + 4).score().codelength() + Bits.TOLERANCE);
      }
      waitUntil(() -> engine.metrics().equals(new EngineMetrics(0, 0, 2, 0, 8, 0, 0)));
    }
  }

  @Test
  void aDefaultSweepIsRefinedLongBeforeItsTrialsAreIn() {
    SweepSettings settings = SweepSettings.defaults().withAssessment(false);
    Engines.Hook slowTrials = call -> LockSupport.parkNanos(call.trial() ? 60_000_000 : 0);
    try (SweepEngine engine = Engines.start(2, slowTrials)) {
      Sweep sweep = submit(engine, NETWORK, settings);
      waitUntil(() -> sweep.snapshot().status().refinementsDone() >= 3 * 42);
      assertThat(sweep.snapshot().status().trialsDone()).isLessThan(4200 / 2);
      assertThat(sweep.snapshot().best().values())
          .hasSize(42)
          .allMatch(point -> point.convergence().rounds() > 0);
    }
  }

  @Test
  void aCurveThatIsFetchedAmongTheTrialsDoesNotFall() {
    SweepSettings settings = SweepSettings.defaults().withTrials(2).withAssessment(false);
    try (SweepEngine engine = Engines.start(1, call -> call.holdUntil(() -> call.number() < 1))) {
      Sweep sweep = submit(engine, NETWORK, settings);
      waitUntil(() -> sweep.snapshot().best().size() == 42);
      assertThat(falls(sweep.snapshot())).as("single trials").isTrue();
      assertThat(falls(sweep.settledSnapshot())).isFalse();
    }
  }

  private static boolean falls(SweepSnapshot snapshot) {
    List<Double> curve =
        snapshot.best().values().stream().map(point -> point.score().extraCompression()).toList();
    return IntStream.range(0, 42)
        .anyMatch(
            index ->
                (index % 21 > 0 && curve.get(index) < curve.get(index - 1) - Bits.TOLERANCE)
                    || (index >= 21 && curve.get(index - 21) < curve.get(index) - Bits.TOLERANCE));
  }

  @Test
  void workFarPastItsExpectedTimeIsNamed() {
    Engines.Hook holdRefinement = call -> call.holdUntil(call::trial);
    try (SweepEngine engine =
        Engines.start(
            EngineSettings.withWorkers(1), holdRefinement, "biflow.stall-patience = 0s")) {
      Sweep sweep = submit(engine, NETWORK, SETTINGS);
      waitUntil(() -> sweep.snapshot().status().message().startsWith("the refinement at I = "));
      assertThat(sweep.snapshot().status().message()).contains("ten times as long");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTimeLimitLeavesAResultAtEveryPoint(boolean independent) {
    SweepSettings settings =
        SETTINGS.withTimeLimit(Duration.ofMillis(300)).withIndependent(independent);
    Engines.Hook holdTrees = call -> call.holdUntil(() -> call.point().mode() == Mode.TWO_LEVEL);
    try (SweepEngine engine = Engines.start(1, holdTrees)) {
      SweepSnapshot ended = end(submit(engine, NETWORK, settings));
      assertThat(ended.status().state()).isEqualTo(SweepState.TIMED_OUT);
      assertThat(ended.status().searchSeconds()).isGreaterThanOrEqualTo(0.3);
      assertThat(ended.best().values()).map(PointResult::point).isEqualTo(SETTINGS.grid());
      assertThat(ended.best().values().stream().mapToLong(r -> r.spread().trials()).sum())
          .isEqualTo(ended.status().trialsDone());
      for (int index = 0; index < 4; index++) {
        PointResult untried = ended.best().get(index);
        assertThat(untried.spread().trials()).isZero();
        double twoLevel = ended.best().get(index + 4).score().extraCompression();
        assertThat(untried.score().extraCompression())
            .isBetween(independent ? 0 : twoLevel - 1e-9, independent ? 0 : twoLevel + 1e-9);
      }
    }
  }

  @Test
  void aFullDiskPausesTheSweepUntilThereIsRoom() {
    MemoryJournal journal = new MemoryJournal();
    journal.full = true;
    AtomicBoolean go = new AtomicBoolean();
    try (SweepEngine engine =
        Engines.start(1, call -> call.holdUntil(() -> call.number() < 1 || go.get()))) {
      Sweep sweep = engine.submit(job(journal));
      waitUntil(() -> sweep.snapshot().status().message().contains("the disk is full"));
      go.set(true);
      waitUntil(() -> engine.metrics().busyWorkers() == 0);
      assertThat(engine.metrics().trialsDone()).isLessThan(96);
      journal.full = false;
      assertThat(end(sweep).best()).isEqualTo(expected.best());
      assertThat(end(sweep).status().message()).isEmpty();
    }
  }

  @Test
  void theEndIsShownOnlyOnceItIsSaved() {
    MemoryJournal journal = new MemoryJournal();
    journal.full = true;
    try (SweepEngine engine = Engines.start(1, call -> {})) {
      Sweep sweep = engine.submit(job(journal));
      waitUntil(() -> sweep.snapshot().status().message().contains("the disk is full"));
      assertThat(sweep.snapshot().status().state().hasEnded()).isFalse();
      journal.full = false;
      assertThat(end(sweep).status()).isEqualTo(journal.saved.status());
    }
  }

  @Test
  void aNetworkThatCannotBeLoadedFailsItsSweep() {
    MemoryJournal journal = new MemoryJournal();
    try (SweepEngine engine = Engines.start(1, call -> {})) {
      SweepJob job =
          new SweepJob(
              "test", SETTINGS, NetworkSize.of(NETWORK), 0, SweepStopTest::missingNetwork, journal);
      assertThat(end(engine.submit(job)).status().message()).endsWith("loaded: it is gone");
      assertThat(journal.endedUnloaded).isEqualTo(SweepState.FAILED);
    }
  }

  @Test
  void aFatalErrorLeavesNobodyWaiting() {
    MemoryJournal journal = new MemoryJournal();
    journal.fatal = true;
    AtomicBoolean broken = new AtomicBoolean();
    try (SweepEngine engine = Engines.start(1, call -> {})) {
      engine.whenBroken(() -> broken.set(true));
      assertThat(end(engine.submit(job(journal))).status().message()).contains("fatal error");
      assertThat(broken).isTrue();
    }
  }

  private static Network missingNetwork() throws IOException {
    throw new IOException("it is gone");
  }
}
