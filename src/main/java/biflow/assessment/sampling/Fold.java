package biflow.assessment.sampling;

import biflow.network.Network;
import java.util.BitSet;
import java.util.function.BooleanSupplier;

/**
 * A network with one part of its links hidden, whole. Of ten parts, folds 0 to 9 hide each link
 * once, and so do the next ten.
 *
 * @param hidden those hidden links whose ends both kept another; nothing can predict the rest
 */
public record Fold(Network kept, Links hidden) {
  // Too few rounds only leave the decoys nearer the real links, which errs towards no structure.
  private static final int DECOY_ROUNDS = 6;

  public static Fold of(Links links, long seed, int parts, int index) {
    int[] order = new Draws(seed, Draws.Purpose.FOLD, index / parts).permutation(links.count());
    BitSet hidden = new BitSet(order.length);
    // A network needs a link, so an only one stays.
    for (int place = index % parts; place < order.length && order.length > 1; place += parts) {
      hidden.set(order[place]);
    }
    Network kept = links.network(link -> !hidden.get(link));
    return new Fold(
        kept,
        links.select(
            hidden.stream()
                .filter(link -> kept.isLinked(links.left(link)) && kept.isLinked(links.right(link)))
                .toArray()));
  }

  /**
   * The hidden links dealt out again: each node has as many, and none lies on a kept link. If the
   * network is random but for its degrees, these are as likely as the real ones, whatever a search
   * finds in the kept links. Their weights mean nothing.
   */
  public Links decoys(Draws draws, BooleanSupplier cancelled) {
    return Curveball.rewire(hidden, DECOY_ROUNDS, this::isKept, draws, cancelled);
  }

  private boolean isKept(int one, int other) {
    int left = Math.min(one, other);
    int right = Math.max(one, other);
    int low = kept.firstLink(left);
    int high = kept.firstLink(left + 1);
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (kept.rightEnd(middle) > right) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return kept.rightEnd(low) == right;
  }
}
