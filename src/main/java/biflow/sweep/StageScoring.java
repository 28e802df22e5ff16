package biflow.sweep;

import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.worker.Winner;
import java.util.List;
import java.util.SortedMap;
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
   * The winners that the next round starts from, or that the sweep ends with.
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
