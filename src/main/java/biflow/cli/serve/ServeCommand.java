package biflow.cli.serve;

import biflow.BadInputException;
import biflow.Version;
import biflow.client.ConnectOptions;
import biflow.server.Access;
import biflow.server.LogSetup;
import biflow.server.ServerSettings;
import biflow.server.SocketServer;
import biflow.server.TlsFiles;
import biflow.sweep.EngineSettings;
import biflow.sweep.SweepEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Serves the gRPC API until it gets SIGTERM or Ctrl-C. If BIFLOW_TOKEN is set, every call must"
          + " carry that token, or BIFLOW_OLD_TOKEN. On any address but loopback, the server needs a token and TLS."
    })
@SuppressWarnings("NullAway.Init")
public final class ServeCommand implements Callable<Integer> {
  private static final String OLD_TOKEN_VARIABLE = "BIFLOW_OLD_TOKEN";

  @Spec CommandSpec spec;

  @Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on (default: ${DEFAULT-VALUE}).")
  String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port to listen on; 0 picks a free one (default: ${DEFAULT-VALUE}).")
  int port = 50051;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Keep networks, sweeps and results here. Without it, a stop loses them.")
  @Nullable Path data;

  @Option(
      names = "--keep",
      paramLabel = "DURATION",
      description = "Delete sweeps this long after their end, such as 30d (default: never).")
  @Nullable Duration keep;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Trials to run here at once (default: one for each core).")
  int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "The server's certificate chain, as PEM.")
  @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, as PEM.")
  @Nullable Path key;

  @Option(
      names = "--insecure",
      description = "Allow other addresses than loopback without TLS or a token.")
  boolean insecure;

  @Option(
      names = "--metrics-port",
      paramLabel = "PORT",
      description = "Serve Prometheus metrics at http://127.0.0.1:PORT/metrics.")
  @Nullable Integer metricsPort;

  @Option(
      names = "--stop-with-stdin",
      description = "Also stop when standard input ends, as it does when a parent process dies.")
  boolean stopWithStdin;

  @Mixin ClusterOptions cluster;

  @Mixin LimitOptions limits;

  @Override
  public Integer call() throws InterruptedException, IOException {
    ServerSettings settings = settings();
    LogSetup.showEvents();
    Logger log = LoggerFactory.getLogger(ServeCommand.class);
    SocketServer server =
        new SocketServer(
            settings, cluster.engine(insecure).andThen(engine -> exitIfBroken(engine, log)));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, log), "biflow-stop"));
    log.info("biflow {} started with {} workers", Version.number(), workers);
    if (data == null) {
      log.warn("without --data, sweeps are kept in memory and lost when the server stops");
    }
    PrintWriter out = spec.commandLine().getOut();
    server.metricsPort().ifPresent(at -> log.info("metrics at http://127.0.0.1:{}/metrics", at));
    out.println("listening on " + server.address());
    out.flush();
    if (stopWithStdin) {
      System.in.transferTo(OutputStream.nullOutputStream());
    } else {
      new CountDownLatch(1).await();
    }
    return 0;
  }

  private ServerSettings settings() {
    if (workers < 0) {
      throw new BadInputException("--workers is " + workers + "; give 0 or more");
    }
    if ((certificate == null) != (key == null)) {
      throw new BadInputException("TLS needs both --tls-cert and --tls-key");
    }
    Optional<TlsFiles> tls =
        certificate == null || key == null
            ? Optional.empty()
            : Optional.of(new TlsFiles(certificate, key));
    return new ServerSettings(
        new Access(host, port, tls, tokens(), insecure),
        EngineSettings.withWorkers(workers),
        limits.limits(),
        Optional.ofNullable(data),
        Optional.ofNullable(keep),
        Optional.ofNullable(metricsPort));
  }

  private static List<String> tokens() {
    String token = System.getenv(ConnectOptions.TOKEN_VARIABLE);
    String old = System.getenv(OLD_TOKEN_VARIABLE);
    if (old == null || old.isBlank()) {
      return Stream.ofNullable(token).toList();
    }
    if (token == null) {
      throw new BadInputException(
          "%s is set without %s; set the new token too"
              .formatted(OLD_TOKEN_VARIABLE, ConnectOptions.TOKEN_VARIABLE));
    }
    return List.of(token, old);
  }

  // Without its engine the server is of no use, while a restart goes on from what is stored.
  private static SweepEngine exitIfBroken(SweepEngine engine, Logger log) {
    engine.whenBroken(
        () -> {
          log.error("stopping after a fatal error; if it was a full heap, raise JAVA_OPTS=-Xmx");
          Runtime.getRuntime().halt(1);
        });
    return engine;
  }

  private static void stop(SocketServer server, Logger log) {
    log.info("stopping");
    server.close();
    log.info("stopped");
    // A signal is how a server is meant to end, but Java would report it as a failure.
    Runtime.getRuntime().halt(0);
  }
}
