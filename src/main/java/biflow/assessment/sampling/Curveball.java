package biflow.assessment.sampling;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Rewires links so that each node keeps their number (Strona et al., Nat. Commun. 5, 4114). A trade
 * draws two nodes of one side, pools the partners that only one of them has, and deals them back at
 * random. Trades are symmetric, so every list with these degrees becomes equally likely.
 */
final class Curveball {
  /** Whether two nodes, in either order, must stay apart. */
  interface Ban {
    boolean forbids(int one, int other);
  }

  private final Links links;
  private final Ban ban;
  private final Draws draws;
  private final int[] partners;
  private final int[] pool;
  private final long[] marks;
  private long trade;

  private Curveball(Links links, Ban ban, Draws draws) {
    this.links = links;
    this.ban = ban;
    this.draws = draws;
    partners = new int[links.count()];
    pool = new int[links.nodes];
    marks = new long[links.nodes];
  }

  /**
   * A round is as many left trades as there are linked left nodes, then the same on the right: one
   * side alone can stall on hubs. The weights end up on arbitrary links.
   */
  static Links rewire(Links real, int rounds, Ban ban, Draws draws, BooleanSupplier cancelled) {
    Links links = real.copy();
    Curveball curveball = new Curveball(links, ban, draws);
    for (int round = 0; round < rounds; round++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      curveball.tradeAmong(links.lefts, links.rights);
      curveball.tradeAmong(links.rights, links.lefts);
    }
    return links;
  }

  private void tradeAmong(int[] ends, int[] otherEnds) {
    int[] first = links.offsets(ends);
    int[] next = first.clone();
    for (int link = 0; link < ends.length; link++) {
      partners[next[ends[link]]++] = otherEnds[link];
    }
    int[] traders = IntStream.range(0, links.nodes).filter(n -> first[n] < first[n + 1]).toArray();
    for (int count = 0; count < traders.length; count++) {
      int one = traders[draws.below(traders.length)];
      int other = traders[draws.below(traders.length)];
      if (one != other) {
        trade(one, other, first);
      }
    }
    for (int node : traders) {
      for (int link = first[node]; link < first[node + 1]; link++) {
        ends[link] = node;
        otherEnds[link] = partners[link];
      }
    }
  }

  private void trade(int one, int other, int[] first) {
    long ofOne = ++trade;
    long ofBoth = ++trade;
    for (int slot = first[one]; slot < first[one + 1]; slot++) {
      marks[partners[slot]] = ofOne;
    }
    int size = 0;
    for (int slot = first[other]; slot < first[other + 1]; slot++) {
      if (marks[partners[slot]] == ofOne) {
        marks[partners[slot]] = ofBoth;
      } else if (!ban.forbids(one, partners[slot])) {
        pool[size++] = slot;
      }
    }
    int givenByOther = size;
    for (int slot = first[one]; slot < first[one + 1]; slot++) {
      if (marks[partners[slot]] == ofOne && !ban.forbids(other, partners[slot])) {
        pool[size++] = slot;
      }
    }
    // Drawing the smaller hand settles the larger one too.
    boolean fromFront = 2 * givenByOther <= size;
    for (int dealt = 0; dealt < Math.min(givenByOther, size - givenByOther); dealt++) {
      int drawn = dealt + draws.below(size - dealt);
      int slot = pool[fromFront ? dealt : size - 1 - dealt];
      int drawnSlot = pool[fromFront ? drawn : size - 1 - drawn];
      int partner = partners[slot];
      partners[slot] = partners[drawnSlot];
      partners[drawnSlot] = partner;
    }
  }
}
