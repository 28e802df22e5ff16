package biflow.server;

import biflow.landscape.SweepState;
import biflow.store.StoredSweep;
import biflow.sweep.Sweep;
import biflow.sweep.state.SweepStatus;
import java.util.concurrent.CompletableFuture;

/**
 * A sweep that has not ended.
 *
 * @param submitted as it was stored when this process took it up
 * @param ended its last state, as stored
 */
record LiveSweep(
    StoredSweep submitted,
    Sweep handle,
    WatchedJournal journal,
    Callers callers,
    Readers readers,
    CompletableFuture<StoredSweep> ended) {
  /** Notes that a call which asked for this sweep has hung up. */
  void hangUp() {
    if (callers.leave()) {
      handle.cancel();
    }
  }

  StoredSweep now() {
    return at(handle.snapshot().status());
  }

  /** In the queue, the engine has not yet read how far an earlier process came. */
  StoredSweep at(SweepStatus status) {
    if (status.state().hasEnded()) {
      return ended.join();
    }
    return status.state() == SweepState.QUEUED
        ? submitted.in(SweepState.QUEUED, status.message())
        : submitted.at(status);
  }
}
