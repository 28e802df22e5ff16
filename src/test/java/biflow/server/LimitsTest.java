package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.ENDLESS;
import static biflow.server.Examples.SMALL;
import static biflow.server.Rpc.MEADOW;
import static biflow.sweep.Engines.waitUntil;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static io.grpc.Status.Code.UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.network.Side;
import biflow.sweep.EngineSettings;
import biflow.v1.BiflowGrpc;
import biflow.v1.DownloadNetworkRequest;
import biflow.v1.Network;
import biflow.v1.Nodes;
import io.grpc.ManagedChannel;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.util.Collections;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

final class LimitsTest {
  @Test
  void aRequestPastALimitIsToldWhichOne() throws Exception {
    try (RunningServer running =
        RunningServer.options()
            .limit(Limit.UPLOAD_BYTES, 20_000)
            .limit(Limit.NODES, 200)
            .limit(Limit.LINKS, 700)
            .limit(Limit.NAME_BYTES, 200)
            .limit(Limit.GRID_POINTS, 6)
            .limit(Limit.TRIALS, 3)
            .start()) {
      Network wordy = Network.newBuilder().addLinks(Rpc.link("a".repeat(200), "b")).build();
      Network longName = Network.newBuilder().addLinks(Rpc.link("é".repeat(101), "b")).build();
      Network.Builder crowd = Network.newBuilder();
      for (int node = 0; node < 200; node++) {
        crowd.addLinks(Rpc.link("a", "b" + node));
      }

      assertPast("--max-upload-bytes", () -> uploadTimes(running, wordy, 100));
      assertPast("--max-links", () -> uploadTimes(running, MEADOW, 141));
      assertPast("--max-name-bytes", () -> Rpc.upload(running.stub, longName));
      assertPast("--max-nodes", () -> Rpc.upload(running.stub, crowd.build()));
      assertPast("--max-nodes", () -> Rpc.upload(running.stub, leftNodes(Integer.MAX_VALUE)));
      assertPast("--max-trials", () -> running.client.start(SMALL, BRIEF.withTrials(4), Map.of()));
      assertPast(
          "--max-grid-points",
          () -> running.client.start(SMALL, Examples.settings(1, 0, 0.1, 0.2, 0.3), Map.of()));
      assertThat(Examples.sweep(running.client, SMALL, BRIEF).complete()).isTrue();
    }
  }

  @Test
  void aFullQueueOrTooManyStreamsPassAsOthersEnd() throws Exception {
    try (RunningServer running =
        RunningServer.options()
            .engine(EngineSettings.withWorkers(0))
            .limit(Limit.QUEUED_SWEEPS, 1)
            .limit(Limit.OPEN_STREAMS, 1)
            .start()) {
      String id = running.client.start(SMALL, ENDLESS, Map.of()).id();
      var first = running.stub.watchSweep(Rpc.watch(id));
      first.read();

      assertThatThrownBy(() -> running.client.start(SMALL, BRIEF, Map.of()))
          .isInstanceOf(FailureException.class)
          .hasMessageContaining("--max-queued-sweeps");
      Rpc.refused(
          RESOURCE_EXHAUSTED,
          "SERVER_BUSY",
          "--max-open-streams",
          () -> running.stub.watchSweep(Rpc.watch(id)).read());

      var health = HealthGrpc.newBlockingV2Stub(running.channel);
      var probe = HealthCheckRequest.getDefaultInstance();
      Rpc.refused(
          RESOURCE_EXHAUSTED,
          "SERVER_BUSY",
          "--max-open-streams",
          () -> health.watch(probe).read());
      assertThat(health.check(probe).getStatus()).isEqualTo(ServingStatus.SERVING);

      running.client.cancel(id);
      Rpc.readAll(first);
      var probing = health.watch(probe);
      probing.read();
      assertThat(running.server.openStreams()).isOne();
      probing.cancel("enough", null);
      waitUntil(() -> running.server.openStreams() == 0);
      String next = running.client.start(SMALL, BRIEF, Map.of()).id();
      assertThat(running.stub.watchSweep(Rpc.watch(next)).read().hasSweep()).isTrue();
    }
  }

  @Test
  void aNetworkTooLargeForTheHeapIsRefusedBeforeItsUpload() throws Exception {
    try (RunningServer running =
        RunningServer.options().engine(new EngineSettings(1, 1 << 20)).start()) {
      var large = Examples.planted(30_000, 1);

      assertThatThrownBy(() -> running.client.start(large, BRIEF, Map.of()))
          .isInstanceOf(BadInputException.class)
          .hasMessageMatching(".*needs about \\d+ MiB.*JAVA_OPTS=-Xmx\\d+m.*");
      assertThatThrownBy(() -> running.client.network(large.digest()))
          .hasMessageContaining("there is no network");
      Rpc.refused(
          RESOURCE_EXHAUSTED,
          "HEAP_TOO_SMALL",
          "JAVA_OPTS=-Xmx",
          () -> Rpc.upload(running.stub, leftNodes(40_000_000)));
    }
  }

  @Test
  void streamsWhoseClientsFallSilentAreClosed() throws Exception {
    try (RunningServer running = RunningServer.options().limit(Limit.IDLE_SECONDS, 1).start()) {
      var wide = biflow.network.Network.builder().addNodes(Side.LEFT, 1).addLink(0, 0, 1);
      for (int node = 0; node < 50_000; node++) {
        wide.addNode(Side.RIGHT, "the node with the number " + node);
      }
      var network = wide.build();
      running.client.score(
          network, biflow.mapequation.Partition.oneLevel(network), BRIEF.memories().get(0));
      ManagedChannel narrow =
          NettyChannelBuilder.forAddress("127.0.0.1", running.port())
              .usePlaintext()
              .flowControlWindow(1024)
              .build();
      var download =
          BiflowGrpc.newBlockingV2Stub(narrow)
              .downloadNetwork(
                  DownloadNetworkRequest.newBuilder().setNetworkId(network.digest()).build());
      download.read();
      var upload = running.stub.uploadNetwork();
      upload.write(Rpc.piece(MEADOW, false));

      Rpc.refused(UNAVAILABLE, "STREAM_IDLE", "--max-idle-seconds", upload::read);
      waitUntil(() -> running.server.openStreams() == 0);
      Rpc.refused(UNAVAILABLE, "STREAM_IDLE", "--max-idle-seconds", () -> Rpc.readAll(download));
      narrow.shutdownNow();
    }
  }

  private static void assertPast(String option, ThrowingCallable call) throws Exception {
    assertThat(Rpc.refused(RESOURCE_EXHAUSTED, "LIMIT_EXCEEDED", option, call).getMetadataMap())
        .containsEntry("limit", option);
  }

  private static void uploadTimes(RunningServer running, Network piece, int times)
      throws Exception {
    Rpc.send(running.stub.uploadNetwork(), Collections.nCopies(times, Rpc.piece(piece, false)));
  }

  private static Network leftNodes(int count) {
    return Network.newBuilder().setLeft(Nodes.newBuilder().setCount(count)).build();
  }
}
