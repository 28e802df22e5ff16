package biflow.sweep.worker;

import biflow.landscape.GridPoint;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.search.Optimizer;
import biflow.search.Outcome;
import biflow.search.SearchSpace;
import biflow.search.SearchSpec;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What a worker runs: an {@link Optimizer}, or in tests and benchmarks something around one. */
public interface Search {
  /** Prepares a network once, then makes a search for each worker that needs one. */
  interface Factory {
    Supplier<Search> prepare(Network network);
  }

  Factory OPTIMIZERS =
      network -> {
        SearchSpace space = SearchSpace.of(network);
        return () -> of(new Optimizer(space));
      };

  Outcome trial(GridPoint point, long seed, int trial, BooleanSupplier cancelled);

  Outcome refine(
      List<Partition> starts, GridPoint point, long seed, int round, BooleanSupplier cancelled);

  private static Search of(Optimizer optimizer) {
    return new Search() {
      @Override
      public Outcome trial(GridPoint point, long seed, int trial, BooleanSupplier cancelled) {
        return optimizer.trial(
            new SearchSpec(point.objective(), point.mode(), seed), trial, cancelled);
      }

      @Override
      public Outcome refine(
          List<Partition> starts,
          GridPoint point,
          long seed,
          int round,
          BooleanSupplier cancelled) {
        return optimizer.refine(
            starts, new SearchSpec(point.objective(), point.mode(), seed), round, cancelled);
      }
    };
  }
}
