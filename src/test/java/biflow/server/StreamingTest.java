package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.ENDLESS;
import static biflow.server.Examples.SILENT;
import static biflow.server.Examples.SMALL;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.client.SweepListener;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableRanges;
import biflow.landscape.SweepState;
import biflow.landscape.Trust;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.Side;
import biflow.search.Outcome;
import biflow.sweep.Engines;
import biflow.sweep.worker.Search;
import biflow.v1.BiflowGrpc;
import biflow.v1.FetchResultsRequest;
import biflow.v1.FetchStableRangesRequest;
import biflow.v1.RunSweepRequest;
import biflow.v1.StableRange;
import biflow.v1.Sweep;
import biflow.v1.SweepSettings;
import biflow.v1.SweepUpdate;
import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class StreamingTest {
  private static RunningServer running;

  @BeforeAll
  static void start(@TempDir Path data) {
    running = RunningServer.options().data(data).start();
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  @Test
  void oneCallWithNamedLinksRunsThePapersStudy() throws Exception {
    List<SweepUpdate> updates =
        Rpc.readAll(
            running.stub.runSweep(RunSweepRequest.newBuilder().setNetwork(Rpc.MEADOW).build()));

    Sweep last = updates.get(updates.size() - 1).getSweep();
    assertThat(updates.get(0).getSweep().getId()).isEqualTo(last.getId());
    assertThat(last.getState()).isEqualTo(Sweep.State.COMPLETE);
    assertThat(last.getTrialsDone()).isEqualTo(4200);
    assertThat(last.hasEndTime()).isTrue();
    Map<Integer, List<Integer>> modules = new HashMap<>();
    updates.stream()
        .map(SweepUpdate::getResult)
        .filter(biflow.v1.PointResult::hasPartition)
        .forEach(at -> modules.put(at.getGridIndex(), at.getPartition().getModuleOfNodeList()));
    assertThat(modules).hasSize(42);
    // clover, carrot, then bee, bumblebee, fly, beetle
    List<Integer> standard = modules.get(21);
    int clover = standard.get(0);
    int carrot = standard.get(1);
    assertThat(clover).isNotEqualTo(carrot);
    assertThat(standard).containsExactly(clover, carrot, clover, clover, carrot, carrot);
  }

  @Test
  void watchingFetchingAndALocalSweepAgree() throws InterruptedException {
    String id = running.client.start(SMALL, BRIEF, Map.of()).id();
    Map<GridPoint, PointResult> watched = new HashMap<>();
    running.client.watch(
        id,
        SMALL,
        new SweepListener() {
          @Override
          public void onPartition(PointResult result) {
            watched.put(result.point(), result);
          }
        });

    List<PointResult> expected = Examples.sweepLocally(SMALL, BRIEF).points();
    assertThat(watched.values()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(running.client.landscape(id, SMALL).points()).isEqualTo(expected);
    assertThat(running.client.network(SMALL.digest()).digest()).isEqualTo(SMALL.digest());
  }

  @Test
  void trustRangesAndScoresAreThoseOfTheLibrary() throws Exception {
    String id = running.client.start(SMALL, BRIEF, Map.of()).id();
    running.client.watch(id, SILENT);
    Landscape landscape = running.client.landscape(id, SMALL);

    List<StableRange> ranges =
        Rpc.readAll(
            running.stub.fetchStableRanges(
                FetchStableRangesRequest.newBuilder().setSweepId(id).build()));
    assertThat(ranges.stream().map(range -> range.getToInformation() + " " + range.getGridIndex()))
        .containsExactlyElementsOf(
            StableRanges.of(landscape).ranges().stream()
                .map(at -> at.to().information() + " " + BRIEF.grid().indexOf(at.winner().point()))
                .toList());

    var one = FetchResultsRequest.newBuilder().setSweepId(id).addGridIndexes(4);
    List<SweepUpdate> updates =
        Rpc.readAll(running.stub.fetchResults(one.setSummariesOnly(true).build()));
    PointResult result = landscape.points().get(4);
    assertThat(updates).hasSize(2);
    assertThat(updates.get(1).getResult().hasPartition()).isFalse();
    assertThat(updates.get(1).getResult().getTrust().getExplanation())
        .isEqualTo(Trust.of(result).explanation());

    Network unseen = SMALL.unweighted();
    NodeTypeMemory memory = NodeTypeMemory.ofAlpha(0.8);
    assertThat(running.client.score(unseen, result.partition(), memory))
        .isEqualTo(Score.of(unseen, result.partition(), memory));
  }

  @Test
  void aCancelFreesTheWorkersAndKeepsTheBest() {
    String id = running.client.start(SMALL, ENDLESS, Map.of()).id();
    waitUntil(() -> running.client.get(id).trialsDone() > 0);

    assertThat(running.client.cancel(id).state()).isEqualTo(SweepState.CANCELLED);

    waitUntil(() -> running.client.workers().get(0).busy() == 0);
    assertThat(running.engine.metrics().runningSweeps()).isZero();
    Landscape kept = running.client.landscape(id, SMALL);
    assertThat(kept.points()).isNotEmpty();
    assertThat(kept.complete()).isFalse();
  }

  @Test
  void hangingUpCancelsARunSweepUnlessItIsToKeepRunning() throws Exception {
    var request =
        RunSweepRequest.newBuilder()
            .setNetwork(Rpc.MEADOW)
            .setSettings(SweepSettings.newBuilder().setTrials(100_000));
    var kept = running.stub.runSweep(request.setKeepRunning(true).build());
    var dropped = running.stub.runSweep(request.setKeepRunning(false).build());
    String keptId = kept.read().getSweep().getId();
    String droppedId = dropped.read().getSweep().getId();

    kept.cancel("gone", null);
    dropped.cancel("gone", null);

    waitUntil(() -> running.client.get(droppedId).state() == SweepState.CANCELLED);
    waitUntil(() -> running.server.openStreams() == 0);
    assertThat(running.client.get(keptId).state().hasEnded()).isFalse();
    running.client.delete(keptId);
  }

  @Test
  void aRepeatedRunSweepEndsCompleteWheneverTheServerLearnsOfTheLostCall(@TempDir Path data)
      throws Exception {
    AtomicBoolean go = new AtomicBoolean();
    var request =
        RunSweepRequest.newBuilder()
            .setNetwork(Rpc.MEADOW)
            .setSettings(SweepSettings.newBuilder().setTrials(2).addInformation(0));
    try (RunningServer own =
        RunningServer.options()
            .data(data)
            .searches(Engines.hooked(call -> call.holdUntil(go::get)))
            .start()) {
      var early = own.stub.runSweep(request.setRequestId("early").build());
      String earlyId = early.read().getSweep().getId();
      early.cancel("lost", null);
      waitUntil(() -> own.client.get(earlyId).state() == SweepState.CANCELLED);
      var earlyAgain = own.stub.runSweep(request.build());
      assertThat(earlyAgain.read().getSweep().getId()).isEqualTo(earlyId);

      var late = own.stub.runSweep(request.setRequestId("late").build());
      late.read();
      var lateAgain = own.stub.runSweep(request.build());
      lateAgain.read();
      late.cancel("lost", null);
      waitUntil(() -> own.server.openStreams() == 2);

      var meant = own.stub.runSweep(request.setRequestId("meant").build());
      own.client.cancel(meant.read().getSweep().getId());
      go.set(true);
      assertThat(Stream.of(earlyAgain, lateAgain, own.stub.runSweep(request.build())))
          .map(call -> Rpc.lastState(call))
          .containsExactly(Sweep.State.COMPLETE, Sweep.State.COMPLETE, Sweep.State.CANCELLED);
      assertThat(own.client.list()).hasSize(3);
    }
  }

  @Test
  void aStalledClientGetsTheLatestAndNoBacklogWhileAnotherSeesEveryImprovement() throws Exception {
    // Each partition alone is more than gRPC buffers for a stream.
    Network wide =
        Network.builder()
            .addNodes(Side.LEFT, 2)
            .addNodes(Side.RIGHT, 100_000)
            .addLink(0, 0, 1)
            .addLink(1, 1, 1)
            .build();
    var settings =
        Examples.settings(100_000, 0).withModes(List.of(Mode.TWO_LEVEL)).withIndependent(true);
    int improvements = 15;
    try (RunningServer own = RunningServer.options().searches(everBetter()).start()) {
      ManagedChannel narrow =
          NettyChannelBuilder.forAddress("127.0.0.1", own.port())
              .usePlaintext()
              .flowControlWindow(1024)
              .build();
      String id = own.client.start(wide, settings, Map.of()).id();
      var stalled = BiflowGrpc.newBlockingV2Stub(narrow).watchSweep(Rpc.watch(id));
      assertThat(stalled.read().hasSweep()).isTrue();

      var eager = own.stub.watchSweep(Rpc.watch(id));
      for (int seen = 0; seen < improvements; ) {
        seen += eager.read().getResult().hasPartition() ? 1 : 0;
      }
      assertThat(own.client.get(id).state()).isEqualTo(SweepState.SEARCHING);
      long trials = own.client.cancel(id).trialsDone();

      List<biflow.v1.PointResult> late =
          Rpc.readAll(stalled).stream()
              .filter(SweepUpdate::hasResult)
              .map(SweepUpdate::getResult)
              .toList();
      assertThat(late.size()).isBetween(1, improvements / 2);
      assertThat(late.get(late.size() - 1).getSpread().getTrials()).isEqualTo((int) trials);
      narrow.shutdownNow();
    }
  }

  private record Claim(double codelength, Partition partition) implements Outcome {}

  /** A search in which every trial claims to beat the one before. */
  private static Search.Factory everBetter() {
    return network ->
        () ->
            new Search() {
              @Override
              public Outcome trial(GridPoint point, long seed, int trial, BooleanSupplier stop) {
                LockSupport.parkNanos(20_000_000);
                return new Claim(20 - trial * 1e-4, Partition.oneLevel(network));
              }

              @Override
              public Outcome refine(
                  List<Partition> starts,
                  GridPoint at,
                  long seed,
                  int round,
                  BooleanSupplier stop) {
                throw new AssertionError("the sweep is independent");
              }
            };
  }
}
