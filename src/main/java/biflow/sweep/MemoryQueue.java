package biflow.sweep;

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
  private final long budget;
  private final NavigableMap<Long, Long> waiting = new TreeMap<>();
  private final NavigableMap<Long, Long> running = new TreeMap<>();
  private long reserved;

  MemoryQueue(long budget) {
    this.budget = budget;
  }

  void add(long key, long bytes) {
    waiting.put(key, bytes);
  }

  void remove(long key) {
    waiting.remove(key);
    Long bytes = running.remove(key);
    reserved -= bytes == null ? 0 : bytes;
  }

  /** Moves sweeps from waiting to running, and returns their keys. */
  List<Long> admit() {
    List<Long> admitted = new ArrayList<>();
    long roomToPass = Long.MAX_VALUE;
    boolean oneWaits = false;
    for (Map.Entry<Long, Long> sweep : waiting.entrySet()) {
      long bytes = sweep.getValue();
      if (bytes <= Math.min(budget - reserved, roomToPass)) {
        admitted.add(sweep.getKey());
        running.put(sweep.getKey(), bytes);
        reserved += bytes;
        roomToPass -= bytes;
      } else if (!oneWaits) {
        oneWaits = true;
        long passed = running.tailMap(sweep.getKey()).values().stream().mapToLong(b -> b).sum();
        roomToPass = budget - bytes - passed;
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

  long reservedBytes() {
    return reserved;
  }
}
