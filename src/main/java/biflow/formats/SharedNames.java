package biflow.formats;

import biflow.formats.shape.Overlap;
import biflow.formats.text.Decimals;
import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Measures how the nodes that have a namesake on the other side are linked. */
final class SharedNames {
  private static final int NONE = -1;
  private static final int MIRRORS_TRIED = 10_000;

  private final Network network;
  private final int leftNodes;
  private final int[] namesake;

  private SharedNames(Network network) {
    this.network = network;
    leftNodes = network.nodeCount(Side.LEFT);
    namesake = new int[network.nodeCount()];
    Arrays.fill(namesake, NONE);
    Side smaller = 2 * leftNodes <= namesake.length ? Side.LEFT : Side.RIGHT;
    Map<String, Integer> nodes = new HashMap<>();
    for (int node = 0; node < namesake.length; node++) {
      if (network.side(node) == smaller) {
        nodes.put(network.name(node), node);
      }
    }
    for (int node = 0; node < namesake.length; node++) {
      Integer other = network.side(node) == smaller ? null : nodes.get(network.name(node));
      if (other != null) {
        namesake[node] = other;
        namesake[other] = node;
      }
    }
  }

  /** Nothing if the sides share no name. */
  static Optional<Overlap> of(Network network) {
    return network.hasGivenIds() ? Optional.empty() : new SharedNames(network).overlap();
  }

  private Optional<Overlap> overlap() {
    int[] shared =
        Arrays.stream(namesake, leftNodes, namesake.length).filter(left -> left != NONE).toArray();
    if (shared.length == 0) {
      return Optional.empty();
    }
    int[] rightDegrees = new int[namesake.length];
    for (int link = 0; link < network.linkCount(); link++) {
      rightDegrees[network.rightEnd(link)]++;
    }
    int selfLinks = 0;
    double byChance = 0;
    boolean numbered = true;
    for (int left : shared) {
      selfLinks += weight(left, namesake[left]) > 0 ? 1 : 0;
      double degree = network.firstLink(left + 1) - network.firstLink(left);
      byChance += Math.min(1, degree * rightDegrees[namesake[left]] / network.linkCount());
      numbered = numbered && Decimals.whole(network.name(left)) >= 0;
    }
    return Optional.of(
        new Overlap(
            leftNodes,
            namesake.length - leftNodes,
            shared.length,
            network.name(shared[0]),
            numbered,
            selfLinks,
            byChance,
            mirrored(),
            numbered && isAscending()));
  }

  // Evenly spaced links tell the share well enough.
  private double mirrored() {
    int tried = 0;
    int found = 0;
    int left = 0;
    int step = 1 + network.linkCount() / MIRRORS_TRIED;
    for (int link = 0; link < network.linkCount(); link += step) {
      while (network.firstLink(left + 1) <= link) {
        left++;
      }
      int right = network.rightEnd(link);
      if (namesake[left] != right) {
        tried++;
        boolean swappable = namesake[left] != NONE && namesake[right] != NONE;
        found +=
            swappable && weight(namesake[right], namesake[left]) == network.weight(link) ? 1 : 0;
      }
    }
    return found / (double) Math.max(1, tried);
  }

  // Numbered nodes are sorted, so a node's first link has its smallest neighbour.
  private boolean isAscending() {
    for (int left = 0; left < leftNodes; left++) {
      if (network.isLinked(left)
          && number(network.rightEnd(network.firstLink(left))) <= number(left)) {
        return false;
      }
    }
    return true;
  }

  private long number(int node) {
    return Decimals.whole(network.name(node));
  }

  private double weight(int left, int right) {
    int low = network.firstLink(left);
    int high = network.firstLink(left + 1);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (network.rightEnd(middle) == right) {
        return network.weight(middle);
      } else if (network.rightEnd(middle) < right) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 0;
  }
}
