package biflow.sweep;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.SETTINGS;
import static biflow.sweep.Engines.end;
import static biflow.sweep.Engines.submit;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.heap.HeapAccount;
import biflow.heap.NetworkSize;
import biflow.heap.NoRoomException;
import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.sweep.state.SweepJournal;
import biflow.testing.PlantedNetwork;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/** Several sweeps on one engine. */
class SharingTest {
  @Test
  void aSmallSweepPassesALargeOneWhoseTrialsHoldEveryWorker() {
    Network large = PlantedNetwork.generate(PlantedNetwork.Shape.withLinks(24_000), 1).network();
    try (SweepEngine engine =
        Engines.start(2, call -> call.holdUntil(() -> !call.network().equals(large)))) {
      Sweep slow = submit(engine, large, SETTINGS);
      waitUntil(() -> engine.metrics().busyWorkers() == 2);
      assertThat(end(submit(engine, NETWORK, SETTINGS)).status().state())
          .isEqualTo(SweepState.COMPLETE);
      assertThat(slow.snapshot().status().trialsDone()).isZero();
    }
  }

  @Test
  void aShortSweepPassesAnEndlessOneOnOneWorker() {
    try (SweepEngine engine = Engines.start(1, call -> {})) {
      Sweep endless = submit(engine, NETWORK, SETTINGS.withTrials(Integer.MAX_VALUE));
      waitUntil(() -> endless.snapshot().status().trialsDone() > 0);
      assertThat(end(submit(engine, NETWORK, SETTINGS.withTrials(2))).status().state())
          .isEqualTo(SweepState.COMPLETE);
      assertThat(endless.snapshot().status().state()).isEqualTo(SweepState.SEARCHING);
    }
  }

  @Test
  void sweepsThatDoNotFitTogetherQueueUnloaded() {
    long one = EngineSettings.withWorkers(1).bytesNeeded(NetworkSize.of(NETWORK), SETTINGS);
    AtomicBoolean go = new AtomicBoolean();
    AtomicBoolean loaded = new AtomicBoolean();
    MemoryJournal journal = new MemoryJournal();
    try (SweepEngine engine =
        Engines.start(new EngineSettings(1, one * 3 / 2), call -> call.holdUntil(go::get), "")) {
      Sweep first = submit(engine, NETWORK, SETTINGS);
      Sweep second = submit(engine, NETWORK, SETTINGS);
      Sweep third =
          engine.submit(
              new SweepJob(
                  "third",
                  SETTINGS,
                  NetworkSize.of(NETWORK),
                  0,
                  () -> {
                    loaded.set(true);
                    return NETWORK;
                  },
                  journal));
      waitUntil(() -> engine.metrics().equals(new EngineMetrics(2, 1, 1, 1, 0, 0, one)));
      assertThat(second.snapshot().status().state()).isEqualTo(SweepState.QUEUED);
      assertThat(second.snapshot().status().message()).contains("memory");

      third.cancel();
      assertThat(end(third).status().state()).isEqualTo(SweepState.CANCELLED);
      assertThat(journal.endedUnloaded).isEqualTo(SweepState.CANCELLED);
      go.set(true);
      assertThat(end(second).best()).hasSize(8).isEqualTo(end(first).best());
      assertThat(loaded).isFalse();
    }
  }

  @Test
  void aSweepThatWaitsForACallsMemoryStartsWhenThatIsFreed() {
    EngineSettings settings = new EngineSettings(1, 64 << 20);
    try (SweepEngine engine = Engines.start(settings, call -> {}, "")) {
      HeapAccount.Lease upload = settings.heap().lease(HeapAccount.Use.CALL);
      upload.growTo(settings.heap().capacity());
      Sweep sweep = submit(engine, NETWORK, SETTINGS.withTrials(1));
      waitUntil(() -> sweep.snapshot().status().message().contains("memory"));
      upload.close();
      assertThat(end(sweep).status().state()).isEqualTo(SweepState.COMPLETE);
    }
  }

  @Test
  void aSweepThatFindsTheHeapFullAsItLoadsWaitsAndGoesOn() {
    AtomicBoolean full = new AtomicBoolean(true);
    Callable<Network> load =
        () -> {
          if (full.get()) {
            throw new OutOfMemoryError("Java heap space");
          }
          return NETWORK;
        };
    try (SweepEngine engine = Engines.start(1, call -> {})) {
      Sweep sweep =
          engine.submit(
              new SweepJob(
                  "test",
                  SETTINGS.withTrials(1),
                  NetworkSize.of(NETWORK),
                  0,
                  load,
                  SweepJournal.NONE));
      waitUntil(() -> sweep.snapshot().status().message().contains("out of memory"));
      assertThat(sweep.snapshot().status().state()).isEqualTo(SweepState.QUEUED);
      full.set(false);
      assertThat(end(sweep).status().state()).isEqualTo(SweepState.COMPLETE);
    }
  }

  @Test
  void aSweepWithoutWorkersSaysSo() {
    try (SweepEngine engine = Engines.start(0, call -> {})) {
      Sweep sweep = submit(engine, NETWORK, SETTINGS);
      waitUntil(() -> sweep.snapshot().status().state() == SweepState.SEARCHING);
      assertThat(sweep.snapshot().status().message()).isEqualTo("waiting for a worker to join");
    }
  }

  @Test
  void aSweepThatCanNeverFitSaysWhatItNeeds() {
    assertThatThrownBy(
            () ->
                new EngineSettings(2, 100 << 20)
                    .requireRoomFor(new NetworkSize(2_000_000, 5_000_000, 0), SETTINGS))
        .isInstanceOf(NoRoomException.class)
        .hasMessageMatching(".*needs about \\d+ MiB.* 92 MiB are available.*-Xmx\\d+m.*");
  }

  @Test
  void laterSweepsPassAWaitingOneButCannotStarveIt() {
    // A quarter of so small an account is kept for calls.
    HeapAccount heap = new HeapAccount(133);
    MemoryQueue queue = new MemoryQueue(heap);
    queue.add(1, 50);
    queue.add(2, 80);
    queue.add(3, 15);
    assertThat(queue.admit()).containsExactly(1L, 3L);
    queue.add(4, 15);
    queue.add(5, 5);
    assertThat(queue.admit()).containsExactly(5L);
    queue.remove(1);
    assertThat(queue.admit()).containsExactly(2L);
    assertThat(heap.lentTo(HeapAccount.Use.SWEEP)).isEqualTo(100);
  }
}
