package biflow.server;

import static biflow.server.Examples.ONE_TRIAL;
import static biflow.server.Examples.SILENT;
import static biflow.sweep.Engines.waitUntil;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.client.SweepInfo;
import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Use;
import biflow.landscape.Landscape;
import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.sweep.EngineSettings;
import biflow.v1.Link;
import biflow.v1.RunSweepRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the account counts, with small accounts in a large heap. {@link HeapIT} has small heaps. */
final class MemoryTest {
  private static final int MEBIBYTE = 1 << 20;

  @TempDir Path data;

  @Test
  void sweepsQueueForTheirNamesAndWaitThroughARestartWithLessMemory() throws Exception {
    EngineSettings idle = new EngineSettings(0, 22 * MEBIBYTE);
    List<String> ids = new ArrayList<>();
    try (RunningServer running = RunningServer.options().data(data).engine(idle).start()) {
      List<Network> networks =
          LongStream.range(0, 3).mapToObj(seed -> Examples.named(600, 2 * MEBIBYTE, seed)).toList();
      for (Network network : networks) {
        Rpc.upload(running.stub, network);
      }
      networks.forEach(network -> ids.add(running.client.start(network, ONE_TRIAL, Map.of()).id()));
      waitUntil(() -> running.client.get(ids.get(2)).message().contains("free memory"));
    }
    assertSettled(idle.heap());

    try (RunningServer running =
        RunningServer.options().data(data).engine(new EngineSettings(0, 8 * MEBIBYTE)).start()) {
      assertThat(running.client.list())
          .hasSize(3)
          .allMatch(
              sweep -> sweep.state() == SweepState.QUEUED && sweep.message().contains("-Xmx"));
    }

    EngineSettings working = new EngineSettings(1, 24 * MEBIBYTE);
    try (RunningServer running = RunningServer.options().data(data).engine(working).start()) {
      for (String id : ids) {
        assertThat(running.client.watch(id, SILENT).complete()).isTrue();
      }
      assertSettled(working.heap());
    }
  }

  @Test
  void withoutADirectoryStoredDataFillsTheAccountUntilItIsDeleted() throws Exception {
    EngineSettings engine = new EngineSettings(1, 12 * MEBIBYTE);
    try (RunningServer running = RunningServer.options().engine(engine).start()) {
      Rpc.refused(
          RESOURCE_EXHAUSTED,
          "SERVER_BUSY",
          "delete some sweeps",
          () -> {
            for (int seed = 0; seed < 24; seed++) {
              Examples.sweep(running.client, Examples.named(600, MEBIBYTE / 2, seed), ONE_TRIAL);
            }
          });
      assertThat(running.client.list()).hasSizeGreaterThan(8).allMatch(SweepInfo::complete);

      running.client.list().forEach(sweep -> running.client.delete(sweep.id()));
      Network last = Examples.named(600, MEBIBYTE, -1);
      assertThat(Examples.sweep(running.client, last, ONE_TRIAL).complete()).isTrue();
    }
    assertSettled(engine.heap());
  }

  @ParameterizedTest(name = "on disk: {0}")
  @ValueSource(booleans = {true, false})
  void theLargestSweepThatIsCheckedCanBeUploadedAndStarted(boolean onDisk) throws Exception {
    var options = RunningServer.options().engine(new EngineSettings(0, 16 * MEBIBYTE));
    try (RunningServer running = (onDisk ? options.data(data) : options).start()) {
      int links = Rpc.mostLinksAccepted(running.stub, ONE_TRIAL, MEBIBYTE / 4);
      assertThat(links).isGreaterThan(10_000);
      String id =
          running.client.start(Examples.named(links, MEBIBYTE / 4, 1), ONE_TRIAL, Map.of()).id();
      waitUntil(() -> running.client.get(id).state() == SweepState.SEARCHING);
    }
  }

  @Test
  void aRequestIsJudgedByWhatItWouldBecomeBeforeItIsParsed() throws Exception {
    EngineSettings engine = new EngineSettings(1, 8 * MEBIBYTE);
    try (RunningServer running = RunningServer.options().engine(engine).start()) {
      var emptyLinks =
          biflow.v1.Network.newBuilder()
              .addAllLinks(Collections.nCopies(130_000, Link.getDefaultInstance()));
      var request = RunSweepRequest.newBuilder().setNetwork(emptyLinks).build();
      for (var stub : List.of(running.stub, running.stub.withCompression("gzip"))) {
        Rpc.refused(
            RESOURCE_EXHAUSTED, "HEAP_TOO_SMALL", "-Xmx", () -> stub.runSweep(request).read());
      }
      assertSettled(engine.heap());

      // With no room at all, a request is refused as it arrives, and small ones are answered.
      try (HeapAccount.Lease others = engine.heap().lease(Use.CALL)) {
        others.growTo(engine.heap().capacity());
        Rpc.refused(
            RESOURCE_EXHAUSTED,
            "SERVER_BUSY",
            "try again",
            () -> running.stub.runSweep(request).read());
        assertThat(running.client.workers()).hasSize(1);
      }
      assertSettled(engine.heap());
      assertThat(running.server.openStreams()).isZero();
    }
  }

  @Test
  void aClientWaitsForTheMemoryToReadResults() throws Exception {
    EngineSettings engine = new EngineSettings(1, 8 * MEBIBYTE);
    try (RunningServer running = RunningServer.options().engine(engine).start()) {
      Landscape landscape = Examples.sweep(running.client, Examples.SMALL, ONE_TRIAL);
      String id = running.client.list().get(0).id();
      waitUntil(() -> engine.heap().lentTo(Use.SWEEP) + engine.heap().lentTo(Use.CALL) == 0);
      HeapAccount.Lease others = engine.heap().lease(Use.CALL);
      others.setTo(engine.heap().capacity());
      AtomicInteger shortages = new AtomicInteger();
      engine
          .heap()
          .whenShort(
              () -> others.setTo(shortages.incrementAndGet() < 3 ? engine.heap().capacity() : 0));

      assertThat(running.client.landscape(id, Examples.SMALL)).isEqualTo(landscape);
      assertThat(shortages).hasValue(3);
    }
  }

  private static void assertSettled(HeapAccount heap) {
    waitUntil(() -> Stream.of(Use.values()).allMatch(use -> heap.lentTo(use) == 0));
  }
}
