package biflow.assessment.sampling;

import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A plain list of links. Nodes are numbered as in a network, the left side first. */
public final class Links {
  final int leftNodes;
  final int nodes;
  final int[] lefts;
  final int[] rights;
  final double[] weights;

  Links(int leftNodes, int nodes, int count) {
    this.leftNodes = leftNodes;
    this.nodes = nodes;
    lefts = new int[count];
    rights = new int[count];
    weights = new double[count];
  }

  void set(int link, int left, int right, double weight) {
    lefts[link] = left;
    rights[link] = right;
    weights[link] = weight;
  }

  public int count() {
    return lefts.length;
  }

  public int left(int link) {
    return lefts[link];
  }

  public int right(int link) {
    return rights[link];
  }

  public double weight(int link) {
    return weights[link];
  }

  public Network network() {
    return network(link -> true);
  }

  Network network(IntPredicate taken) {
    NetworkBuilder builder = builder();
    for (int link = 0; link < count(); link++) {
      if (taken.test(link)) {
        builder.addLink(lefts[link], rights[link] - leftNodes, weights[link]);
      }
    }
    return builder.build();
  }

  /** Has the nodes, and no link yet. */
  NetworkBuilder builder() {
    return Network.builder().addNodes(Side.LEFT, leftNodes).addNodes(Side.RIGHT, nodes - leftNodes);
  }

  Links select(int[] links) {
    Links selection = new Links(leftNodes, nodes, links.length);
    for (int place = 0; place < links.length; place++) {
      selection.set(place, lefts[links[place]], rights[links[place]], weights[links[place]]);
    }
    return selection;
  }

  Links copy() {
    return select(IntStream.range(0, count()).toArray());
  }

  /** In (left, right) order. */
  Links sorted() {
    return select(orderBy(lefts, orderBy(rights, IntStream.range(0, count()).toArray())));
  }

  /** Where each node's links would start if the list were sorted by these ends, and the count. */
  int[] offsets(int[] ends) {
    int[] offsets = new int[nodes + 1];
    for (int end : ends) {
      offsets[end + 1]++;
    }
    Arrays.setAll(offsets, node -> node == 0 ? 0 : offsets[node - 1] + offsets[node]);
    return offsets;
  }

  private int[] orderBy(int[] ends, int[] links) {
    int[] next = offsets(ends);
    int[] order = new int[links.length];
    for (int link : links) {
      order[next[ends[link]]++] = link;
    }
    return order;
  }
}
