package biflow.landscape;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.search.Optimizer;
import biflow.search.SearchSpace;
import biflow.search.SearchSpec;
import biflow.testing.PlantedNetwork;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Landscapes for tests, made without the actors. */
public final class Landscapes {
  private Landscapes() {}

  /** A small network whose best partition changes often with the information. */
  public static Network network(long seed) {
    return PlantedNetwork.generate(
            new PlantedNetwork.Shape(30, 45, 130, 2, 2, 0.3, seed % 2 == 0), seed)
        .network();
  }

  /** Both modes at these values of information. */
  public static SweepSettings at(double... information) {
    return SweepSettings.defaults()
        .withTrials(1)
        .withIndependent(true)
        .withMemories(Arrays.stream(information).mapToObj(NodeTypeMemory::ofInformation).toList());
  }

  /** One real trial at each grid point. */
  public static Landscape searched(Network network, SweepSettings settings) {
    Optimizer optimizer = new Optimizer(SearchSpace.of(network));
    return of(network, settings, point -> trial(optimizer, point));
  }

  /** One real trial at one point. */
  static PointResult searched(Network network, GridPoint point) {
    return result(network, point, trial(new Optimizer(SearchSpace.of(network)), point));
  }

  private static Partition trial(Optimizer optimizer, GridPoint point) {
    return optimizer
        .trial(new SearchSpec(point.objective(), point.mode(), 1), 0, () -> false)
        .partition();
  }

  /** The given winners, in the two-level mode, at evenly spaced information from 0 to 1. */
  public static Landscape ofWinners(Network network, List<Partition> winners) {
    double[] information = new double[winners.size()];
    Arrays.setAll(information, index -> index / (winners.size() - 1.0));
    SweepSettings settings = at(information).withModes(List.of(Mode.TWO_LEVEL));
    return of(network, settings, point -> winners.get(settings.grid().indexOf(point)));
  }

  public static Landscape of(
      Network network, SweepSettings settings, Function<GridPoint, Partition> winner) {
    List<PointResult> points =
        settings.grid().stream().map(point -> result(network, point, winner.apply(point))).toList();
    return new Landscape(network, settings, points, 1, true);
  }

  private static PointResult result(Network network, GridPoint point, Partition partition) {
    Score score = Score.of(network, partition, point.objective());
    double length = score.codelength();
    return new PointResult(
        point,
        partition,
        score,
        new TrialSpread(1, 1, length, length, length, 0),
        Convergence.UNREFINED);
  }
}
