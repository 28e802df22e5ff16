package biflow.sweep;

import biflow.assessment.Assessor;
import biflow.heap.HeapAccount;
import biflow.heap.JvmHeap;
import biflow.heap.NetworkSize;
import biflow.heap.NoRoomException;
import biflow.landscape.SweepSettings;
import biflow.search.SearchSpace;

/**
 * The resources of an engine.
 *
 * @param workers the workers in this process; with none, sweeps wait for remote ones
 * @param heap what running sweeps draw from, beside the calls and the store of their service
 */
public record EngineSettings(int workers, HeapAccount heap) {
  /** A finished assessment, as the messages that a store keeps. */
  private static final int BYTES_PER_ASSESSED_NODE = 64;

  public EngineSettings {
    if (workers < 0) {
      throw new IllegalArgumentException("workers is " + workers + "; give 0 or more");
    }
  }

  /** With an account of so many bytes. */
  public EngineSettings(int workers, long heapBytes) {
    this(workers, new HeapAccount(heapBytes));
  }

  /** This many workers, and as much of the heap as this JVM can keep filled. */
  public static EngineSettings withWorkers(int workers) {
    return new EngineSettings(workers, JvmHeap.usableBytes());
  }

  /**
   * The heap for a running sweep, in the most demanding of its stages: loading, searching with a
   * best partition and a rival for each point, and assessing.
   */
  public long bytesNeeded(NetworkSize size, SweepSettings settings) {
    long best = bytesOfTheBest(size, settings);
    long rivals = settings.independent() ? 0 : best;
    long working = Math.max(bytesToSearch(size, settings) + rivals, bytesToAssess(size, settings));
    return Math.max(size.bytesToBuild(), size.bytes() + best + working);
  }

  /** The heap for a network and these workers on it, in a process that keeps no results. */
  public long bytesToWork(NetworkSize size, SweepSettings settings) {
    long working = Math.max(bytesToSearch(size, settings), bytesToAssess(size, settings));
    return Math.max(size.bytesToBuild(), size.bytes() + working);
  }

  /** The part of {@link #bytesNeeded} that an ended sweep leaves behind, without its network. */
  public static long bytesOfResults(NetworkSize size, SweepSettings settings) {
    return bytesOfTheBest(size, settings)
        + (settings.assessment() ? BYTES_PER_ASSESSED_NODE * size.nodes() : 0);
  }

  /**
   * Checks a sweep before anything is stored or loaded for it, and returns {@link #bytesNeeded}.
   *
   * @throws NoRoomException if it would not fit in memory even alone
   */
  public long requireRoomFor(NetworkSize size, SweepSettings settings) {
    long needed = bytesNeeded(size, settings);
    if (needed > heap.largestSweep()) {
      throw NoRoomException.ever(
          "this sweep needs about",
          needed,
          heap.largestSweep(),
          ", or use fewer grid points"
              + (workers > 1 ? " or fewer than " + workers + " workers" : ""));
    }
    return needed;
  }

  private long bytesToSearch(NetworkSize size, SweepSettings settings) {
    return workers == 0
        ? 0
        : SearchSpace.bytesNeeded(size.nodes(), size.links(), workers, settings.markovTime());
  }

  private long bytesToAssess(NetworkSize size, SweepSettings settings) {
    return settings.assessment()
        ? Assessor.bytesNeeded(size.nodes(), size.links(), workers, settings.forAssessment())
        : 0;
  }

  private static long bytesOfTheBest(NetworkSize size, SweepSettings settings) {
    return size.bytesOfAPartition() * settings.memories().size() * settings.modes().size();
  }
}
