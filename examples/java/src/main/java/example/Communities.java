package example;

import biflow.api.Biflow;
import biflow.client.ConnectOptions;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds a network and sweeps it: in this process, or on the server given as HOST:PORT. */
public final class Communities {
  private static final Map<String, List<String>> RECIPES =
      Map.of(
          "pancakes", List.of("flour", "egg", "milk", "butter"),
          "shortbread", List.of("flour", "butter", "sugar"),
          "custard", List.of("egg", "milk", "sugar"),
          "pesto", List.of("basil", "garlic", "olive oil"),
          "marinara", List.of("tomato", "garlic", "olive oil", "basil"),
          "aioli", List.of("garlic", "olive oil", "egg"));

  private Communities() {}

  public static void main(String[] args) throws InterruptedException {
    Network network = recipes();
    NodeTypeMemory standard = NodeTypeMemory.ofInformation(0);
    Score unsplit = Score.of(network, Partition.oneLevel(network), standard);
    System.out.printf("one module: %.3f bits%n", unsplit.codelength());

    SweepSettings settings =
        SweepSettings.defaults()
            .withMemories(List.of(standard, NodeTypeMemory.ofInformation(1)))
            .withTrials(20);
    try (Biflow biflow =
        args.length == 0 ? Biflow.local() : Biflow.connect(ConnectOptions.to(args[0]))) {
      Landscape landscape = biflow.sweep(network, settings, Communities::showImprovement);
      Partition best = landscape.points().get(0).partition();
      for (int node = 0; node < network.nodeCount(); node++) {
        String path = Arrays.toString(best.pathOf(best.moduleOf(node)));
        System.out.println(path + " " + network.name(node));
      }
    }
  }

  private static Network recipes() {
    NetworkBuilder builder = Network.builder();
    Map<String, Integer> ingredients = new HashMap<>();
    for (String dish : RECIPES.keySet().stream().sorted().toList()) {
      int left = builder.addNode(Side.LEFT, dish);
      for (String name : RECIPES.get(dish)) {
        int right = ingredients.computeIfAbsent(name, key -> builder.addNode(Side.RIGHT, key));
        builder.addLink(left, right, 1);
      }
    }
    return builder.build();
  }

  private static void showImprovement(PointResult result) {
    System.out.printf(
        "%s at I = %s: %.3f bits%n",
        result.point().mode().label(),
        result.point().memory().information(),
        result.score().codelength());
  }
}
