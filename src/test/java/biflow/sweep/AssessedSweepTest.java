package biflow.sweep;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.end;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.assessment.NullModel;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.sweep.state.Checkpoint;
import biflow.wire.AssessmentMessages;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The assessment as a stage of a sweep. */
final class AssessedSweepTest {
  private static final SweepSettings SETTINGS =
      Engines.SETTINGS.withAssessment(true).withNullModel(NullModel.DEGREES).withNullCopies(3);

  private static Checkpoint expected;

  @BeforeAll
  static void runUndisturbed() {
    expected = run(1, SETTINGS, new MemoryJournal(), call -> {});
  }

  @Test
  void followsTheSearchAndLeavesItsLandscapeAlone() {
    assertThat(expected.status().state()).isEqualTo(SweepState.COMPLETE);
    assertThat(expected.status().times().assessment()).isPositive();
    assertThat(expected.assessment().orElseThrow().nullRows()).hasSize(8);
    assertThat(expected.best()).isEqualTo(Engines.undisturbed(NETWORK, Engines.SETTINGS).best());
  }

  @Test
  void isTheSameForAnyWorkersAndTheirFailures() {
    AtomicInteger searches = new AtomicInteger();
    Engines.Hook failSome =
        call -> {
          if (isProbe(call) && searches.incrementAndGet() < 200 && searches.get() % 50 == 1) {
            throw new IllegalStateException("as a test");
          }
        };
    assertSameAssessment(run(5, SETTINGS, new MemoryJournal(), failSome));
  }

  @Test
  void goesOnAfterARestartWithoutRepeatingWhatItFound() {
    AtomicInteger all = new AtomicInteger();
    run(1, SETTINGS, new MemoryJournal(), call -> all.addAndGet(isProbe(call) ? 1 : 0));
    MemoryJournal journal = new MemoryJournal();
    AtomicInteger before = new AtomicInteger();
    Engines.Hook holdHalfWay =
        call -> {
          int search = isProbe(call) ? before.incrementAndGet() : 0;
          call.holdUntil(() -> search <= all.get() / 2);
        };
    try (SweepEngine engine = Engines.start(1, holdHalfWay)) {
      engine.submit(SweepJob.of("test", NETWORK, SETTINGS, journal));
      waitUntil(() -> before.get() > all.get() / 2);
    }
    assertThat(journal.saved.status().state()).isEqualTo(SweepState.ASSESSING);
    double searchSeconds = journal.saved.status().searchSeconds();

    AtomicInteger after = new AtomicInteger();
    Checkpoint resumed = run(3, SETTINGS, journal, call -> after.addAndGet(isProbe(call) ? 1 : 0));

    assertSameAssessment(resumed);
    assertThat(after.get()).isPositive().isLessThan(all.get());
    assertThat(resumed.status().searchSeconds()).isEqualTo(searchSeconds);
  }

  @Test
  void aCancelKeepsTheLandscapeAndGivesNoVerdict() {
    MemoryJournal journal = new MemoryJournal();
    try (SweepEngine engine = Engines.start(2, call -> call.holdUntil(() -> !isProbe(call)))) {
      Sweep sweep = engine.submit(SweepJob.of("test", NETWORK, SETTINGS, journal));
      waitUntil(() -> sweep.snapshot().status().state() == SweepState.ASSESSING);
      sweep.cancel();
      assertThat(end(sweep).status().state()).isEqualTo(SweepState.CANCELLED);
    }
    assertThat(journal.saved.best()).isEqualTo(expected.best());
    assertThat(journal.saved.assessment()).isEmpty();
  }

  /** Folds and copies are other networks. */
  private static boolean isProbe(Engines.Call call) {
    return !call.network().equals(NETWORK);
  }

  private static void assertSameAssessment(Checkpoint actual) {
    assertThat(actual.best()).isEqualTo(expected.best());
    assertThat(actual.assessment().map(AssessmentMessages::encode))
        .isEqualTo(expected.assessment().map(AssessmentMessages::encode));
  }

  private static Checkpoint run(
      int workers, SweepSettings settings, MemoryJournal journal, Engines.Hook hook) {
    try (SweepEngine engine = Engines.start(workers, hook)) {
      end(engine.submit(SweepJob.of("test", NETWORK, settings, journal)));
    }
    return journal.saved;
  }
}
