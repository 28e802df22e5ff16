package biflow.server;

import static biflow.server.Examples.ONE_TRIAL;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.client.BiflowClient;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.mapequation.Mode;
import biflow.sweep.EngineSettings;
import biflow.testing.PlantedNetwork;
import biflow.v1.BiflowGrpc;
import biflow.v1.BiflowGrpc.BiflowBlockingV2Stub;
import biflow.v1.CheckSweepRequest;
import biflow.v1.RunSweepRequest;
import biflow.v1.Sweep;
import biflow.wire.SettingsMessages;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Servers in small heaps, which end at the first {@link OutOfMemoryError}. */
final class HeapIT {
  static final String LAUNCHER = "@src/packaging/jvm.options";

  private ServerProcess server;
  private BiflowBlockingV2Stub stub;
  private BiflowClient client;
  @TempDir Path data;

  @AfterEach
  void stop() {
    try (ServerProcess ending = server) {
      client.close();
      assertThat(ending.process().out() + ending.process().err())
          .doesNotContain("OutOf", "out of memory", "\tat ");
    }
  }

  /** Without the launcher's options, so that the old generation is two thirds of the heap. */
  @Test
  void theLargestSweepThatIsCheckedCompletes() throws Exception {
    serve(List.of("-Xmx96m", "-XX:TieredStopAtLevel=4"), "--workers", 1, "--data", data);
    SweepSettings settings =
        Examples.settings(1, 1)
            .withModes(List.of(Mode.HIERARCHICAL))
            .withRefinementRounds(1)
            .withAssessment(false);
    int links = Rpc.mostLinksAccepted(stub, settings, 0);

    assertThat(links).isGreaterThan(150_000);
    assertThat(Examples.sweep(client, Examples.planted(links, 1), settings).complete()).isTrue();
  }

  @Test
  void aBurstOfRunSweepsIsServedOrRefused() throws Exception {
    serve(List.of(LAUNCHER, "-Xmx256m"), "--data", data);
    var request =
        RunSweepRequest.newBuilder()
            .setNetwork(Rpc.namedLinks(105_000, 1))
            .setSettings(SettingsMessages.encode(ONE_TRIAL))
            .build();
    assertThat(request.getSerializedSize()).isGreaterThan(2_000_000);
    // Each call ends its request only once all have sent theirs, so that they are surely at once.
    var open =
        BiflowGrpc.getRunSweepMethod().toBuilder()
            .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
            .build();
    var calls =
        Stream.generate(
                () ->
                    ClientCalls.blockingBidiStreamingCall(
                        stub.getChannel(), open, CallOptions.DEFAULT))
            .limit(40)
            .toList();
    for (var call : calls) {
      try {
        call.write(request);
      } catch (StatusException e) {
        Rpc.assertNoRoom(e);
      }
    }
    calls.forEach(BlockingClientCall::halfClose);

    int complete = 0;
    for (var call : calls) {
      try {
        assertThat(Rpc.lastState(call)).isEqualTo(Sweep.State.COMPLETE);
        complete++;
      } catch (StatusException e) {
        Rpc.assertNoRoom(e);
      }
    }
    assertThat(complete).isPositive();
    assertThat(Examples.sweep(client, Examples.SMALL, ONE_TRIAL).complete()).isTrue();
  }

  /** Without workers a sweep needs little memory to run, but still much to be loaded. */
  @Test
  void aRestartWithASmallerHeapAndNoWorkersLeavesASweepWaiting() {
    String id;
    try (RunningServer running =
        RunningServer.options().data(data).engine(EngineSettings.withWorkers(0)).start()) {
      id = running.client.start(Examples.named(600, 40_000_000, 1), ONE_TRIAL, Map.of()).id();
    }
    serve(List.of("-Xmx96m"), "--workers", 0, "--data", data);

    waitUntil(() -> !client.get(id).message().isEmpty());
    assertThat(client.get(id).state()).isEqualTo(SweepState.QUEUED);
    assertThat(client.get(id).message()).contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void theLargestPresetIsAcceptedWithTwoWorkersInTwoGibibytes() throws Exception {
    serve(List.of(LAUNCHER, "-Xmx2g"), "--workers", 2);
    PlantedNetwork.Shape shape = PlantedNetwork.Shape.LARGEST;
    var request =
        CheckSweepRequest.newBuilder()
            .setNodes(shape.left() + shape.right())
            .setLinks(shape.links())
            .setSettings(
                SettingsMessages.encode(Examples.settings(100, 0, 0.5, 1).withAssessment(true)));

    assertThat(stub.checkSweep(request.build()).getMemoryBytes()).isPositive();
  }

  private void serve(List<String> jvmOptions, Object... options) {
    server = ServerProcess.inHeap(jvmOptions, options);
    ManagedChannel channel = server.channel();
    stub = BiflowGrpc.newBlockingV2Stub(channel);
    client = BiflowClient.over(channel);
  }
}
