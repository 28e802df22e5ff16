package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.v1.BiflowGrpc;
import biflow.wire.AccessToken;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class AccessTest {
  private static final String TOKEN = "correct-horse";

  private static RunningServer running;

  @BeforeAll
  static void start() {
    running = RunningServer.options().token(TOKEN + "\n").metrics().start();
  }

  @AfterAll
  static void stop() {
    running.close();
  }

  @Test
  void everyCallButTheHealthCheckNeedsTheToken() throws Exception {
    List<MethodDescriptor<?, ?>> methods =
        new ArrayList<>(BiflowGrpc.getServiceDescriptor().getMethods());
    methods.add(HealthGrpc.getWatchMethod());
    methods.add(ServerReflectionGrpc.getServerReflectionInfoMethod());
    methods.add(io.grpc.reflection.v1alpha.ServerReflectionGrpc.getServerReflectionInfoMethod());
    List<Channel> strangers = new ArrayList<>(List.of(running.channel));
    for (String header :
        List.of("Bearer ", "Bearer correct", "Bearer " + TOKEN + "s", TOKEN, "Basic  " + TOKEN)) {
      strangers.add(withHeader(header));
    }
    for (MethodDescriptor<?, ?> method : methods) {
      for (Channel channel : strangers) {
        Rpc.refused(
            Status.Code.UNAUTHENTICATED,
            "BAD_TOKEN",
            "the access token is",
            () ->
                Rpc.send(
                    ClientCalls.blockingBidiStreamingCall(channel, method, CallOptions.DEFAULT),
                    List.of()));
      }
    }
    for (String service : List.of("", BiflowGrpc.SERVICE_NAME)) {
      var request = HealthCheckRequest.newBuilder().setService(service).build();
      assertThat(HealthGrpc.newBlockingStub(running.channel).check(request).getStatus())
          .isEqualTo(ServingStatus.SERVING);
    }
  }

  @Test
  void theTokenOpensSweepsAndReflectionAndStaysOutOfTheMetrics() throws Exception {
    assertThatThrownBy(running.client::list)
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("BIFLOW_TOKEN");
    try (BiflowClient client =
        BiflowClient.connect(ConnectOptions.to(running.server.address()).withToken(TOKEN))) {
      assertThat(Examples.sweep(client, Examples.SMALL, Examples.BRIEF).complete()).isTrue();
    }
    var list = ServerReflectionRequest.newBuilder().setListServices("").build();
    var reflection = ServerReflectionGrpc.newBlockingV2Stub(withHeader("bearer " + TOKEN));
    assertThat(
            Rpc.send(reflection.serverReflectionInfo(), List.of(list))
                .getListServicesResponse()
                .getServiceList())
        .map(ServiceResponse::getName)
        .contains(BiflowGrpc.SERVICE_NAME);

    URI metrics =
        URI.create("http://127.0.0.1:" + running.server.metricsPort().orElseThrow() + "/metrics");
    try (InputStream in = metrics.toURL().openStream()) {
      assertThat(new String(in.readAllBytes(), UTF_8))
          .contains(
              "biflow_trials_total 18.0",
              "biflow_trials_per_second ",
              "biflow_sweeps_queued 0.0",
              "biflow_process_workers{address=\"local\"} 1.0",
              "biflow_streams_open 0.0",
              "jvm_memory_used_bytes")
          .doesNotContain(TOKEN);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"biflow.v1.Biflow", "google.rpc.ErrorInfo", "google.rpc.Status"})
  void reflectionDescribesTheServiceAndItsErrors(String symbol) throws Exception {
    var request = ServerReflectionRequest.newBuilder().setFileContainingSymbol(symbol).build();
    var reflection = ServerReflectionGrpc.newBlockingV2Stub(withHeader("Bearer " + TOKEN));
    var files =
        Rpc.send(reflection.serverReflectionInfo(), List.of(request)).getFileDescriptorResponse();
    assertThat(files.getFileDescriptorProtoList()).isNotEmpty();
    assertThat(symbol)
        .startsWith(
            FileDescriptorProto.parseFrom(files.getFileDescriptorProto(0)).getPackage() + ".");
  }

  @Test
  void anotherAddressThanLoopbackNeedsTlsAndAToken() {
    Optional<TlsFiles> tls = Optional.of(new TlsFiles(Path.of("a.pem"), Path.of("a.key")));
    List<String> token = List.of(TOKEN);

    assertThatThrownBy(() -> new Access("0.0.0.0", 0, tls, List.of(), false))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has no token");
    assertThatThrownBy(() -> new Access("0.0.0.0", 0, Optional.empty(), token, false))
        .hasMessageContaining("has no TLS");
    assertThatThrownBy(() -> new Access("0.0.0.0", 0, tls, List.of(" "), false))
        .hasMessageContaining("BIFLOW_TOKEN");
    assertThat(new Access("0.0.0.0", 0, tls, token, false).isExposed()).isFalse();
    assertThat(new Access("0.0.0.0", 0, Optional.empty(), token, true).isExposed()).isTrue();
  }

  private static Channel withHeader(String value) {
    Metadata headers = new Metadata();
    headers.put(AccessToken.HEADER, value);
    return ClientInterceptors.intercept(
        running.channel, MetadataUtils.newAttachHeadersInterceptor(headers));
  }
}
