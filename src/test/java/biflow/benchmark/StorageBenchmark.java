package biflow.benchmark;

import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.landscape.SweepSettings;
import biflow.network.Network;
import biflow.server.Access;
import biflow.server.Examples;
import biflow.server.Limits;
import biflow.server.ServerSettings;
import biflow.server.SocketServer;
import biflow.sweep.EngineSettings;
import biflow.sweep.SweepEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What storage costs a sweep, and how quickly a server answers while every core is busy. Two
 * servers, one with a data directory and one without, take turns at the same sweeps.
 *
 * <p>Arguments: links (50000), trials at each of the 42 grid points (4), pairs of sweeps (4).
 */
public final class StorageBenchmark {
  private static final int STATUS_CALLS = 1000;
  private static final int MILLIS_BETWEEN_CALLS = 5;

  private StorageBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int links = args.length > 0 ? Integer.parseInt(args[0]) : 50_000;
    int trials = args.length > 1 ? Integer.parseInt(args[1]) : 4;
    int pairs = args.length > 2 ? Integer.parseInt(args[2]) : 4;
    // Not the temporary directory, which may be in memory and so sync for free.
    Path data = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "storage");
    try (SocketServer inMemory = serve(Optional.empty());
        SocketServer onDisk = serve(Optional.of(data));
        BiflowClient memory = BiflowClient.connect(ConnectOptions.to(inMemory.address()));
        BiflowClient disk = BiflowClient.connect(ConnectOptions.to(onDisk.address()))) {
      compare(memory, disk, links, SweepSettings.defaults().withTrials(trials), pairs);
      latency(disk, Examples.planted(links, 0));
    } finally {
      try (Stream<Path> files = Files.walk(data)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void compare(
      BiflowClient memory, BiflowClient disk, int links, SweepSettings settings, int pairs)
      throws InterruptedException {
    // Otherwise whichever goes first pays for compiling the search.
    for (BiflowClient client : List.of(disk, memory)) {
      seconds(client, Examples.planted(links, 0), settings.withTrials(2));
    }
    System.out.printf("%,d links, %d trials, from upload to download%n", links, settings.trials());
    double[] total = new double[2];
    for (int pair = 0; pair < pairs; pair++) {
      Network network = Examples.planted(links, pair + 1);
      double[] took = new double[2];
      // The order alternates, so that a drift in the machine's speed favours neither.
      for (int which : pair % 2 == 0 ? new int[] {1, 0} : new int[] {0, 1}) {
        took[which] = seconds(which == 0 ? memory : disk, network, settings);
        total[which] += took[which];
      }
      System.out.printf("in memory %6.2f s   on disk %6.2f s%n", took[0], took[1]);
    }
    System.out.printf("storage adds %.1f%%%n", 100 * (total[1] / total[0] - 1));
  }

  private static double seconds(BiflowClient client, Network network, SweepSettings settings)
      throws InterruptedException {
    long start = System.nanoTime();
    Examples.sweep(client, network, settings);
    return (System.nanoTime() - start) / 1e9;
  }

  private static void latency(BiflowClient client, Network network) throws InterruptedException {
    String ended = client.list().get(0).id();
    String running = client.start(network, Examples.ENDLESS, Map.of()).id();
    for (String id : new String[] {running, ended}) {
      double[] millis = new double[STATUS_CALLS];
      for (int call = 0; call < STATUS_CALLS; call++) {
        Thread.sleep(MILLIS_BETWEEN_CALLS);
        long start = System.nanoTime();
        client.get(id);
        millis[call] = (System.nanoTime() - start) / 1e6;
      }
      Arrays.sort(millis);
      System.out.printf(
          "status of %s sweep, every core busy: median %.1f ms, 99%% %.1f ms, longest %.1f ms%n",
          id.equals(running) ? "a running" : "a stored",
          millis[STATUS_CALLS / 2],
          millis[STATUS_CALLS * 99 / 100],
          millis[STATUS_CALLS - 1]);
    }
    client.cancel(running);
  }

  private static SocketServer serve(Optional<Path> data) {
    return new SocketServer(
        new ServerSettings(
            new Access("127.0.0.1", 0, Optional.empty(), List.of(), false),
            EngineSettings.withWorkers(Runtime.getRuntime().availableProcessors()),
            Limits.defaults(),
            data,
            Optional.empty(),
            Optional.empty()),
        SweepEngine::start);
  }
}
