package biflow.sweep;

import biflow.assessment.Assessor;
import biflow.assessment.Parcel;
import biflow.landscape.GridPoint;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.worker.Winner;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;

/** The scoring between a sweep's stages and at its end, done away from the actors and in order. */
final class StageScoring {
  private final Network network;
  private final SweepSettings settings;
  private final Adoption adoption;
  private final Executor executor;
  private CompletionStage<?> previous = CompletableFuture.completedStage(true);

  StageScoring(Network network, SweepSettings settings, Executor executor) {
    this.network = network;
    this.settings = settings;
    this.executor = executor;
    adoption = new Adoption(settings);
  }

  /**
   * The winners that the next step starts from, or that the sweep ends with.
   *
   * @param best is changed
   * @param everyPoint whether points with no trial get a result too: one module, or another's tree
   */
  CompletionStage<SortedMap<Integer, Winner>> settle(
      SortedMap<Integer, Winner> best, boolean everyPoint) {
    CompletionStage<SortedMap<Integer, Winner>> settled =
        previous.handleAsync(
            (result, failure) -> {
              if (everyPoint) {
                fillWithOneLevel(best);
              }
              return settings.independent() ? best : adoption.apply(best);
            },
            executor);
    previous = settled.thenRun(() -> {});
    return settled;
  }

  /** The assessment's next stage, or its result. */
  CompletionStage<Assessor.Step> assess(Collection<Winner> winners, List<List<Parcel>> findings) {
    List<Partition> landscape = winners.stream().map(Winner::partition).toList();
    return CompletableFuture.supplyAsync(
        () -> Assessor.next(network, settings.forAssessment(), landscape, findings), executor);
  }

  /**
   * The same results, each point with the best of all winners, so that the curve does not fall.
   * Runs on the calling thread, beside any other scoring.
   */
  static Map<Integer, PointResult> exchanged(
      SweepSettings settings, Map<Integer, PointResult> shown, SortedMap<Integer, Winner> best) {
    if (settings.independent()) {
      return shown;
    }
    Map<Integer, PointResult> results = new TreeMap<>(shown);
    SortedMap<Integer, Winner> adopted = new Adoption(settings).apply(best);
    results.replaceAll(
        (index, was) -> {
          Winner winner = Objects.requireNonNull(adopted.get(index));
          return new PointResult(
              was.point(), winner.partition(), winner.score(), was.spread(), was.convergence());
        });
    return results;
  }

  private void fillWithOneLevel(SortedMap<Integer, Winner> best) {
    List<GridPoint> grid = settings.grid();
    if (best.size() < grid.size()) {
      ModuleFlows flows = ModuleFlows.of(network, Partition.oneLevel(network));
      for (int index = 0; index < grid.size(); index++) {
        best.putIfAbsent(index, new Winner(flows, flows.score(grid.get(index).objective())));
      }
    }
  }
}
