package biflow.cluster;

import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.client.SweepInfo;
import biflow.client.SweepListener;
import biflow.client.WorkerStatus;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.network.Network;
import biflow.sweep.Engines;
import biflow.testing.BiflowProcess;
import biflow.testing.PlantedNetwork;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A server that runs no trial itself, and workers, each in a JVM of its own. */
@Timeout(600)
class ClusterIT {
  private final List<BiflowProcess> processes = new ArrayList<>();
  private final int port = BiflowProcess.freePort();
  private final String cluster = "127.0.0.1:" + BiflowProcess.freePort();
  @TempDir private Path data;
  private BiflowClient client;

  @AfterEach
  void stopAll() {
    if (client != null) {
      client.close();
    }
    processes.forEach(BiflowProcess::close);
  }

  @Test
  void aNetworkAndPartitionsOfManyFramesGiveTheLocalResult() throws InterruptedException {
    Network network =
        PlantedNetwork.generate(
                new PlantedNetwork.Shape(4000, 500_000, 520_000, 20, 2, 0.1, true), 1)
            .network();
    SweepSettings settings =
        SweepSettings.defaults()
            .withMemories(List.of(NodeTypeMemory.ofInformation(0.5)))
            .withTrials(2)
            .withAssessment(false);
    List<BiflowProcess> workers = List.of(worker(), worker());
    server();
    awaitWorkers(2);
    assertThat(BiflowProcess.run("workers", "--server", "127.0.0.1:" + port).out())
        .contains(client.workers().get(0).address(), client.workers().get(1).address());

    String id = client.start(network, settings, Map.of()).id();
    assertThat(results(id, network)).isEqualTo(local(network, settings));

    SweepSettings again = settings.withModes(List.of(Mode.TWO_LEVEL)).withIndependent(true);
    results(client.start(network, again, Map.of()).id(), network);
    for (BiflowProcess worker : workers) {
      assertThat(worker.err()).containsOnlyOnce("received a network");
    }
  }

  @Test
  void theResultIsTheSameWhateverHappensMidway() throws InterruptedException {
    Network network = PlantedNetwork.generate(PlantedNetwork.Shape.withLinks(4000), 2).network();
    SweepSettings settings = lastingSeconds(4, network);
    List<PointResult> expected = local(network, settings);
    BiflowProcess server = server();
    BiflowProcess killed = worker();
    BiflowProcess frozen = worker("--bind", "127.0.0.1:" + BiflowProcess.freePort());
    awaitWorkers(2);

    // Both workers are lost with work in hand, and a newcomer has to do it again.
    String first = startAndAwaitTrials(network, settings);
    killed.kill();
    frozen.signal("STOP");
    assertThat(client.get(first).complete()).isFalse();
    BiflowProcess added = worker();
    assertThat(results(first, network)).isEqualTo(expected);
    awaitWorkers(1);

    frozen.signal("CONT");
    awaitWorkers(2);
    String second = startAndAwaitTrials(network, settings);
    server.kill();
    BiflowProcess restarted = server();
    assertThat(client.get(second).complete()).isFalse();
    assertThat(results(second, network)).isEqualTo(expected);
    awaitWorkers(2);
    assertThat(added.err()).containsOnlyOnce("received a network");

    added.signal("TERM");
    assertThat(added.awaitExit().status()).isZero();
    restarted.awaitOutput("worker .* left");
    awaitWorkers(1);
  }

  /** Sized by the clock, so that there is a midway on a fast machine too. */
  private static SweepSettings lastingSeconds(int seconds, Network network) {
    SweepSettings endless =
        Engines.SETTINGS.withTrials(1_000_000).withTimeLimit(Duration.ofSeconds(seconds));
    long trials = Engines.undisturbed(network, endless).status().trialsDone();
    return Engines.SETTINGS.withTrials(2 + (int) trials / endless.grid().size());
  }

  private String startAndAwaitTrials(Network network, SweepSettings settings) {
    String id = client.start(network, settings, Map.of()).id();
    waitUntil(
        () ->
            client.get(id).trialsDone() > 0
                && client.workers().stream().mapToInt(WorkerStatus::busy).sum() == 2);
    return id;
  }

  private List<PointResult> results(String id, Network network) throws InterruptedException {
    SweepInfo ended = client.watch(id, new SweepListener() {});
    assertThat(ended.complete()).as(ended.message()).isTrue();
    return client.landscape(id, network).points();
  }

  private static List<PointResult> local(Network network, SweepSettings settings) {
    return List.copyOf(Engines.undisturbed(network, settings).best().values());
  }

  private void awaitWorkers(int count) {
    waitUntil(() -> client.workers().size() == count);
  }

  private BiflowProcess server() {
    BiflowProcess server =
        start("serve", "--port", port, "--data", data, "--workers", 0, "--cluster", cluster);
    server.awaitOutput("listening on");
    if (client == null) {
      client = BiflowClient.connect(ConnectOptions.to("127.0.0.1:" + port));
    }
    return server;
  }

  private BiflowProcess worker(String... options) {
    List<String> words = new ArrayList<>(List.of("worker", "--join", cluster, "--workers", "1"));
    words.addAll(List.of(options));
    return start(words.toArray());
  }

  private BiflowProcess start(Object... args) {
    BiflowProcess process = BiflowProcess.start(args);
    processes.add(process);
    return process;
  }
}
