package biflow.benchmark;

import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.client.SweepListener;
import biflow.client.WorkerStatus;
import biflow.cluster.ClusterEngine;
import biflow.cluster.RunningWorker;
import biflow.formats.NetworkFiles;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.network.Network;
import biflow.sweep.Engines;
import biflow.testing.BiflowProcess;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a cluster costs.
 *
 * <pre>
 * speed NETWORK [TRIALS]         two worker processes of one core against two local workers
 * capacity [PROCESSESxCORES...]  how busy one server keeps workers whose trials only sleep
 * </pre>
 */
public final class ClusterBenchmark {
  private static final List<String> JVM = List.of("-XX:TieredStopAtLevel=4");
  private static final Duration SIMULATED_TRIAL = Duration.ofMillis(100);
  private static final int SIMULATED_SECONDS = 15;

  private ClusterBenchmark() {}

  public static void main(String[] args) throws InterruptedException {
    if (args.length >= 2 && args[0].equals("speed")) {
      speed(Path.of(args[1]), args.length > 2 ? Integer.parseInt(args[2]) : 20);
    } else if (args.length >= 1 && args[0].equals("capacity")) {
      List<String> given = List.of(args).subList(1, args.length);
      System.out.printf(
          "%9s %8s %9s %6s %10s%n", "processes", "workers", "trials/s", "busy", "cores used");
      for (String shape : given.isEmpty() ? List.of("4x250", "4x1000") : given) {
        String[] sizes = shape.split("x", -1);
        capacity(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]));
      }
    } else {
      System.err.println("give 'speed NETWORK [TRIALS]' or 'capacity [PROCESSESxCORES...]'");
      System.exit(2);
    }
  }

  private static void speed(Path file, int trials) throws InterruptedException {
    Network network = NetworkFiles.read(file).network();
    SweepSettings settings =
        SweepSettings.defaults()
            .withMemories(Stream.of(0.0, 0.5, 1.0).map(NodeTypeMemory::ofInformation).toList())
            .withTrials(trials);
    Landscape local = sweep(network, settings, 0);
    Landscape remote = sweep(network, settings, 2);
    if (!remote.points().equals(local.points())) {
      throw new IllegalStateException("the results differ");
    }
    System.out.printf(
        "two local workers %.2f s, two worker processes %.2f s: %.1f%% of the speed%n",
        local.searchSeconds(),
        remote.searchSeconds(),
        100 * local.searchSeconds() / remote.searchSeconds());
  }

  /** Times the second sweep on new processes. The first lets their compilers finish. */
  private static Landscape sweep(Network network, SweepSettings settings, int remoteWorkers)
      throws InterruptedException {
    int port = BiflowProcess.freePort();
    String cluster = "127.0.0.1:" + BiflowProcess.freePort();
    List<BiflowProcess> processes = new ArrayList<>();
    try (BiflowClient client = BiflowClient.connect(ConnectOptions.to("127.0.0.1:" + port))) {
      processes.add(
          remoteWorkers == 0
              ? start("serve", "--port", port, "--workers", 2)
              : start("serve", "--port", port, "--workers", 0, "--cluster", cluster));
      for (int worker = 0; worker < remoteWorkers; worker++) {
        processes.add(start("worker", "--join", cluster, "--workers", 1));
      }
      processes.get(0).awaitOutput("listening on");
      Engines.waitUntil(() -> client.workers().stream().mapToInt(WorkerStatus::workers).sum() == 2);
      finish(client, network, settings.withTrials(2).withSeed(2));
      return finish(client, network, settings);
    } finally {
      processes.forEach(BiflowProcess::close);
    }
  }

  private static Landscape finish(BiflowClient client, Network network, SweepSettings settings)
      throws InterruptedException {
    String id = client.start(network, settings, Map.of()).id();
    client.watch(id, new SweepListener() {});
    return client.landscape(id, network);
  }

  private static BiflowProcess start(Object... args) {
    return BiflowProcess.launch(BiflowProcess.command(JVM, args));
  }

  /** The members are real and use sockets, but share this JVM. The first sweep warms it up. */
  private static void capacity(int processes, int cores) {
    SimulatedTrials trials = new SimulatedTrials(false);
    int workers = processes * cores;
    List<RunningWorker> members = new ArrayList<>();
    ClusterEngine server = RunningWorker.startServer();
    try {
      for (int process = 0; process < processes; process++) {
        members.add(RunningWorker.start(server, cores, trials));
        Engines.waitUntil(() -> server.workers().size() + 1 >= members.size());
      }
      Engines.waitUntil(() -> server.metrics().workers() == workers);
      simulate(server, trials, workers, SIMULATED_SECONDS);
      double cpuBefore = cpuSeconds();
      double seconds = simulate(server, trials, workers, SIMULATED_SECONDS);
      double busy = trials.secondsInTrials() / workers / seconds;
      System.out.printf(
          "%9d %8d %9.0f %5.1f%% %10.2f%n",
          processes,
          workers,
          busy * workers * 1000 / SIMULATED_TRIAL.toMillis(),
          100 * busy,
          (cpuSeconds() - cpuBefore) / seconds);
    } finally {
      members.forEach(RunningWorker::close);
      server.close();
    }
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static double simulate(
      ClusterEngine server, SimulatedTrials trials, int workers, int seconds) {
    SweepSettings settings = SweepSettings.defaults().withIndependent(true);
    long total = workers * Duration.ofSeconds(seconds).dividedBy(SIMULATED_TRIAL);
    settings = settings.withTrials(1 + (int) (total / settings.grid().size()));
    trials.reset(SIMULATED_TRIAL);
    return Engines.end(Engines.submit(server, Engines.NETWORK, settings)).status().searchSeconds();
  }
}
