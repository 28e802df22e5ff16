package biflow.server;

import biflow.heap.HeapAccount.Lease;

/**
 * The streams that read one sweep from the engine. A slow one keeps the sweep's results in the heap
 * after its end, so they stay in the account until the last has gone.
 */
final class Readers {
  private final Lease results;
  private int count;
  private long resultBytes;

  Readers(Lease results) {
    this.results = results;
  }

  synchronized void enter() {
    count++;
    record();
  }

  synchronized void leave() {
    count--;
    record();
  }

  synchronized void sweepEnded(long bytesOfResults) {
    resultBytes = bytesOfResults;
    record();
  }

  private void record() {
    results.setTo(count > 0 ? resultBytes : 0);
  }
}
