package biflow.search;

import biflow.mapequation.Mode;
import biflow.mapequation.Partition;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Runs searches on one network, one at a time, reusing its buffers. An outcome depends only on the
 * arguments of the call, never on earlier calls. Both searches poll {@code cancelled} and end with
 * a {@link CancellationException} soon after it turns true.
 */
public final class Optimizer {
  private final SearchSpace space;
  private final SearchSteps tools = new SearchSteps();
  private final ModeSearch flat = new FlatSearch(tools);
  private final ModeSearch nested = new TreeSearch(tools);

  public Optimizer(SearchSpace space) {
    this.space = space;
  }

  /** One independent trial. Trials are counted from 0. */
  public Outcome trial(SearchSpec spec, int trial, BooleanSupplier cancelled) {
    ItemMap items = space.items(spec.objective());
    ModeSearch search = begin(spec, trial, cancelled);
    return new SolutionOutcome(
        items, new Trial(tools, search).run(items.problem(spec.objective())), spec.objective());
  }

  /**
   * Improves on partitions that searches in this mode could have found. The outcome is no longer
   * than the first.
   *
   * @param starts the grid point's best, then winners of other points to learn from
   * @param round counted from 0; tells this call's randomness from that of the others
   */
  public Outcome refine(
      List<Partition> starts, SearchSpec spec, int round, BooleanSupplier cancelled) {
    if (spec.mode() == Mode.TWO_LEVEL && starts.stream().anyMatch(start -> start.levels() > 2)) {
      throw new IllegalArgumentException("a two-level search cannot start from a deeper tree");
    }
    ItemMap items = space.items(spec.objective());
    ModeSearch search = begin(spec, -1 - round, cancelled);
    List<Supplier<Solution>> neighbours =
        starts.stream()
            .skip(1)
            .<Supplier<Solution>>map(start -> () -> items.solution(start, spec.objective()))
            .toList();
    Solution refined =
        new Refinement(tools, search)
            .run(items.solution(starts.get(0), spec.objective()), neighbours);
    return new SolutionOutcome(items, refined, spec.objective());
  }

  private ModeSearch begin(SearchSpec spec, int stream, BooleanSupplier cancelled) {
    boolean twoLevel = spec.mode() == Mode.TWO_LEVEL;
    tools.random.reseed(
        spec.seed(),
        Double.doubleToLongBits(spec.objective().memory().alpha()),
        twoLevel ? 2 : 3,
        stream);
    tools.moving.begin(cancelled);
    tools.contraction.release(0);
    return twoLevel ? flat : nested;
  }
}
