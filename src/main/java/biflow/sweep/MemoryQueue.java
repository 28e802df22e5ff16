package biflow.sweep;

import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Admits sweeps in order of arrival while they fit in memory together. A later sweep may pass one
 * that waits, but never takes memory that the waiting one needs once its elders have ended.
 */
final class MemoryQueue {
  private record Running(long bytes, Lease lease) {}

  private final HeapAccount heap;
  private final NavigableMap<Long, Long> waiting = new TreeMap<>();
  private final NavigableMap<Long, Running> running = new TreeMap<>();

  MemoryQueue(HeapAccount heap) {
    this.heap = heap;
  }

  void add(long key, long bytes) {
    waiting.put(key, bytes);
  }

  void remove(long key) {
    waiting.remove(key);
    Running ended = running.remove(key);
    if (ended != null) {
      ended.lease.close();
    }
  }

  /** Moves sweeps from waiting to running, and returns their keys. */
  List<Long> admit() {
    List<Long> admitted = new ArrayList<>();
    long roomToPass = Long.MAX_VALUE;
    boolean oneWaits = false;
    for (Map.Entry<Long, Long> sweep : waiting.entrySet()) {
      long bytes = sweep.getValue();
      if (bytes <= roomToPass && tryToRun(sweep.getKey(), bytes)) {
        admitted.add(sweep.getKey());
        roomToPass -= bytes;
      } else if (!oneWaits) {
        oneWaits = true;
        long elders =
            running.headMap(sweep.getKey()).values().stream().mapToLong(Running::bytes).sum();
        roomToPass = heap.roomFor(Use.SWEEP) + elders - bytes;
      }
    }
    admitted.forEach(waiting::remove);
    return admitted;
  }

  boolean isWaiting(long key) {
    return waiting.containsKey(key);
  }

  int waitingCount() {
    return waiting.size();
  }

  int runningCount() {
    return running.size();
  }

  private boolean tryToRun(long key, long bytes) {
    Lease lease = heap.lease(Use.SWEEP);
    boolean fits = lease.tryGrowTo(bytes);
    if (fits) {
      running.put(key, new Running(bytes, lease));
    }
    return fits;
  }
}
