package biflow.sweep;

import biflow.landscape.SweepSettings;
import biflow.search.SearchSpace;

/**
 * The resources of an engine.
 *
 * @param workers the workers in this process; with none, sweeps wait for remote ones
 * @param memoryBytes the heap that running sweeps may take together
 */
public record EngineSettings(int workers, long memoryBytes) {
  public EngineSettings {
    if (workers < 0) {
      throw new IllegalArgumentException("workers is " + workers + "; give 0 or more");
    }
  }

  /** This many workers, and the whole heap but for what the rest of the process needs. */
  public static EngineSettings withWorkers(int workers) {
    return new EngineSettings(workers, Runtime.getRuntime().maxMemory() / 10 * 9);
  }

  /** The heap for a running sweep: its network, its search and two partitions for each point. */
  public long bytesNeeded(long nodes, long links, SweepSettings settings) {
    long points = (long) settings.memories().size() * settings.modes().size();
    return bytesToSearch(nodes, links)
        + points * (settings.independent() ? 1 : 2) * (8 * nodes + 1024);
  }

  /** The heap for a network and these workers' searches on it. */
  public long bytesToSearch(long nodes, long links) {
    long network = 16 * nodes + 12 * links;
    return network + (workers == 0 ? 0 : SearchSpace.bytesNeeded(nodes, links, workers));
  }

  /**
   * Checks a sweep before anything is stored or loaded for it.
   *
   * @throws SweepTooLargeException if it would not fit in memory even alone
   */
  public void requireRoomFor(long nodes, long links, SweepSettings settings) {
    long needed = bytesNeeded(nodes, links, settings);
    if (needed > memoryBytes) {
      throw new SweepTooLargeException(needed, memoryBytes, workers);
    }
  }
}
