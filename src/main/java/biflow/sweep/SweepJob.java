package biflow.sweep;

import biflow.heap.NetworkSize;
import biflow.landscape.SweepSettings;
import biflow.network.Network;
import biflow.sweep.state.SweepJournal;
import java.util.concurrent.Callable;

/**
 * A sweep to run.
 *
 * @param id names the sweep in logs
 * @param heldBytes the part of the sweep's memory that its store has drawn already
 * @param network called once, when the sweep leaves the queue, on a thread that may block
 */
public record SweepJob(
    String id,
    SweepSettings settings,
    NetworkSize size,
    long heldBytes,
    Callable<Network> network,
    SweepJournal journal) {

  /** A sweep of a network that is already in memory. */
  public static SweepJob of(
      String id, Network network, SweepSettings settings, SweepJournal journal) {
    return new SweepJob(id, settings, NetworkSize.of(network), 0, () -> network, journal);
  }
}
