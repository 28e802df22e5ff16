package biflow.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Cuts a sweep's remaining trials into ranges. The grid point with the fewest trials goes next, so
 * a rough landscape comes first. Ranges are sized by the clock, which changes no result.
 */
final class TrialPlanner {
  /** Bounds the size of a report. */
  private static final int LONGEST_RANGE = 4096;

  /** Bounds the rate of reports near the end. */
  private static final int MOST_SHRINKING = 4;

  record Cut(int index, Ranges.Range trials) {}

  /** A point's turn. Among equals the slowest goes first, so that the sweep ends on short work. */
  private record Turn(int index, int handedOut, long nanos) {}

  private final List<Deque<Ranges.Range>> remaining = new ArrayList<>();
  private final long[] nanosPerTrial;
  private final Queue<Turn> turns =
      new PriorityQueue<>(
          Comparator.comparingInt(Turn::handedOut)
              .thenComparingLong(turn -> -turn.nanos)
              .thenComparingInt(turn -> -turn.index));
  private long trialsLeft;

  TrialPlanner(SweepProgress progress) {
    int trials = progress.settings().trials();
    nanosPerTrial = new long[progress.grid().size()];
    for (int index = 0; index < nanosPerTrial.length; index++) {
      Ranges done = progress.tally(index).done();
      remaining.add(new ArrayDeque<>(done.gapsBelow(trials)));
      if (done.size() < trials) {
        turns.add(new Turn(index, done.size(), 0));
        trialsLeft += trials - done.size();
      }
    }
  }

  /**
   * A range of about {@code targetNanos}, and less near the end so that workers end together.
   *
   * @param open no point gets more trials than this for now
   */
  Optional<Cut> next(int open, long targetNanos, int workers) {
    Turn turn = turns.peek();
    if (turn == null || turn.handedOut >= open) {
      return Optional.empty();
    }
    turns.remove();
    long nanos = nanosPerTrial[turn.index];
    long usual = nanos == 0 ? 1 : targetNanos / nanos;
    long wanted = Math.min(usual, Math.max(usual / MOST_SHRINKING, trialsLeft / (2L * workers)));
    Deque<Ranges.Range> gaps = remaining.get(turn.index);
    Ranges.Range gap = gaps.pop();
    int most = Math.min(gap.size(), Math.min(LONGEST_RANGE, open - turn.handedOut));
    int count = (int) Math.max(1, Math.min(wanted, most));
    if (count < gap.size()) {
      gaps.push(new Ranges.Range(gap.first() + count, gap.end()));
    }
    if (!gaps.isEmpty()) {
      turns.add(new Turn(turn.index, turn.handedOut + count, nanos));
    }
    trialsLeft -= count;
    return Optional.of(new Cut(turn.index, new Ranges.Range(gap.first(), gap.first() + count)));
  }

  void measured(int index, int trials, long nanos) {
    nanosPerTrial[index] = Math.max(1, nanos / trials);
  }

  long nanosPerTrial(int index) {
    return nanosPerTrial[index];
  }
}
