package biflow.wire;

import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.v1.Link;
import biflow.v1.Nodes;
import biflow.v1.NumberedLinks;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Puts a network together from its pieces and checks them. A fault is an {@link
 * InvalidFieldException} whose path starts inside the {@code Network} message.
 */
public final class NetworkAssembler {
  private final NetworkBuilder builder = Network.builder();
  private final SideInProgress left = new SideInProgress(Side.LEFT);
  private final SideInProgress right = new SideInProgress(Side.RIGHT);
  private final Consumer<String> beforeNamedNode;
  private boolean named;
  private boolean numbered;
  private long nodesWithIds;

  public NetworkAssembler() {
    this(name -> {});
  }

  /** Tells of each node that a named link brings, before it takes memory. */
  public NetworkAssembler(Consumer<String> beforeNamedNode) {
    this.beforeNamedNode = beforeNamedNode;
  }

  /** The nodes that a piece lists for one side. */
  public static int listedIn(Nodes nodes) {
    return Math.max(nodes.getCount(), Math.max(nodes.getNamesCount(), nodes.getIdsCount()));
  }

  public void add(biflow.v1.Network piece) {
    named |= piece.getLinksCount() > 0;
    numbered |=
        piece.getNumberedLinks().getLeftCount() > 0
            || listedIn(piece.getLeft()) > 0
            || listedIn(piece.getRight()) > 0;
    if (named && numbered) {
      throw new InvalidFieldException(
          "links", "cannot be mixed with listed nodes or numbered_links; use one form throughout");
    }
    left.addNodes(piece.getLeft());
    right.addNodes(piece.getRight());
    addNumberedLinks(piece.getNumberedLinks());
    for (int index = 0; index < piece.getLinksCount(); index++) {
      Link link = piece.getLinks(index);
      double weight = link.hasWeight() ? link.getWeight() : 1;
      if (!isWeight(weight)) {
        throw badWeight("links[" + index + "].weight", weight);
      }
      builder.addLink(
          left.named(link.getLeft(), index), right.named(link.getRight(), index), weight);
    }
  }

  /** The nodes so far, on both sides. */
  public long nodeCount() {
    return (long) builder.nodeCount(Side.LEFT) + builder.nodeCount(Side.RIGHT);
  }

  /** The links so far, repeats included. */
  public long linkCount() {
    return builder.addedLinks();
  }

  public Network build() {
    String links = numbered ? "numbered_links" : "links";
    if (linkCount() == 0) {
      throw new InvalidFieldException(
          links, "has no link of positive weight; a network needs at least one");
    }
    left.requireListed();
    right.requireListed();
    if (nodesWithIds != 0 && nodesWithIds != nodeCount()) {
      throw new InvalidFieldException(
          left.ids < builder.nodeCount(Side.LEFT) ? "left.ids" : "right.ids",
          "lacks some nodes; give every node on both sides an id, or none");
    }
    Network network;
    try {
      network = builder.build();
    } catch (IllegalArgumentException e) {
      throw new InvalidFieldException(links, "is not allowed: " + e.getMessage());
    }
    if (network.hasGivenIds()) {
      requireDistinctIds(network);
    }
    return network;
  }

  private void addNumberedLinks(NumberedLinks links) {
    int count = links.getLeftCount();
    requireColumn("numbered_links.right", links.getRightCount(), count);
    boolean weighted = links.getWeightsCount() > 0;
    if (weighted) {
      requireColumn("numbered_links.weights", links.getWeightsCount(), count);
    }
    for (int index = 0; index < count; index++) {
      double weight = weighted ? links.getWeights(index) : 1;
      if (!isWeight(weight)) {
        throw badWeight("numbered_links.weights[" + index + "]", weight);
      }
      builder.addLink(
          left.numbered(links.getLeft(index), index),
          right.numbered(links.getRight(index), index),
          weight);
    }
  }

  private static void requireDistinctIds(Network network) {
    long[] ids = new long[network.nodeCount()];
    Arrays.setAll(ids, network::id);
    Arrays.sort(ids);
    for (int index = 1; index < ids.length; index++) {
      long id = ids[index];
      if (id == ids[index - 1]) {
        int last =
            IntStream.range(0, ids.length).filter(node -> network.id(node) == id).max().orElse(0);
        throw new InvalidFieldException(
            network.side(last).label() + ".ids",
            "repeats the id " + id + "; no two nodes, on either side, may share one");
      }
    }
  }

  private static void requireColumn(String field, int length, int expected) {
    if (length != expected) {
      throw new InvalidFieldException(
          field, "has " + length + " values where " + expected + " are needed");
    }
  }

  private static boolean isWeight(double weight) {
    return weight >= 0 && Double.isFinite(weight);
  }

  private static InvalidFieldException badWeight(String field, double weight) {
    return new InvalidFieldException(
        field, "is " + weight + "; weights are finite and not negative");
  }

  private final class SideInProgress {
    private final Side side;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private int highestLinked = -1;
    private long ids;

    SideInProgress(Side side) {
      this.side = side;
    }

    void addNodes(Nodes nodes) {
      if (nodes.hasTitle()) {
        builder.sideName(side, nodes.getTitle());
      }
      int count = nodes.getCount() == 0 ? listedIn(nodes) : nodes.getCount();
      if (count < 0) {
        throw new InvalidFieldException(
            side.label() + ".count", "is " + count + "; give 0 or more");
      }
      if (nodes.getNamesCount() > 0) {
        requireColumn(side.label() + ".names", nodes.getNamesCount(), count);
      }
      if (nodes.getIdsCount() > 0) {
        requireColumn(side.label() + ".ids", nodes.getIdsCount(), count);
      }
      for (int index = 0; index < count; index++) {
        String name = nodes.getNamesCount() > 0 ? nodes.getNames(index) : "";
        if (nodes.getIdsCount() == 0) {
          builder.addNode(side, name);
        } else if (nodes.getIds(index) >= 0) {
          builder.addNode(side, name, nodes.getIds(index));
        } else {
          throw new InvalidFieldException(
              side.label() + ".ids[" + index + "]",
              "is " + nodes.getIds(index) + "; ids are not negative");
        }
      }
      ids += nodes.getIdsCount();
      nodesWithIds += nodes.getIdsCount();
    }

    int named(String name, int link) {
      if (name.isEmpty()) {
        throw new InvalidFieldException(
            "links[" + link + "]." + side.label(), "is empty; give the node's name");
      }
      return indexByName.computeIfAbsent(
          name,
          unused -> {
            beforeNamedNode.accept(name);
            return builder.addNode(side, name);
          });
    }

    int numbered(int node, int link) {
      if (node < 0) {
        throw new InvalidFieldException(
            "numbered_links." + side.label() + "[" + link + "]",
            "is " + node + "; each side numbers its nodes from 0");
      }
      highestLinked = Math.max(highestLinked, node);
      return node;
    }

    // Checked last, because a later piece may list the nodes.
    void requireListed() {
      if (highestLinked >= builder.nodeCount(side)) {
        throw new InvalidFieldException(
            "numbered_links." + side.label(),
            "names node %s, but that side lists %s nodes, numbered from 0"
                .formatted(highestLinked, builder.nodeCount(side)));
      }
    }
  }
}
