package biflow.search;

import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Networks of extreme shapes. */
final class Shapes {
  private Shapes() {}

  /** Link k joins the nodes {@code left(k)} and {@code right(k)}, which are at most the count. */
  static Network links(
      int count, IntUnaryOperator left, IntUnaryOperator right, IntToDoubleFunction weight) {
    NetworkBuilder builder =
        Network.builder().addNodes(Side.LEFT, count + 1).addNodes(Side.RIGHT, count + 1);
    for (int k = 0; k < count; k++) {
      builder.addLink(left.applyAsInt(k), right.applyAsInt(k), weight.applyAsDouble(k));
    }
    return builder.build();
  }

  static Network complete(int lefts, int rights) {
    return links(lefts * rights, k -> k / rights, k -> k % rights, k -> 1);
  }

  static Network squares(int count) {
    return links(4 * count, k -> k / 2, k -> k / 4 * 2 + k % 2, k -> 1);
  }

  static Network chain(int count, IntToDoubleFunction weight) {
    return links(count, k -> k / 2, k -> (k + 1) / 2, weight);
  }

  /** Stars of four links, each tied to a random other one or to one of a few hubs. */
  static Network tiedStars(int count, int hubs) {
    Random random = new Random(1);
    return links(
        5 * count,
        k -> k % 5 < 4 ? k / 5 : hubs == 0 ? random.nextInt(count) : count + random.nextInt(hubs),
        k -> k % 5 < 4 ? k : k - 1,
        k -> 1);
  }

  /** Heavy links, each with five light ones to random others: no level above them pays. */
  static Network tiedPairs(int count) {
    Random random = new Random(1);
    return links(
        6 * count,
        k -> k % 6 == 0 ? k / 6 : random.nextInt(count),
        k -> k / 6,
        k -> k % 6 == 0 ? 20 : 1);
  }

  /** Left node i links to the right nodes up to i. */
  static Network nested(int size) {
    return links(size * size, k -> k / size, k -> k % size, k -> k % size <= k / size ? 1 : 0);
  }

  static Network denseBlocks(int blocks, int lefts, int rights) {
    Random random = new Random(1);
    int width = blocks * rights;
    return links(
        blocks * lefts * width,
        k -> k / width,
        k -> k % width,
        k -> random.nextDouble() < (k / width / lefts == k % width / rights ? 0.85 : 0.03) ? 1 : 0);
  }
}
