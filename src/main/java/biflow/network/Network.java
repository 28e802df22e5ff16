package biflow.network;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, undirected, weighted bipartite network with at least one link.
 *
 * <p>Nodes are numbered from 0, the left side first. Isolated nodes keep their number and label but
 * have no flow and belong to no module. Links are numbered in (left, right) order:
 *
 * <pre>{@code
 * for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
 *   for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
 *     use(left, network.rightEnd(link), network.weight(link));
 *   }
 * }
 * }</pre>
 */
public final class Network {
  private final SideLabels left;
  private final SideLabels right;
  private final int[] firstLink;
  private final int[] rightEnds;
  private final double[] weights;
  private final double totalWeight;
  private final double[] flows;
  private final BitSet linked;
  private final int linkedLeft;
  private final int linkedRight;
  private final double flowEntropy;
  private volatile @Nullable String digest;

  Network(SideLabels left, SideLabels right, int[] firstLink, int[] rightEnds, double[] weights) {
    this.left = left;
    this.right = right;
    this.firstLink = firstLink;
    this.rightEnds = rightEnds;
    this.weights = weights;
    CompensatedSum total = new CompensatedSum();
    Arrays.stream(weights).forEach(total::add);
    totalWeight = total.value();
    if (!Double.isFinite(totalWeight)) {
      throw new IllegalArgumentException(
          "the total weight is too large for a number; divide every weight by the same constant");
    }
    flows = new double[left.size() + right.size()];
    linked = new BitSet(flows.length);
    for (int node = 0; node < left.size(); node++) {
      for (int link = firstLink[node]; link < firstLink[node + 1]; link++) {
        flows[node] += weights[link];
        flows[rightEnds[link]] += weights[link];
        linked.set(node);
        linked.set(rightEnds[link]);
      }
    }
    CompensatedSum entropy = new CompensatedSum();
    for (int node = 0; node < flows.length; node++) {
      flows[node] = flows[node] / totalWeight / 2;
      if (flows[node] > 0) {
        entropy.add(-flows[node] * StrictMath.log(flows[node]));
      }
    }
    flowEntropy = entropy.value() / StrictMath.log(2);
    linkedLeft = linked.get(0, left.size()).cardinality();
    linkedRight = linked.cardinality() - linkedLeft;
  }

  /** Starts an empty network. */
  public static NetworkBuilder builder() {
    return new NetworkBuilder();
  }

  /** All nodes, isolated ones included. */
  public int nodeCount() {
    return flows.length;
  }

  /** The nodes of one side, isolated ones included. */
  public int nodeCount(Side side) {
    return labels(side).size();
  }

  /** The nodes that have links. */
  public int linkedNodeCount() {
    return linkedLeft + linkedRight;
  }

  /** The nodes of one side that have links. */
  public int linkedNodeCount(Side side) {
    return side == Side.LEFT ? linkedLeft : linkedRight;
  }

  public int isolatedNodeCount() {
    return nodeCount() - linkedNodeCount();
  }

  public boolean isLinked(int node) {
    return linked.get(node);
  }

  public Side side(int node) {
    return node < left.size() ? Side.LEFT : Side.RIGHT;
  }

  /** What a side's nodes are, such as "plant"; "left" or "right" when the input did not say. */
  public String sideName(Side side) {
    return labels(side).title();
  }

  /** A node's index within its own side. */
  public int indexInSide(int node) {
    return node < left.size() ? node : node - left.size();
  }

  /** The name that the node was given, or the empty string. */
  public String givenName(int node) {
    return labels(side(node)).name(indexInSide(node));
  }

  /** The node's name, or its id as text when it has none. */
  public String name(int node) {
    String given = givenName(node);
    return given.isEmpty() ? Long.toString(id(node)) : given;
  }

  /** The length of all given names together, in UTF-8. */
  public long nameBytes() {
    return left.nameBytes() + right.nameBytes();
  }

  /** Whether the ids came with the input. */
  public boolean hasGivenIds() {
    return left.id(0) != SideLabels.NO_ID;
  }

  /** The node's id in output files: the one it was given, or else its number plus one. */
  public long id(int node) {
    return hasGivenIds() ? labels(side(node)).id(indexInSide(node)) : node + 1L;
  }

  /** The node's visit rate. Each side's rates add up to one half. */
  public double flow(int node) {
    return flows[node];
  }

  /** The entropy of the visit rates, in bits. */
  public double flowEntropy() {
    return flowEntropy;
  }

  public int linkCount() {
    return weights.length;
  }

  /** The first link of a left node; given the number of left nodes, the number of links. */
  public int firstLink(int leftNode) {
    return firstLink[leftNode];
  }

  /** The node number of a link's right end. */
  public int rightEnd(int link) {
    return rightEnds[link];
  }

  public double weight(int link) {
    return weights[link];
  }

  /** The rate at which the walker crosses a link in each direction. */
  public double linkFlow(int link) {
    return weights[link] / totalWeight / 2;
  }

  public double totalWeight() {
    return totalWeight;
  }

  /** Whether any link has a weight other than 1. */
  public boolean isWeighted() {
    return Arrays.stream(weights).anyMatch(weight -> weight != 1);
  }

  /** The same nodes and links, with every weight 1. */
  public Network unweighted() {
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    return new Network(left, right, firstLink, rightEnds, ones);
  }

  /** The SHA-256 of the labels and links, as 64 hexadecimal digits. */
  public String digest() {
    String known = digest;
    if (known == null) {
      known = NetworkDigest.of(this);
      digest = known;
    }
    return known;
  }

  private SideLabels labels(Side side) {
    return side == Side.LEFT ? left : right;
  }
}
