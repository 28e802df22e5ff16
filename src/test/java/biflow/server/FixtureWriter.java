package biflow.server;

import static biflow.sweep.Engines.waitUntil;

import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.sweep.EngineSettings;
import biflow.sweep.Engines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Writes a data directory with a sweep at each stage, for {@link StoredDataTest}. When the stored
 * format changes, run this with a new directory under src/test/resources/stored as its argument,
 * and keep the old ones.
 */
public final class FixtureWriter {
  static final SweepSettings SETTINGS =
      SweepSettings.defaults()
          .withMemories(List.of(NodeTypeMemory.ofInformation(0), NodeTypeMemory.ofAlpha(0.1)))
          .withTrials(6)
          .withSeed(-7)
          .withTimeLimit(Duration.ofHours(1));

  private FixtureWriter() {}

  public static void main(String[] args) throws InterruptedException, IOException {
    Path data = Path.of(args[0]);
    Network inTrials = ring(4);
    Network inRefinement = ring(5);
    AtomicBoolean holdFolds = new AtomicBoolean();
    Engines.Hook stopHalfWay =
        call -> {
          boolean late = call.point().memory().information() > 0;
          int nodes = call.network().nodeCount();
          if ((nodes == inTrials.nodeCount() && call.number() > 0)
              || (nodes == inRefinement.nodeCount() && !call.trial() && late)
              || (holdFolds.get() && !call.network().hasGivenIds() && late)) {
            call.holdUntil(() -> false);
          }
        };
    try (RunningServer running =
        RunningServer.options()
            .data(data)
            .engine(EngineSettings.withWorkers(64))
            .searches(Engines.hooked(stopHalfWay))
            .start()) {
      BiflowClient client = running.client;
      client.watch(start(client, ring(3), "complete"), Examples.SILENT);
      String cancelled = start(client, inTrials, "cancelled");
      waitUntil(() -> client.get(cancelled).trialsDone() > 0);
      client.cancel(cancelled);
      String refining = start(client, inRefinement, "in refinement");
      waitUntil(() -> client.get(refining).refinementsDone() > 0);
      String searching = start(client, inTrials, "in trials");
      waitUntil(() -> client.get(searching).trialsDone() > 0);
      holdFolds.set(true);
      String assessing = start(client, ring(6), "in assessment");
      waitUntil(() -> client.get(assessing).times().assessment() > 3);
    }
    Files.delete(data.resolve("biflow.lock"));
    Files.deleteIfExists(data.resolve("biflow.spare"));
  }

  /** Groups of two plants and three bees in a ring, with names, ids and a bee without links. */
  static Network ring(int groups) {
    NetworkBuilder builder =
        Network.builder().sideName(Side.LEFT, "plant").sideName(Side.RIGHT, "蜂");
    for (int plant = 0; plant < 2 * groups; plant++) {
      builder.addNode(Side.LEFT, "plant " + plant, 10L * plant);
      for (int bee = 0; bee < 3; bee++) {
        builder.addLink(plant, plant / 2 * 3 + bee, 2.5 + bee);
      }
      builder.addLink(plant, (plant / 2 + 1) % groups * 3, 0.1);
    }
    for (int bee = 0; bee <= 3 * groups; bee++) {
      builder.addNode(Side.RIGHT, bee == 0 ? "" : "蜂 " + bee, 10L * bee + 1);
    }
    return builder.build();
  }

  private static String start(BiflowClient client, Network network, String source) {
    return client.start(network, SETTINGS, Map.of(SweepInfo.SOURCE, source)).id();
  }
}
