package biflow.sweep;

import biflow.sweep.worker.Work;
import biflow.sweep.worker.WorkResult;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * Tracks one sweep's work from handing out to report. A task may be out under several leases, when
 * a worker seems stalled, but only its first report counts.
 */
final class WorkLedger {
  private static final int STALL_FACTOR = 10;

  /** The index of a task that belongs to no grid point. */
  static final int NO_POINT = -1;

  /** A task at a grid point, with its fate so far. */
  static final class Entry {
    final int index;
    final Work.Task task;
    private int failures;
    private int leases;
    private boolean finished;
    private boolean isOut;
    private long newestLease;
    private long leasedAt;
    private long outSince;

    Entry(int index, Work.Task task) {
      this.index = index;
      this.task = task;
    }

    boolean isRepeat() {
      return leases > 1;
    }

    int failures() {
      return failures;
    }
  }

  private final long patienceNanos;
  private final Deque<Entry> waiting = new ArrayDeque<>();

  /** Oldest first. */
  private final Map<Long, Entry> leased = new LinkedHashMap<>();

  private long longestNanos;

  WorkLedger(Duration patience) {
    patienceNanos = patience.toNanos();
  }

  void add(Entry entry) {
    waiting.add(entry);
  }

  Optional<Entry> takeWaiting() {
    Entry entry = waiting.poll();
    while (entry != null && entry.finished) {
      entry = waiting.poll();
    }
    return Optional.ofNullable(entry);
  }

  /** A task whose newest lease has been out far longer than any that came back. */
  Optional<Entry> stalled(long now) {
    return firstLate(entry -> now - entry.leasedAt);
  }

  /** A task that has been out that long, however often it was doubled. */
  Optional<Entry> overdue(long now) {
    return firstLate(entry -> now - entry.outSince);
  }

  private Optional<Entry> firstLate(ToLongFunction<Entry> nanosOut) {
    long limit = patienceNanos + STALL_FACTOR * longestNanos;
    return leased.values().stream()
        .filter(entry -> longestNanos > 0 && !entry.finished && nanosOut.applyAsLong(entry) > limit)
        .findFirst();
  }

  int leaseCount() {
    return leased.size();
  }

  void clear() {
    waiting.clear();
    leased.clear();
  }

  void lease(long lease, Entry entry, long now) {
    entry.leases++;
    entry.newestLease = lease;
    entry.leasedAt = now;
    entry.outSince = entry.isOut ? entry.outSince : now;
    entry.isOut = true;
    leased.put(lease, entry);
  }

  /** The task that a report finishes, unless another report did so first. */
  Optional<Entry> finish(WorkResult.Finished report) {
    Entry entry = leased.remove(report.lease());
    if (entry == null || entry.finished) {
      return Optional.empty();
    }
    entry.finished = true;
    longestNanos = Math.max(longestNanos, report.nanos());
    return Optional.of(entry);
  }

  /** Queues a lease's task again, unless it is finished or has gone to another worker since. */
  Optional<Entry> takeBack(long lease, boolean failed) {
    Entry entry = leased.remove(lease);
    if (entry == null || entry.finished || entry.newestLease != lease) {
      return Optional.empty();
    }
    entry.failures += failed ? 1 : 0;
    entry.isOut = false;
    waiting.push(entry);
    return Optional.of(entry);
  }
}
