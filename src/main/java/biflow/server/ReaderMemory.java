package biflow.server;

import biflow.heap.HeapAccount;
import biflow.heap.NetworkSize;
import biflow.landscape.SweepState;
import biflow.store.Store;
import biflow.store.StoredNetwork;
import biflow.store.StoredSweep;
import biflow.sweep.state.SweepStatus;
import java.io.IOException;
import java.util.Optional;

/** Draws what a stream of results holds: one partition at a time, and a message of it. */
record ReaderMemory(Sweeps sweeps, Store store, HeapAccount heap) {
  /** A message holds two growing lists of numbers, and is then copied for the socket. */
  private static final int BYTES_PER_NODE_SENT = 20;

  /** A blob, its inflated bytes as they grow, and the arrays. */
  private static final int BYTES_PER_NODE_DECODED = 24;

  private static final int BYTES_PER_NODE_ASSESSED = 200;
  private static final long MOST_BYTES_OF_A_MESSAGE = 4 << 20;

  /** For a watch or a fetch of results. */
  void drawForResults(Calls.Permit permit, String id, boolean withPartitions) throws IOException {
    permit.memory().growTo(enter(permit, id, withPartitions));
  }

  /** The same for a call that has just started the sweep, and holds more than this for that. */
  void keepForResults(Calls.Permit permit, String id, boolean withPartitions) throws IOException {
    permit.memory().setTo(enter(permit, id, withPartitions));
  }

  void drawForAssessment(Calls.Permit permit, String id) throws IOException {
    long piece = BYTES_PER_NODE_ASSESSED * sizeOf(sweeps.get(id)).nodes();
    permit.memory().growTo(Calls.BYTES_PER_STREAM + Math.min(piece, MOST_BYTES_OF_A_MESSAGE));
  }

  private long enter(Calls.Permit permit, String id, boolean withPartitions) throws IOException {
    Optional<LiveSweep> live = sweeps.live(id);
    if (live.isPresent()) {
      live.get().readers().enter();
      permit.atEnd(live.get().readers()::leave);
    }
    StoredSweep sweep = sweeps.get(id);
    long stream = Calls.BYTES_PER_STREAM + 2 * sweep.heapBytes();
    if (!withPartitions) {
      return stream;
    }
    NetworkSize size = sizeOf(sweep);
    long message = Math.min(BYTES_PER_NODE_SENT * size.nodes(), MOST_BYTES_OF_A_MESSAGE);
    SweepStatus status = sweep.status();
    if (status.state().hasEnded()
        || (status.state() == SweepState.QUEUED && status.trialsDone() > 0)) {
      return stream + message + BYTES_PER_NODE_DECODED * size.nodes();
    }
    // The engine's partition is the sweep's own until it is beaten. One reader must always fit.
    return Math.min(stream + message + size.bytesOfAPartition(), heap.assuredToCalls());
  }

  private NetworkSize sizeOf(StoredSweep sweep) throws IOException {
    StoredNetwork network =
        store.findNetwork(sweep.networkId()).orElseThrow(() -> Refusal.noSweep(sweep.id()));
    return new NetworkSize(network.nodes(), network.links(), 0);
  }
}
