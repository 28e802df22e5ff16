package biflow.sweep;

import biflow.landscape.SweepSettings;
import biflow.network.Network;
import biflow.sweep.state.SweepJournal;
import java.util.concurrent.Callable;

/**
 * A sweep to run.
 *
 * @param id names the sweep in logs
 * @param nodes with {@code links}, the network's size, known before it is loaded
 * @param network called once, when the sweep leaves the queue, on a thread that may block
 */
public record SweepJob(
    String id,
    SweepSettings settings,
    long nodes,
    long links,
    Callable<Network> network,
    SweepJournal journal) {

  /** A sweep of a network that is already in memory. */
  public static SweepJob of(
      String id, Network network, SweepSettings settings, SweepJournal journal) {
    return new SweepJob(
        id, settings, network.nodeCount(), network.linkCount(), () -> network, journal);
  }
}
