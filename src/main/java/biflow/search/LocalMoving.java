package biflow.search;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/**
 * Offers items to a mover in a shuffled order. An item comes back only after enough of its flow has
 * changed module, so that a hub is not looked at again for every neighbour that moves.
 *
 * <p>With heat, each item is offered once and may take a move that lengthens the code a little.
 * Without it, every move shortens the code, but a slope can be long: so the offers also end once
 * they have cost {@link #MOST_PASSES} passes over the graph.
 */
final class LocalMoving {
  private static final double PATIENCE = 0.1;
  private static final double ROUGH_PATIENCE = 0.3;
  private static final double QUEUED = Double.POSITIVE_INFINITY;
  private static final int MOST_PASSES = 64;

  /** The work between two looks at the cancellation: one for each offer and each arc in it. */
  static final int POLL_INTERVAL = 1 << 14;

  private final SplitMix64 dice;
  private BooleanSupplier cancelled = () -> false;
  private int untilPoll;
  private double heat;
  private double patienceShare;

  private int[] ring = new int[0];
  private double[] patience = new double[0];
  private int head;
  private int waiting;

  LocalMoving(SplitMix64 dice) {
    this.dice = dice;
  }

  /** Starts a search, cold. */
  void begin(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    untilPoll = 0;
    heat = 0;
  }

  /** Sets the typical loss that a move may bring, in bits for each use of a link. */
  void setHeat(double heat) {
    this.heat = heat;
  }

  /** Moves items until none wants to. */
  void settle(Solution solution, Mover mover) {
    fill(solution.graph.size, PATIENCE);
    drain(solution, mover);
  }

  /**
   * The same for first modules, which later steps change: a large graph gets fewer second looks.
   */
  void settleRoughly(Solution solution, Mover mover) {
    fill(solution.graph.size, solution.graph.isSmall() ? PATIENCE : ROUGH_PATIENCE);
    drain(solution, mover);
  }

  /** The same, starting only from the groups of several items: the rest have just been tried. */
  void settleJoined(Solution solution, Mover mover, Grouping origin) {
    int[] sizes = origin.sizes();
    settleFrom(solution, mover, item -> sizes[item] > 1);
  }

  /** The same, starting only from some items. */
  void settleFrom(Solution solution, Mover mover, IntPredicate chosen) {
    fill(solution.graph.size, PATIENCE);
    waiting = 0;
    for (int index = 0; index < solution.graph.size; index++) {
      int item = ring[index];
      if (chosen.test(item)) {
        ring[waiting++] = item;
      } else {
        patience[item] = patienceShare * solution.graph.boundary[item];
      }
    }
    drain(solution, mover);
  }

  private void fill(int items, double share) {
    patienceShare = share;
    if (ring.length < items) {
      ring = new int[items];
      patience = new double[items];
    }
    dice.shuffle(ring, items);
    Arrays.fill(patience, 0, items, QUEUED);
    waiting = items;
    head = 0;
  }

  private void drain(Solution solution, Mover mover) {
    Graph graph = solution.graph;
    long workLeft = MOST_PASSES * ((long) graph.size + graph.arcCount());
    while (waiting > 0 && workLeft > 0) {
      int item = ring[head];
      int work = 1 + graph.degree(item);
      workLeft -= work;
      // Between moves all scratch space is clean, so the next search can reuse it.
      for (untilPoll -= work; untilPoll < 0; untilPoll += POLL_INTERVAL) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
      }
      head = head + 1 == graph.size ? 0 : head + 1;
      waiting--;
      patience[item] = patienceShare * graph.boundary[item];
      double allowance = heat == 0 ? -CostFunction.LEAST_GAIN : randomLoss(graph, item);
      if (mover.move(solution, item, allowance) && heat == 0) {
        wakeNeighbours(graph, item, solution.home);
      }
    }
  }

  // The gap between an item's two best places grows about as the square root of its degree.
  private double randomLoss(Graph graph, int item) {
    int degree = Math.max(1, graph.degree(item));
    return -heat * graph.boundary[item] / Math.sqrt(degree) * FastLog.log2(1 - dice.fraction());
  }

  private void wakeNeighbours(Graph graph, int item, int[] home) {
    int module = home[item];
    for (int arc = graph.firstArc[item], end = graph.firstArc[item + 1]; arc < end; arc++) {
      int other = graph.target[arc];
      // Without a branch, which could not be predicted.
      int apart = -(home[other] ^ module) >>> 31;
      if ((patience[other] -= apart * graph.flow[arc]) < 0) {
        patience[other] = QUEUED;
        int tail = head + waiting++;
        ring[tail < graph.size ? tail : tail - graph.size] = other;
      }
    }
  }
}
