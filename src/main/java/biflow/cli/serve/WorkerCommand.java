package biflow.cli.serve;

import biflow.BadInputException;
import biflow.cluster.ClusterWorker;
import biflow.cluster.Endpoint;
import biflow.server.LogSetup;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code biflow worker}. */
@Command(
    description =
        "Runs trials for a server that was started with --cluster, until stopped. It waits for the"
            + " server, and joins again by itself whenever it has lost it.")
public final class WorkerCommand implements Runnable {
  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The server's --cluster address.")
  private String join = "";

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "How many trials to run at once. Default: one for each core.")
  private int workers = Runtime.getRuntime().availableProcessors();

  @Option(names = "--cluster-tls", paramLabel = "DIR", description = ClusterOptions.TLS_HELP)
  private @Nullable Path tls;

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description =
          "Where the other members reach this one. Default: a free port, on the address that leads"
              + " to the server.")
  private @Nullable String bind;

  @Option(names = "--insecure", description = "Allow traffic to other machines without TLS.")
  private boolean insecure;

  @Override
  public void run() {
    Endpoint server = Endpoint.parse("--join", join);
    if (server.port() == 0) {
      throw new BadInputException("--join has port 0; give the port that the server listens on");
    }
    if (workers < 1) {
      throw new BadInputException("--workers is " + workers + "; give 1 or more");
    }
    ClusterWorker worker =
        new ClusterWorker(
            ClusterOptions.settings(server, tls, insecure),
            Optional.ofNullable(bind).map(text -> Endpoint.parse("--bind", text)),
            workers);
    LogSetup.showEvents();
    Thread onSignal = new Thread(() -> leave(worker), "biflow-stop");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      worker.run();
    } catch (RuntimeException | Error e) {
      Runtime.getRuntime().removeShutdownHook(onSignal);
      throw e;
    }
  }

  private static void leave(ClusterWorker worker) {
    worker.close();
    // A signal is how a worker is meant to end, but Java would report it as a failure.
    Runtime.getRuntime().halt(0);
  }
}
