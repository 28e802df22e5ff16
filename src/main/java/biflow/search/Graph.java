package biflow.search;

/**
 * Items and the flows between them, as compressed sparse rows. An item is a set of siblings in the
 * tree that move as one: nodes, or on the upper levels modules. Never changed once made, but a
 * graph from {@link Contraction} lies in shared arrays, and is valid only until it is released.
 *
 * <p>All flows are multiples of one tiny unit, so their sums are exact and never drift.
 */
final class Graph {
  private static final int SMALL_ARCS = 40_000;

  final int size;
  final int[] firstArc;
  final int[] target;
  final double[] flow;

  /** The flow that leaves each item, also to items outside this graph. */
  final double[] boundary;

  /** The rate of each item's words in the codebook that holds it. */
  final double[] wordRate;

  /** Each item's left visit rate less its right one. */
  final double[] imbalance;

  /** Whether the items are modules, which can lie anywhere, or nodes, which lie in leaves. */
  final boolean itemsAreModules;

  Graph(
      int[] firstArc,
      int[] target,
      double[] flow,
      double[] boundary,
      double[] wordRate,
      double[] imbalance,
      boolean itemsAreModules) {
    this.itemsAreModules = itemsAreModules;
    this.size = boundary.length;
    this.firstArc = firstArc;
    this.target = target;
    this.flow = flow;
    this.boundary = boundary;
    this.wordRate = wordRate;
    this.imbalance = imbalance;
  }

  int arcCount() {
    return firstArc[size] - firstArc[0];
  }

  /** Whether a search takes only milliseconds, so that thoroughness counts for more than speed. */
  boolean isSmall() {
    return arcCount() < SMALL_ARCS;
  }

  int degree(int item) {
    return firstArc[item + 1] - firstArc[item];
  }

  double totalWordRate() {
    double total = 0;
    for (double rate : wordRate) {
      total += rate;
    }
    return total;
  }

  /** The same items, each now a module with a single word in its parent's codebook. */
  Graph asModules() {
    return new Graph(firstArc, target, flow, boundary, boundary, imbalance, true);
  }
}
