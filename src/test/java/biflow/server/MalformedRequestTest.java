package biflow.server;

import static biflow.server.Rpc.MEADOW;
import static biflow.server.Rpc.link;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import biflow.v1.BiflowGrpc;
import biflow.v1.CheckSweepRequest;
import biflow.v1.ComparePartitionsRequest;
import biflow.v1.FetchResultsRequest;
import biflow.v1.GetSweepRequest;
import biflow.v1.ListSweepsRequest;
import biflow.v1.Mode;
import biflow.v1.Network;
import biflow.v1.Nodes;
import biflow.v1.NumberedLinks;
import biflow.v1.Partition;
import biflow.v1.RunSweepRequest;
import biflow.v1.ScorePartitionRequest;
import biflow.v1.StartSweepRequest;
import biflow.v1.SweepSettings;
import com.google.protobuf.Duration;
import io.grpc.CallOptions;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.stub.ClientCalls;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

final class MalformedRequestTest {
  private static RunningServer running;
  private static String meadow;

  @BeforeAll
  static void start() throws Exception {
    running = RunningServer.options().start();
    meadow = Rpc.upload(running.stub, MEADOW).getId();
  }

  @AfterAll
  static void theServerGoesOnServing() throws InterruptedException {
    try (RunningServer server = running) {
      assertThat(Examples.sweep(server.client, Examples.SMALL, Examples.BRIEF).complete()).isTrue();
      assertThat(server.server.openStreams()).isZero();
    }
  }

  static Stream<Arguments> badNetworks() {
    return Stream.of(
        arguments("links", Network.newBuilder()),
        arguments("links", Network.newBuilder().addLinks(link("a", "b").setWeight(0))),
        arguments("links[5].weight", named(Double.NaN)),
        arguments("links[5].weight", named(-1)),
        arguments("links[5].weight", named(Double.POSITIVE_INFINITY)),
        arguments("links", named(1e308).addLinks(link("c", "d").setWeight(1e308))),
        arguments("links[0].right", Network.newBuilder().addLinks(link("a", ""))),
        arguments("links", MEADOW.toBuilder().setLeft(Nodes.newBuilder().setCount(2))),
        arguments("numbered_links.left", numbered(links(2, 0))),
        arguments("numbered_links.right", numbered(links(0, Integer.MAX_VALUE))),
        arguments("numbered_links.right[0]", numbered(links(0, -1))),
        arguments("numbered_links.right", numbered(links(0, 0).addLeft(1))),
        arguments("numbered_links.weights[0]", numbered(links(0, 0).addWeights(Double.NaN))),
        arguments("numbered_links.weights", numbered(links(0, 0).addWeights(1).addWeights(1))),
        arguments("left.count", withLeft(Nodes.newBuilder().setCount(-2))),
        arguments("left.names", withLeft(Nodes.newBuilder().setCount(2).addNames("a"))),
        arguments("left.ids[0]", withLeft(Nodes.newBuilder().addIds(-1))),
        arguments("right.ids", withLeft(Nodes.newBuilder().addIds(1))),
        arguments(
            "right.ids",
            withLeft(Nodes.newBuilder().addIds(7)).setRight(Nodes.newBuilder().addIds(7))));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("badNetworks")
  void aBadNetworkIsRefusedByField(String field, Network.Builder network) throws Exception {
    assertInvalid("piece." + field, () -> Rpc.upload(running.stub, network.build()));
    assertInvalid("network." + field, () -> run(RunSweepRequest.newBuilder().setNetwork(network)));
  }

  static Stream<Arguments> badSettings() {
    return Stream.of(
        arguments("alpha[1]", SweepSettings.newBuilder().addAlpha(0.5).addAlpha(1.5)),
        arguments("alpha[0]", SweepSettings.newBuilder().addAlpha(Double.NaN)),
        arguments("information[0]", SweepSettings.newBuilder().addInformation(-0.1)),
        arguments("modes", SweepSettings.newBuilder().addModes(Mode.MODE_UNSPECIFIED)),
        arguments("modes", SweepSettings.newBuilder().addModesValue(9)),
        arguments("trials", SweepSettings.newBuilder().setTrials(0)),
        arguments("time_limit", SweepSettings.newBuilder().setTimeLimit(Duration.newBuilder())),
        arguments(
            "time_limit",
            SweepSettings.newBuilder()
                .setTimeLimit(Duration.newBuilder().setSeconds(Long.MAX_VALUE))));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("badSettings")
  void badSettingsAreRefusedByField(String field, SweepSettings.Builder settings) throws Exception {
    assertInvalid(
        "settings." + field,
        () -> start(StartSweepRequest.newBuilder().setNetworkId(meadow).setSettings(settings)));
  }

  @Test
  void aCutOffUploadIsRefused() throws Exception {
    assertInvalid(
        "last", () -> Rpc.send(running.stub.uploadNetwork(), List.of(Rpc.piece(MEADOW, false))));
    assertInvalid("last", () -> Rpc.send(running.stub.uploadNetwork(), List.of()));
    assertInvalid(
        "last",
        () ->
            Rpc.send(
                running.stub.uploadNetwork(),
                List.of(Rpc.piece(MEADOW, true), Rpc.piece(MEADOW, true))));
  }

  @Test
  void bytesThatAreNoMessageAreRefused() throws Exception {
    MethodDescriptor.Marshaller<byte[]> raw =
        new MethodDescriptor.Marshaller<>() {
          @Override
          public InputStream stream(byte[] bytes) {
            return new ByteArrayInputStream(bytes);
          }

          @Override
          public byte[] parse(InputStream unread) {
            return new byte[0];
          }
        };
    byte[] halfAMessage = Arrays.copyOf(Rpc.piece(MEADOW, true).toByteArray(), 40);
    for (MethodDescriptor<?, ?> method : BiflowGrpc.getServiceDescriptor().getMethods()) {
      var call =
          ClientCalls.blockingBidiStreamingCall(
              running.channel,
              method.toBuilder(raw, raw)
                  .setType(MethodDescriptor.MethodType.BIDI_STREAMING)
                  .build(),
              CallOptions.DEFAULT);
      assertInvalid("request", () -> Rpc.send(call, List.of(halfAMessage)));
    }
  }

  @Test
  void aMessageThatExpandsPastTheLimitIsRefusedAsAPlainOneIs() throws Exception {
    var zipped = running.stub.withCompression("gzip");
    assertThat(Rpc.upload(zipped, MEADOW).getId()).isEqualTo(meadow);
    Network large = Network.newBuilder().addLinks(link("a".repeat(5 << 20), "b")).build();
    for (var stub : List.of(running.stub, zipped)) {
      Status status = Status.fromThrowable(catchThrowable(() -> Rpc.upload(stub, large)));
      assertThat(status.getCode()).isEqualTo(Status.Code.RESOURCE_EXHAUSTED);
      assertThat(status.getDescription()).contains("exceeds maximum size 4194304");
    }
  }

  @Test
  void aBadPartitionIsRefused() throws Exception {
    var good =
        Partition.newBuilder()
            .addAllModuleOfNode(List.of(1, 1, 1, 1, 1, 1))
            .addAllParentOfModule(List.of(-1, 0));
    assertInvalid("partition.module_of_node", () -> score(good.clone().addModuleOfNode(1), 0));
    assertInvalid("partition.module_of_node", () -> score(good.clone().clearModuleOfNode(), 0));
    assertInvalid("partition", () -> score(good.clone().setModuleOfNode(0, 2), 0));
    assertInvalid("partition", () -> score(good.clone().setParentOfModule(1, 1), 0));
    assertInvalid("partition.continues", () -> score(good.clone().setContinues(true), 0));
    assertInvalid("alpha", () -> score(good, 2));
    assertInvalid("partition", () -> Rpc.send(running.stub.scorePartition(), List.of()));
  }

  @Test
  void aBadComparisonIsRefused() throws Exception {
    var pair = ComparePartitionsRequest.newBuilder().addFirst(0).addSecond(0);
    for (var bad :
        List.of(pair.clone().addFirst(1), pair.clone().setSecond(0, -1), pair.clone().clear())) {
      assertInvalid(
          "second", () -> Rpc.send(running.stub.comparePartitions(), List.of(bad.build())));
    }
  }

  @Test
  void otherBadFieldsAreRefused() throws Exception {
    var start = StartSweepRequest.newBuilder().setNetworkId(meadow);
    assertInvalid("network_id", () -> start(StartSweepRequest.newBuilder()));
    assertInvalid("request_id", () -> start(start.clone().setRequestId("x".repeat(129))));
    assertInvalid(
        "annotations", () -> start(start.clone().putAnnotations("a", "é".repeat(40_000))));
    assertInvalid("sweep_id", () -> running.stub.getSweep(GetSweepRequest.getDefaultInstance()));
    assertInvalid(
        "page_size",
        () -> running.stub.listSweeps(ListSweepsRequest.newBuilder().setPageSize(-1).build()));
    assertInvalid(
        "page_token",
        () -> running.stub.listSweeps(ListSweepsRequest.newBuilder().setPageToken("next").build()));
    assertInvalid(
        "links",
        () -> running.stub.checkSweep(CheckSweepRequest.newBuilder().setLinks(-1).build()));
    String id = running.client.start(Examples.SMALL, Examples.BRIEF, Map.of()).id();
    var beyond = FetchResultsRequest.newBuilder().setSweepId(id).addGridIndexes(6).build();
    assertInvalid("grid_indexes", () -> running.stub.fetchResults(beyond).read());
  }

  private static void assertInvalid(String field, ThrowingCallable call) throws Exception {
    assertThat(
            Rpc.refused(Status.Code.INVALID_ARGUMENT, "INVALID_FIELD", field, call)
                .getMetadataMap())
        .containsEntry("field", field);
  }

  private static void run(RunSweepRequest.Builder request) throws Exception {
    running.stub.runSweep(request.build()).read();
  }

  private static void start(StartSweepRequest.Builder request) throws Exception {
    running.stub.startSweep(request.build());
  }

  private static void score(Partition.Builder partition, double alpha) throws Exception {
    var request = ScorePartitionRequest.newBuilder().setNetworkId(meadow).setAlpha(alpha);
    Rpc.send(running.stub.scorePartition(), List.of(request.setPartition(partition).build()));
  }

  private static Network.Builder named(double weight) {
    return MEADOW.toBuilder().addLinks(link("a", "b").setWeight(weight));
  }

  private static NumberedLinks.Builder links(int left, int right) {
    return NumberedLinks.newBuilder().addLeft(left).addRight(right);
  }

  private static Network.Builder numbered(NumberedLinks.Builder links) {
    Nodes two = Nodes.newBuilder().setCount(2).build();
    return Network.newBuilder().setLeft(two).setRight(two).setNumberedLinks(links);
  }

  private static Network.Builder withLeft(Nodes.Builder left) {
    return numbered(links(0, 0)).setLeft(left);
  }
}
