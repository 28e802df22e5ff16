package biflow.network;

import java.util.Arrays;

/**
 * Collects nodes and links for a {@link Network}. Each side counts its nodes from 0 in the order
 * they are added. Repeated links add up, and a link of weight zero is no link.
 */
public final class NetworkBuilder {
  private final SideLabels left = new SideLabels(Side.LEFT.label());
  private final SideLabels right = new SideLabels(Side.RIGHT.label());
  private int nodesWithIds;
  private int[] leftEnds = new int[0];
  private int[] rightEnds = new int[0];
  private double[] weights = new double[0];
  private int linkCount;

  NetworkBuilder() {}

  /** Says what a side's nodes are, such as "plant". The default is "left" or "right". */
  public NetworkBuilder sideName(Side side, String name) {
    labels(side).setTitle(name);
    return this;
  }

  /** Adds a node, unnamed if the name is empty, and returns its index within its side. */
  public int addNode(Side side, String name) {
    return labels(side).add(name, SideLabels.NO_ID);
  }

  /**
   * Adds a node that keeps its id in the output. Give every node an id or none; the caller sees to
   * it that no two nodes, on either side, share one.
   */
  public int addNode(Side side, String name, long id) {
    if (id < 0) {
      throw new IllegalArgumentException("node id " + id + " is negative; ids start at 0");
    }
    nodesWithIds++;
    return labels(side).add(name, id);
  }

  /** Adds unnamed nodes to a side. */
  public NetworkBuilder addNodes(Side side, int count) {
    for (int added = 0; added < count; added++) {
      addNode(side, "");
    }
    return this;
  }

  /** The number of nodes added to a side so far. */
  public int nodeCount(Side side) {
    return labels(side).size();
  }

  /** Links two nodes, each given by its index within its side. They may be added later. */
  public NetworkBuilder addLink(int leftIndex, int rightIndex, double weight) {
    if (!(weight >= 0) || Double.isInfinite(weight)) {
      throw new IllegalArgumentException(
          "link weight " + weight + " is not allowed; weights are finite and not negative");
    }
    if (weight == 0) {
      return this;
    }
    if (linkCount == weights.length) {
      int capacity = Capacity.grown(linkCount, linkCount + 1L);
      leftEnds = Arrays.copyOf(leftEnds, capacity);
      rightEnds = Arrays.copyOf(rightEnds, capacity);
      weights = Arrays.copyOf(weights, capacity);
    }
    leftEnds[linkCount] = leftIndex;
    rightEnds[linkCount] = rightIndex;
    weights[linkCount++] = weight;
    return this;
  }

  /** The links of positive weight added so far, repeats included. */
  public int addedLinks() {
    return linkCount;
  }

  /**
   * Makes the network.
   *
   * @throws IllegalArgumentException if there is no link, a link names a node that was not added,
   *     or the total weight overflows
   */
  public Network build() {
    if (linkCount == 0) {
      throw new IllegalArgumentException("the network has no link of positive weight");
    }
    if (nodesWithIds != 0 && nodesWithIds != left.size() + right.size()) {
      throw new IllegalArgumentException("only some nodes have ids; give every node an id or none");
    }
    int[] firstLink = offsets(leftEnds, Side.LEFT);
    int[] rights = new int[linkCount];
    double[] sortedWeights = new double[linkCount];
    // Two stable counting sorts put the links in (left, right) order in linear time.
    int[] next = firstLink.clone();
    for (int link : linksByRightEnd()) {
      int slot = next[leftEnds[link]]++;
      rights[slot] = left.size() + rightEnds[link];
      sortedWeights[slot] = weights[link];
    }
    int distinct = mergeRepeats(firstLink, rights, sortedWeights);
    return new Network(
        left.trimmedCopy(),
        right.trimmedCopy(),
        firstLink,
        distinct == linkCount ? rights : Arrays.copyOf(rights, distinct),
        distinct == linkCount ? sortedWeights : Arrays.copyOf(sortedWeights, distinct));
  }

  private int[] linksByRightEnd() {
    int[] next = offsets(rightEnds, Side.RIGHT);
    int[] order = new int[linkCount];
    for (int link = 0; link < linkCount; link++) {
      order[next[rightEnds[link]]++] = link;
    }
    return order;
  }

  private int[] offsets(int[] ends, Side side) {
    int nodes = nodeCount(side);
    int[] offsets = new int[nodes + 1];
    for (int link = 0; link < linkCount; link++) {
      if (ends[link] < 0 || ends[link] >= nodes) {
        throw new IllegalArgumentException(
            "a link names %s node %s, but that side has %s nodes, counted from 0"
                .formatted(side.label(), ends[link], nodes));
      }
      offsets[ends[link] + 1]++;
    }
    Arrays.setAll(offsets, node -> node == 0 ? 0 : offsets[node - 1] + offsets[node]);
    return offsets;
  }

  private static int mergeRepeats(int[] firstLink, int[] rights, double[] weights) {
    int kept = 0;
    for (int node = 0; node + 1 < firstLink.length; node++) {
      int from = firstLink[node];
      firstLink[node] = kept;
      for (int link = from; link < firstLink[node + 1]; link++) {
        if (kept > firstLink[node] && rights[kept - 1] == rights[link]) {
          weights[kept - 1] += weights[link];
        } else {
          rights[kept] = rights[link];
          weights[kept++] = weights[link];
        }
      }
    }
    firstLink[firstLink.length - 1] = kept;
    return kept;
  }

  private SideLabels labels(Side side) {
    return side == Side.LEFT ? left : right;
  }
}
