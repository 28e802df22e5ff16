package biflow.server;

import biflow.client.BiflowClient;
import biflow.client.SweepListener;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.PlantedNetwork;
import biflow.testing.PlantedNetwork.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Networks and settings for the tests of the service. */
public final class Examples {
  public static final Network SMALL = planted(600, 1);

  /** Over in a moment. */
  public static final SweepSettings BRIEF = settings(3, 0, 0.5, 1);

  /** Runs until it is stopped. */
  public static final SweepSettings ENDLESS = SweepSettings.defaults().withTrials(100_000);

  public static final SweepListener SILENT = new SweepListener() {};

  /** The least that a sweep can do. */
  public static final SweepSettings ONE_TRIAL =
      settings(1, 0).withModes(List.of(Mode.TWO_LEVEL)).withIndependent(true).withAssessment(false);

  private static final int LONG_NAME = 4000;

  private Examples() {}

  public static Network planted(int links, long seed) {
    return PlantedNetwork.generate(Shape.withLinks(links), seed).network();
  }

  /** A planted network, and beside it nodes without links whose names have about so many bytes. */
  public static Network named(int links, int nameBytes, long seed) {
    NetworkBuilder builder = plantedBuilder(links, seed);
    for (int node = 0; node < nameBytes / LONG_NAME; node++) {
      builder.addNode(Side.RIGHT, "%08d".formatted(node).repeat(LONG_NAME / 8));
    }
    return builder.build();
  }

  /** A planted network that is quick to search, and whose partitions are large. */
  public static Network withLoneNodes(int links, int nodes, long seed) {
    return plantedBuilder(links, seed).addNodes(Side.RIGHT, nodes).build();
  }

  private static NetworkBuilder plantedBuilder(int links, long seed) {
    Network planted = planted(links, seed);
    NetworkBuilder builder = Network.builder();
    for (Side side : Side.values()) {
      builder.addNodes(side, planted.nodeCount(side));
    }
    for (int left = 0; left < planted.nodeCount(Side.LEFT); left++) {
      for (int link = planted.firstLink(left); link < planted.firstLink(left + 1); link++) {
        builder.addLink(left, planted.indexInSide(planted.rightEnd(link)), planted.weight(link));
      }
    }
    return builder;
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
