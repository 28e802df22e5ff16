package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * Finds the sides of links whose ends share one set of names. Each component's first name is on the
 * left. Repeats in one direction add up, and the two directions of a pair are one link.
 */
final class TwoColouring {
  private final Place file;
  private final Notes notes;
  private final NameIndex names = new NameIndex();
  // A pair's key is its earlier name in the high half, and its later one in the low half.
  private final IdIndex pairs = new IdIndex();
  // Two for each pair, one for each direction.
  private double[] weights = new double[16];
  // A forest in which each component's root is its first name.
  private int[] parents = new int[16];
  private final BitSet oppositeToParent = new BitSet();
  private int listed;

  TwoColouring(Place file, Notes notes) {
    this.file = file;
    this.notes = notes;
  }

  /** The same links, with the nodes of one name made one. */
  static Network of(Network network, Place file, Notes notes) {
    TwoColouring colouring = new TwoColouring(file, notes);
    for (int node = 0; node < network.nodeCount(); node++) {
      colouring.node(network.name(node));
    }
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        colouring.link(
            network.name(left), network.name(network.rightEnd(link)), network.weight(link), file);
      }
    }
    return colouring.network();
  }

  /** Adds a node unless it is known. One that gets no link is on the left. */
  int node(String name) {
    int known = names.size();
    long number = ListedNodes.number(name);
    int node = names.add(number < 0 ? name : Long.toString(number), file);
    if (node == known) {
      parents = node < parents.length ? parents : Arrays.copyOf(parents, 2 * node);
      parents[node] = node;
    }
    return node;
  }

  /** Adds a link, and refuses it at its place if it closes an odd cycle. */
  void link(String from, String to, double weight, Place place) {
    int one = node(from);
    int other = node(to);
    if (weight == 0) {
      notes.remark("links of weight 0 were left out");
      return;
    } else if (!oppose(one, other)) {
      throw place.error(
          "the link between %s and %s closes a cycle of odd length, so the network has no two sides; biflow takes only two-mode networks"
              .formatted(Text.quoted(from), Text.quoted(to)));
    }
    int slot = 2 * pairs.add((long) Math.min(one, other) << 32 | Math.max(one, other), place);
    weights = slot < weights.length ? weights : Arrays.copyOf(weights, 2 * slot);
    weights[slot + (one < other ? 0 : 1)] += weight;
    listed++;
  }

  Network network() {
    NameIndex left = new NameIndex();
    NameIndex right = new NameIndex();
    int[] indexInSide = new int[names.size()];
    Arrays.setAll(indexInSide, node -> (isRight(node) ? right : left).add(names.name(node), file));
    return network(node -> indexInSide[node], draft -> ListedNodes.network(left, right, draft));
  }

  Side side(int node) {
    return isRight(node) ? Side.RIGHT : Side.LEFT;
  }

  /** Drafts the links with each end's index, for a caller that adds the nodes itself. */
  Network network(IntUnaryOperator index, Function<NetworkDraft, Network> withNodes) {
    NetworkDraft draft = new NetworkDraft(file, notes);
    for (int pair = 0; pair < pairs.size(); pair++) {
      int one = (int) (pairs.id(pair) >>> 32);
      int other = (int) pairs.id(pair);
      boolean swap = isRight(one);
      draft.link(
          index.applyAsInt(swap ? other : one),
          index.applyAsInt(swap ? one : other),
          weight(pair, one, other));
    }
    Network network = withNodes.apply(draft);
    notes.merged(listed - network.linkCount());
    notes.detail("sides from the links");
    return network;
  }

  private double weight(int pair, int one, int other) {
    double there = weights[2 * pair];
    double back = weights[2 * pair + 1];
    if (there > 0 && back > 0 && there != back) {
      notes.remarkOnce(
          "directions",
          () ->
              "where the two directions differ in weight, as for %s and %s, the larger counts"
                  .formatted(Text.quoted(names.name(one)), Text.quoted(names.name(other))));
    }
    return Math.max(there, back);
  }

  // Puts two nodes on opposite sides, unless they are on the same one already.
  private boolean oppose(int one, int other) {
    boolean sameSide = isRight(one) == isRight(other);
    int first = Math.min(parents[one], parents[other]);
    int later = Math.max(parents[one], parents[other]);
    if (first == later) {
      return !sameSide;
    }
    parents[later] = first;
    oppositeToParent.set(later, sameSide);
    return true;
  }

  // Also hangs the node, and all on its way, directly under their root. Parents are earlier names.
  private boolean isRight(int node) {
    int root = node;
    boolean right = false;
    for (; parents[root] != root; root = parents[root]) {
      right ^= oppositeToParent.get(root);
    }
    boolean side = right;
    for (int at = node; at != root; ) {
      int parent = parents[at];
      boolean parentSide = side ^ oppositeToParent.get(at);
      parents[at] = root;
      oppositeToParent.set(at, side);
      at = parent;
      side = parentSide;
    }
    return right;
  }
}
