package biflow.benchmark;

import biflow.landscape.GridPoint;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.search.Outcome;
import biflow.sweep.worker.Search;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Searches that only take time, and add up how much, so that all other time is the engine's. */
final class SimulatedTrials implements Search.Factory {
  private record Drawn(double codelength, Partition partition) implements Outcome {}

  private final boolean useCore;
  private final LongAdder nanos = new LongAdder();
  private volatile long trialNanos;

  /** A trial that does not use a core sleeps, so one machine can stand in for many. */
  SimulatedTrials(boolean useCore) {
    this.useCore = useCore;
  }

  /** Sets the mean length of a trial, and starts counting anew. Lengths vary by a fifth. */
  void reset(Duration trial) {
    trialNanos = trial.toNanos();
    nanos.reset();
  }

  double secondsInTrials() {
    return nanos.sum() / 1e9;
  }

  @Override
  public Supplier<Search> prepare(Network network) {
    Partition partition = Partition.oneLevel(network);
    return () ->
        new Search() {
          @Override
          public Outcome trial(GridPoint point, long seed, int trial, BooleanSupplier cancelled) {
            var random = new SplittableRandom(31L * point.hashCode() + trial);
            pass((long) (trialNanos * random.nextDouble(0.8, 1.2)));
            return new Drawn(random.nextDouble(100, 101), partition);
          }

          @Override
          public Outcome refine(
              List<Partition> starts,
              GridPoint point,
              long seed,
              int round,
              BooleanSupplier cancelled) {
            return trial(point, seed, -1 - round, cancelled);
          }
        };
  }

  // Oversleeping is not counted, since it may be the engine that has the core.
  private void pass(long length) {
    long end = System.nanoTime() + length;
    for (long left = length; left > 0; left = end - System.nanoTime()) {
      if (!useCore) {
        LockSupport.parkNanos(left);
      }
    }
    nanos.add(length);
  }
}
