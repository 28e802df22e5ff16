package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.function.IntUnaryOperator;

/**
 * A network while it is being read. Links are held under the reader's own node numbers, because a
 * node's place in the network is often known only at the end of the file.
 */
final class NetworkDraft {
  interface LinkVisitor {
    void visit(int left, int right, double weight);
  }

  /** Maps a node whose links are to be left out. */
  static final int DROPPED = -1;

  private static final int CHUNK = 1 << 14;

  private final Place file;
  private final Notes notes;
  private final NetworkBuilder builder = Network.builder();
  // Chunks are never copied, and each is freed as soon as the builder has its links.
  private final Queue<int[]> endChunks = new ArrayDeque<>();
  private final Queue<double[]> weightChunks = new ArrayDeque<>();
  private int[] ends = new int[0];
  private double[] weights = new double[0];
  private int links;

  NetworkDraft(Place file, Notes notes) {
    this.file = file;
    this.notes = notes;
  }

  /** Where the reader adds the nodes and the sides' names. */
  NetworkBuilder nodes() {
    return builder;
  }

  Place file() {
    return file;
  }

  /** Adds a link that has a line of its own, so that a weight of zero is worth a remark. */
  void listedLink(int left, int right, double weight) {
    if (weight == 0) {
      notes.remark("links of weight 0 were left out");
    }
    link(left, right, weight);
  }

  /** Adds a link, unless its weight is zero. */
  void link(int left, int right, double weight) {
    if (weight == 0) {
      return;
    } else if (links == ReadLimits.LINKS) {
      throw file.error("there are more links than the limit of " + Text.number(ReadLimits.LINKS));
    }
    int slot = links++ % CHUNK;
    if (slot == 0) {
      ends = new int[2 * CHUNK];
      weights = new double[CHUNK];
      endChunks.add(ends);
      weightChunks.add(weights);
    }
    ends[2 * slot] = left;
    ends[2 * slot + 1] = right;
    weights[slot] = weight;
  }

  void visitLinks(LinkVisitor visitor) {
    Iterator<double[]> allWeights = weightChunks.iterator();
    int remaining = links;
    for (int[] chunkEnds : endChunks) {
      double[] chunkWeights = allWeights.next();
      for (int slot = 0; slot < Math.min(remaining, CHUNK); slot++) {
        visitor.visit(chunkEnds[2 * slot], chunkEnds[2 * slot + 1], chunkWeights[slot]);
      }
      remaining -= CHUNK;
    }
  }

  /** Makes the network when links were given by each node's index within its side. */
  Network build() {
    return build(IntUnaryOperator.identity(), IntUnaryOperator.identity());
  }

  /** Makes the network, given each end's index within its side. */
  Network build(IntUnaryOperator leftIndex, IntUnaryOperator rightIndex) {
    ReadLimits.nodes((long) builder.nodeCount(Side.LEFT) + builder.nodeCount(Side.RIGHT), file);
    for (int remaining = links; remaining > 0; remaining -= CHUNK) {
      int[] chunkEnds = endChunks.remove();
      double[] chunkWeights = weightChunks.remove();
      for (int slot = 0; slot < Math.min(remaining, CHUNK); slot++) {
        int left = leftIndex.applyAsInt(chunkEnds[2 * slot]);
        int right = rightIndex.applyAsInt(chunkEnds[2 * slot + 1]);
        if (left != DROPPED && right != DROPPED) {
          builder.addLink(left, right, chunkWeights[slot]);
        }
      }
    }
    try {
      Network network = builder.build();
      notes.merged(builder.addedLinks() - network.linkCount());
      return network;
    } catch (IllegalArgumentException e) {
      throw new InputException(file.where() + ": " + e.getMessage(), e);
    }
  }
}
