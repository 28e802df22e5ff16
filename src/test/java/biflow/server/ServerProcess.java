package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.testing.BiflowProcess;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code biflow serve} in another JVM, with metrics. */
record ServerProcess(BiflowProcess process, int port, URI metrics) implements AutoCloseable {

  static ProcessBuilder command(Path data, int port, String... more) {
    ProcessBuilder command =
        BiflowProcess.command(
            List.of("-XX:ActiveProcessorCount=2"),
            "serve",
            "--data",
            data,
            "--port",
            port,
            "--metrics-port",
            0);
    command.command().addAll(List.of(more));
    return command;
  }

  /**
   * With these options for a JVM that has the launcher's collector and ends if its heap is full.
   */
  static ServerProcess inHeap(List<String> jvmOptions, Object... serveOptions) {
    List<String> jvm =
        new ArrayList<>(
            List.of(
                "-XX:-UseSerialGC",
                "-XX:+UseParallelGC",
                "-XX:ActiveProcessorCount=2",
                "-XX:+ExitOnOutOfMemoryError"));
    jvm.addAll(jvmOptions);
    Stream<Object> serve = Stream.of("serve", "--port", 0, "--metrics-port", 0);
    return start(
        BiflowProcess.command(jvm, Stream.concat(serve, Stream.of(serveOptions)).toArray()));
  }

  static ServerProcess start(ProcessBuilder command) {
    BiflowProcess process = BiflowProcess.launch(command);
    int port = Integer.parseInt(process.awaitOutput("listening on .*:(\\d+)\\R").group(1));
    return new ServerProcess(
        process, port, URI.create(process.awaitOutput("metrics at (\\S+)").group(1)));
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  long pid() {
    return process.process().pid();
  }

  BiflowClient connect() {
    return BiflowClient.connect(ConnectOptions.to(address()));
  }

  ManagedChannel channel() {
    return Grpc.newChannelBuilder(address(), InsecureChannelCredentials.create()).build();
  }

  /** The sum of the series whose lines start in this way. */
  double metric(String start) throws IOException {
    try (InputStream in = metrics.toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(start))
          .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
          .reduce(Double::sum)
          .orElseThrow();
    }
  }

  @Override
  public void close() {
    process.close();
  }
}
