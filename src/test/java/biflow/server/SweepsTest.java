package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.ENDLESS;
import static biflow.server.Examples.SILENT;
import static biflow.server.Examples.SMALL;
import static biflow.sweep.Engines.waitUntil;
import static io.grpc.Status.Code.ALREADY_EXISTS;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.BadInputException;
import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.client.SweepInfo;
import biflow.client.SweepListener;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.sweep.EngineSettings;
import biflow.sweep.Engines;
import biflow.testing.BiflowProcess;
import biflow.v1.DeleteNetworkRequest;
import biflow.v1.ListSweepsRequest;
import biflow.v1.ListSweepsResponse;
import biflow.v1.StartSweepRequest;
import biflow.v1.Sweep;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class SweepsTest {
  private static final EngineSettings NO_WORKERS = EngineSettings.withWorkers(0);

  @TempDir Path data;

  @ParameterizedTest(name = "on disk: {0}")
  @ValueSource(booleans = {true, false})
  void sweepsAreStartedOnceListedInPagesAndDeleted(boolean onDisk) throws Exception {
    var options = RunningServer.options().engine(NO_WORKERS);
    try (RunningServer running = (onDisk ? options.data(data) : options).start()) {
      String network = Rpc.upload(running.stub, Rpc.MEADOW).getId();
      var request = StartSweepRequest.newBuilder().setNetworkId(network).putAnnotations("a", "'\0");
      List<String> newestFirst = new ArrayList<>();
      for (int sweep = 0; sweep < 5; sweep++) {
        newestFirst.add(
            0, running.stub.startSweep(request.setRequestId("r" + sweep).build()).getId());
      }
      assertThat(running.stub.startSweep(request.build()).getId()).isEqualTo(newestFirst.get(0));
      Rpc.refused(
          ALREADY_EXISTS,
          "REQUEST_ID_REUSED",
          "request_id",
          () -> running.stub.startSweep(request.clearAnnotations().build()));

      var page = ListSweepsRequest.newBuilder().setPageSize(3);
      ListSweepsResponse first = running.stub.listSweeps(page.build());
      running.client.delete(newestFirst.get(2));
      ListSweepsResponse second =
          running.stub.listSweeps(page.setPageToken(first.getNextPageToken()).build());
      assertThat(first.getSweepsList()).map(Sweep::getId).isEqualTo(newestFirst.subList(0, 3));
      assertThat(second.getSweepsList()).map(Sweep::getId).isEqualTo(newestFirst.subList(3, 5));
      assertThat(second.getNextPageToken()).isEmpty();
      assertThatThrownBy(() -> running.client.delete(newestFirst.get(2)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("there is no sweep");

      var remove = DeleteNetworkRequest.newBuilder().setNetworkId(network).build();
      Rpc.refused(
          FAILED_PRECONDITION, "NETWORK_IN_USE", network, () -> running.stub.deleteNetwork(remove));
      running.client.list().forEach(sweep -> running.client.delete(sweep.id()));
      running.stub.deleteNetwork(remove);
      Rpc.refused(
          NOT_FOUND, "NETWORK_NOT_FOUND", network, () -> running.stub.deleteNetwork(remove));
    }
  }

  @Test
  void aListOfLargeSweepsStaysUnderTheMessageLimit() {
    try (RunningServer running = RunningServer.options().engine(NO_WORKERS).start()) {
      for (int sweep = 0; sweep < 80; sweep++) {
        running.client.start(SMALL, BRIEF, Map.of("note", "x".repeat(60_000)));
      }
      assertThat(running.client.list()).hasSize(80).doesNotHaveDuplicates();
    }
  }

  @Test
  void endedSweepsExpireAndOthersStay() {
    try (RunningServer running =
        RunningServer.options().engine(NO_WORKERS).data(data).keep(Duration.ofMillis(1)).start()) {
      String waiting = running.client.start(SMALL, BRIEF, Map.of()).id();
      running.client.cancel(running.client.start(SMALL, BRIEF, Map.of()).id());

      waitUntil(() -> running.client.list().size() == 1);
      assertThat(running.client.list().get(0).id()).isEqualTo(waiting);
    }
  }

  @Test
  void aWatcherRidesThroughARestartAndNoFinishedTrialRunsAgain() throws Exception {
    SweepSettings settings = Examples.settings(20, 0, 1).withAssessment(false);
    var options = RunningServer.options().data(data).port(BiflowProcess.freePort());
    AtomicInteger trials = new AtomicInteger();
    options.searches(
        Engines.hooked(
            call -> {
              if (trials.incrementAndGet() > 30) {
                call.holdUntil(() -> false);
              }
            }));
    List<String> notes = new CopyOnWriteArrayList<>();
    CountDownLatch watching = new CountDownLatch(1);
    SweepListener listener =
        new SweepListener() {
          @Override
          public void onProgress(SweepInfo status) {
            watching.countDown();
          }
        };
    RunningServer first = options.start();
    try (BiflowClient client =
        BiflowClient.connect(
            ConnectOptions.to(first.server.address()).withReconnectListener(notes::add))) {
      String id = client.start(SMALL, settings, Map.of()).id();
      FutureTask<SweepInfo> watch = new FutureTask<>(() -> client.watch(id, listener));
      new Thread(watch).start();
      watching.await();
      waitUntil(() -> client.get(id).trialsDone() > 0);
      long done = client.get(id).trialsDone();
      first.close();

      AtomicInteger later = new AtomicInteger();
      options.searches(Engines.hooked(call -> later.addAndGet(call.trial() ? 1 : 0)));
      try (RunningServer second = options.start()) {
        assertThat(watch.get().complete()).isTrue();
        assertThat(later.get()).isBetween(1, 80 - (int) done);
        assertThat(second.client.landscape(id, SMALL).points())
            .isEqualTo(Examples.sweepLocally(SMALL, settings).points());
      }
      assertThat(notes).hasSize(2).last().asString().startsWith("reconnected");
    }
  }

  @Test
  void aSweepThatNoLongerFitsWaitsWithItsResultsForAnotherRestart() throws InterruptedException {
    String id;
    try (RunningServer running = RunningServer.options().data(data).start()) {
      id = running.client.start(SMALL, ENDLESS, Map.of()).id();
      waitUntil(() -> running.client.get(id).trialsDone() > 0);
    }
    try (RunningServer running =
        RunningServer.options().data(data).engine(new EngineSettings(100, 4 << 20)).start()) {
      SweepInfo parked = running.client.get(id);
      assertThat(parked.state()).isEqualTo(SweepState.QUEUED);
      assertThat(parked.message()).contains("JAVA_OPTS");
      Landscape kept = running.client.landscape(id, SMALL);
      assertThat(kept.points()).isNotEmpty();

      running.client.cancel(id);
      assertThat(running.client.watch(id, SILENT).trialsDone()).isEqualTo(parked.trialsDone());
      assertThat(running.client.landscape(id, SMALL)).isEqualTo(kept);
    }
  }
}
