package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.testing.BiflowProcess;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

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
