package biflow.search;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * The items that wait to be tried. All start in it, shuffled; one comes back only after enough of
 * its flow has changed module, so that a hub is not looked at again for every neighbour that moves.
 */
final class MoveQueue {
  private static final int POLL_INTERVAL = 1 << 12;
  private static final double QUEUED = Double.POSITIVE_INFINITY;

  private final Dice dice;
  private BooleanSupplier cancelled = () -> false;
  private int[] ring = new int[0];
  private double[] patience = new double[0];
  private int capacity;
  private int head;
  private int waiting;
  private int untilPoll;

  MoveQueue(Dice dice) {
    this.dice = dice;
  }

  void pollWith(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    untilPoll = 0;
  }

  void fill(Graph graph) {
    if (ring.length < graph.size) {
      ring = new int[graph.size];
      patience = new double[graph.size];
    }
    dice.shuffle(ring, graph.size);
    Arrays.fill(patience, 0, graph.size, QUEUED);
    capacity = graph.size;
    waiting = graph.size;
    head = 0;
  }

  boolean isEmpty() {
    return waiting == 0;
  }

  /** The next item. Call it only between moves, since a cancelled search ends here. */
  int take(Graph graph) {
    if (--untilPoll < 0) {
      untilPoll = POLL_INTERVAL;
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
    }
    int item = ring[head];
    head = head + 1 == capacity ? 0 : head + 1;
    waiting--;
    patience[item] = 0.05 * graph.boundary[item];
    return item;
  }

  /** Tells the neighbours of an item that moved, except those in its new module. */
  void wakeNeighbours(Graph graph, int item, int[] home) {
    int module = home[item];
    for (int arc = graph.firstArc[item], end = graph.firstArc[item + 1]; arc < end; arc++) {
      int other = graph.target[arc];
      if (home[other] != module && (patience[other] -= graph.flow[arc]) < 0) {
        patience[other] = QUEUED;
        int tail = head + waiting++;
        ring[tail < capacity ? tail : tail - capacity] = other;
      }
    }
  }
}
