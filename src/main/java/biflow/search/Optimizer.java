package biflow.search;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.Side;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Runs searches on one network, one at a time, reusing its buffers. An outcome depends only on the
 * arguments of the call, never on earlier calls. Both searches poll {@code cancelled} and end with
 * a {@link CancellationException} soon after it turns true.
 */
public final class Optimizer {
  private record Found(double codelength, Partition partition) implements Outcome {}

  private final Network network;

  public Optimizer(SearchSpace space) {
    network = space.network();
  }

  /** One independent trial. */
  public Outcome trial(
      NodeTypeMemory memory, Mode mode, long seed, int trial, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    SplittableRandom random = new SplittableRandom(seed * 1_000_003 + trial);
    int[] modules = new int[network.nodeCount()];
    java.util.Arrays.setAll(modules, node -> node);
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      if (network.isLinked(left)) {
        int link = random.nextInt(network.firstLink(left), network.firstLink(left + 1));
        modules[left] = network.rightEnd(link);
      }
    }
    Partition stars = Partition.twoLevel(network, modules);
    return new Found(Score.of(network, stars, memory).codelength(), stars);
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
    Outcome best = new Found(Score.of(network, starts.get(0), memory).codelength(), starts.get(0));
    Outcome other = trial(memory, mode, seed, -1 - round, cancelled);
    return other.codelength() < best.codelength() ? other : best;
  }
}
