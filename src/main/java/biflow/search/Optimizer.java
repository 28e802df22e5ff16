package biflow.search;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Runs searches on one network, one at a time, reusing its buffers. An outcome depends only on the
 * arguments of the call, never on earlier calls. Both searches poll {@code cancelled} and end with
 * a {@link CancellationException} soon after it turns true.
 */
public final class Optimizer {
  private record Known(double codelength, Partition partition) implements Outcome {}

  private final SearchSpace space;
  private final Toolkit tools = new Toolkit();
  private final FlatSearch flat = new FlatSearch(tools);
  private final TreeSearch nested = new TreeSearch(tools, flat);

  public Optimizer(SearchSpace space) {
    this.space = space;
  }

  /** One independent trial. */
  public Outcome trial(
      NodeTypeMemory memory, Mode mode, long seed, int trial, BooleanSupplier cancelled) {
    tools.dice.reseed(
        seed, Double.doubleToLongBits(memory.alpha()), mode == Mode.TWO_LEVEL ? 2 : 3, trial);
    tools.queue.pollWith(cancelled);
    Objective objective = new Objective(memory.contrast());
    Graph graph = space.graph();
    Solution s = flat.grow(objective, graph, 0);
    if (mode == Mode.TWO_LEVEL) {
      for (int cycle = 0; cycle < 3; cycle++) {
        flat.cycle(s.tree, graph, s.home);
      }
    } else {
      nested.climbFromLeaves(s.tree, graph, s.home);
      Pruning.prune(s.tree, s.home);
      for (int cycle = 0; cycle < 3; cycle++) {
        nested.cycle(s.tree, graph, s.home);
        Pruning.prune(s.tree, s.home);
        if (cycle == 0) {
          nested.deepen(s.tree, graph, s.home, true, false);
        }
      }
    }
    return new Found(space, s, memory);
  }

  /**
   * Improves on known partitions. The outcome is no longer than the first.
   *
   * @param starts the grid point's best, then winners of other points in either mode to learn from
   * @param round tells this call's randomness from that of other calls at the same point
   */
  public Outcome refine(
      List<Partition> starts,
      NodeTypeMemory memory,
      Mode mode,
      long seed,
      int round,
      BooleanSupplier cancelled) {
    Outcome other = trial(memory, mode, seed, -1 - round, cancelled);
    double known = Score.of(space.network(), starts.get(0), memory).codelength();
    return other.codelength() < known ? other : new Known(known, starts.get(0));
  }
}
