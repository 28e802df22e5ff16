package biflow.cluster;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.SETTINGS;
import static biflow.sweep.Engines.end;
import static biflow.sweep.Engines.submit;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.FailureException;
import biflow.Version;
import biflow.assessment.NullModel;
import biflow.landscape.SweepSettings;
import biflow.sweep.EngineSettings;
import biflow.sweep.Engines;
import biflow.sweep.Sweep;
import biflow.sweep.SweepEngine;
import biflow.sweep.WorkerNode;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.worker.Search;
import biflow.wire.AssessmentMessages;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ClusterEngineTest {
  @Test
  void oneSoundWorkerCarriesASweepPastOthersThatLeaveOrCannotHelp() {
    AtomicBoolean holding = new AtomicBoolean();
    AtomicBoolean go = new AtomicBoolean();
    Search.Factory neverEnds =
        Engines.hooked(
            call -> {
              holding.set(true);
              call.holdUntil(() -> false);
            });
    try (ClusterEngine server = RunningWorker.startServer();
        var sound = RunningWorker.start(server, 2, Engines.hooked(c -> c.holdUntil(go::get)));
        var tooSmall = start(server, new EngineSettings(1, 100), Version.number());
        var outdated = start(server, EngineSettings.withWorkers(1), "0.0.1")) {
      Sweep sweep;
      try (var leaving = RunningWorker.start(server, 3, neverEnds)) {
        waitUntil(() -> server.metrics().workers() == 6);
        sweep = submit(server, NETWORK, SETTINGS);
        waitUntil(holding::get);
        assertThat(leaving.returned()).isNotDone();
      }
      waitUntil(() -> server.metrics().workers() == 3);
      go.set(true);
      SweepSnapshot expected = Engines.undisturbed(NETWORK, SETTINGS);
      assertThat(end(sweep).best()).isEqualTo(expected.best());

      assertThat(server.workers()).map(WorkerNode::trialsDone).containsExactlyInAnyOrder(0L, 96L);
      assertThat(sound.returned()).isNotDone();
      assertThat(tooSmall.returned()).isNotDone();
      assertThatThrownBy(() -> outdated.returned().get(2, TimeUnit.MINUTES))
          .cause()
          .isInstanceOf(FailureException.class)
          .hasMessageContainingAll("0.0.1", Version.number(), "same release");
    }
  }

  @Test
  void aQuickSweepAndItsAssessmentAreTheSameOnRemoteWorkers() {
    SweepSettings settings =
        SETTINGS
            .withQuick(true)
            .withMarkovTime(1.5)
            .withAssessment(true)
            .withNullModel(NullModel.DEGREES)
            .withNullCopies(3);
    try (ClusterEngine server = RunningWorker.startServer();
        var worker = RunningWorker.start(server, 3, Search.OPTIMIZERS);
        SweepEngine local = SweepEngine.start(EngineSettings.withWorkers(1))) {
      Checkpoint remote = Engines.lastCheckpoint(server, NETWORK, settings);
      Checkpoint expected = Engines.lastCheckpoint(local, NETWORK, settings);

      assertThat(remote.best()).isEqualTo(expected.best());
      assertThat(remote.assessment().map(AssessmentMessages::encode))
          .isPresent()
          .isEqualTo(expected.assessment().map(AssessmentMessages::encode));
      assertThat(worker.returned()).isNotDone();
    }
  }

  private static RunningWorker start(ClusterEngine server, EngineSettings has, String version) {
    return RunningWorker.start(
        new ClusterSettings(server.address(), Optional.empty(), false),
        new WorkerSetup(has, Search.OPTIMIZERS, version));
  }
}
