package biflow.formats.writers;

import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the files of all partitions of one network share. Safe for several threads. */
final class NodeListing {
  private final Network network;
  private final Optional<Side> onlySide;
  private final int[] byFlow;
  private final int[] unassigned;
  private final OptionalLong firstRightId;
  private final Map<PartitionFormat, NodeTexts> texts = new EnumMap<>(PartitionFormat.class);

  NodeListing(Network network, Optional<Side> onlySide) {
    this.network = network;
    this.onlySide = onlySide;
    // Flows are compared as floats, so that rounding in their last digits does not decide ties.
    byFlow =
        IntStream.range(0, network.nodeCount())
            .filter(network::isLinked)
            .mapToLong(
                node -> (long) ~Float.floatToIntBits((float) network.flow(node)) << 32 | node)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    unassigned =
        IntStream.range(0, network.nodeCount())
            .filter(node -> !network.isLinked(node) && shows(node))
            .toArray();
    int lefts = network.nodeCount(Side.LEFT);
    long lastLeft = IntStream.range(0, lefts).mapToLong(network::id).max().orElseThrow();
    long firstRight =
        IntStream.range(lefts, network.nodeCount()).mapToLong(network::id).min().orElseThrow();
    firstRightId = lastLeft < firstRight ? OptionalLong.of(firstRight) : OptionalLong.empty();
  }

  Network network() {
    return network;
  }

  Optional<Side> onlySide() {
    return onlySide;
  }

  boolean shows(int node) {
    return onlySide.isEmpty() || onlySide.get() == network.side(node);
  }

  /** The linked node with this place, from 0, in the order of descending flow. */
  int byFlow(int place) {
    return byFlow[place];
  }

  /** The isolated nodes that are shown. */
  int[] unassigned() {
    return Arrays.copyOf(unassigned, unassigned.length);
  }

  /** The id that parts the sides, if all left ids are below all right ids. */
  OptionalLong firstRightId() {
    return firstRightId;
  }

  /** The part of each node's row that does not depend on the partition. */
  synchronized NodeTexts texts(PartitionFormat format, IntFunction<String> textOf) {
    return texts.computeIfAbsent(format, unused -> new NodeTexts(network.nodeCount(), textOf));
  }
}
