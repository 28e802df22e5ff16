package biflow.wire;

import biflow.network.Network;
import biflow.network.Side;
import biflow.v1.Nodes;
import biflow.v1.NumberedLinks;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Cuts a network into messages in the numbered form: left nodes, right nodes, then links. */
public final class NetworkPieces implements Iterator<biflow.v1.Network> {
  private static final int PIECE_BYTES = 1 << 20;
  private static final int MOST_BYTES_PER_NODE = 16;
  private static final int MOST_BYTES_PER_CHAR = 3;
  private static final int LINKS_PER_PIECE = 50_000;

  private final Network network;
  private final boolean weighted;
  private int nextNode;
  private int nextLink;
  private int leftEnd;

  public NetworkPieces(Network network) {
    this.network = network;
    weighted = network.isWeighted();
  }

  @Override
  public boolean hasNext() {
    return nextLink < network.linkCount();
  }

  @Override
  public biflow.v1.Network next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    var piece = biflow.v1.Network.newBuilder();
    if (nextNode == network.nodeCount()) {
      piece.setNumberedLinks(links());
    } else if (network.side(nextNode) == Side.LEFT) {
      piece.setLeft(nodes(Side.LEFT));
    } else {
      piece.setRight(nodes(Side.RIGHT));
    }
    return piece.build();
  }

  private Nodes nodes(Side side) {
    Nodes.Builder nodes = Nodes.newBuilder();
    if (network.indexInSide(nextNode) == 0) {
      nodes.setTitle(network.sideName(side));
    }
    boolean named = false;
    long bytes = 0;
    while (nextNode < network.nodeCount()
        && network.side(nextNode) == side
        && bytes < PIECE_BYTES) {
      String name = network.givenName(nextNode);
      nodes.addNames(name);
      named |= !name.isEmpty();
      if (network.hasGivenIds()) {
        nodes.addIds(network.id(nextNode));
      }
      bytes += MOST_BYTES_PER_NODE + (long) MOST_BYTES_PER_CHAR * name.length();
      nextNode++;
    }
    nodes.setCount(nodes.getNamesCount());
    return (named ? nodes : nodes.clearNames()).build();
  }

  private NumberedLinks links() {
    NumberedLinks.Builder links = NumberedLinks.newBuilder();
    int end = nextLink + Math.min(LINKS_PER_PIECE, network.linkCount() - nextLink);
    for (; nextLink < end; nextLink++) {
      while (network.firstLink(leftEnd + 1) <= nextLink) {
        leftEnd++;
      }
      links.addLeft(leftEnd).addRight(network.indexInSide(network.rightEnd(nextLink)));
      if (weighted) {
        links.addWeights(network.weight(nextLink));
      }
    }
    return links.build();
  }
}
