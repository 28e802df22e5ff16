package biflow.server;

import biflow.client.BiflowClient;
import biflow.client.SweepListener;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.network.Network;
import biflow.testing.PlantedNetwork;
import biflow.testing.PlantedNetwork.Shape;
import java.util.Arrays;
import java.util.Map;

/** Networks and settings for the tests of the service. */
public final class Examples {
  public static final Network SMALL = planted(600, 1);

  /** Over in a moment. */
  public static final SweepSettings BRIEF = settings(3, 0, 0.5, 1);

  /** Runs until it is stopped. */
  public static final SweepSettings ENDLESS = SweepSettings.defaults().withTrials(100_000);

  public static final SweepListener SILENT = new SweepListener() {};

  private Examples() {}

  public static Network planted(int links, long seed) {
    return PlantedNetwork.generate(Shape.withLinks(links), seed).network();
  }

  public static SweepSettings settings(int trials, double... information) {
    return SweepSettings.defaults()
        .withTrials(trials)
        .withMemories(Arrays.stream(information).mapToObj(NodeTypeMemory::ofInformation).toList());
  }

  public static Landscape sweep(BiflowClient client, Network network, SweepSettings settings)
      throws InterruptedException {
    String id = client.start(network, settings, Map.of()).id();
    client.watch(id, SILENT);
    return client.landscape(id, network);
  }

  /** The result of an undisturbed sweep inside this process. */
  public static Landscape sweepLocally(Network network, SweepSettings settings)
      throws InterruptedException {
    try (LocalService service = LocalService.start(2);
        BiflowClient client = BiflowClient.over(service.channel())) {
      service.share(network);
      return sweep(client, network, settings);
    }
  }
}
