package biflow.assessment;

import biflow.mapequation.Partition;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * How alike two partitions of the same nodes are, by the modules that hold nodes.
 *
 * @param ami the adjusted mutual information: 1 for equal modules, near 0 for unrelated ones
 * @param matches one for each module of the first partition, in order
 * @param reverseMatches one for each module of the second
 */
public record Comparison(double ami, List<Match> matches, List<Match> reverseMatches) {
  /** A module, and the one in the other partition with the highest Jaccard index, or the lower. */
  public record Match(int module, int nodes, int otherModule, int otherNodes, int sharedNodes) {
    /** The share of the two modules' nodes that are in both. */
    public double jaccard() {
      return (double) sharedNodes / ((long) nodes + otherNodes - sharedNodes);
    }

    private boolean beats(Match rival) {
      return jaccard() > rival.jaccard()
          || (jaccard() == rival.jaccard() && otherModule < rival.otherModule);
    }
  }

  public Comparison {
    matches = List.copyOf(matches);
    reverseMatches = List.copyOf(reverseMatches);
  }

  public static Comparison of(Partition one, Partition other) {
    return of(one.moduleOfNodes(), other.moduleOfNodes());
  }

  /**
   * From a module number, 0 or more, for each node; a node that takes no part has −1 in both.
   *
   * @throws IllegalArgumentException if the two do not hold the same nodes
   */
  public static Comparison of(int[] one, int[] other) {
    if (one.length != other.length) {
      throw new IllegalArgumentException(
          "the partitions have %s and %s nodes; give two of the same nodes"
              .formatted(one.length, other.length));
    }
    for (int node = 0; node < one.length; node++) {
      if (Math.min(one[node], other[node]) < 0 && (one[node] != -1 || other[node] != -1)) {
        throw new IllegalArgumentException(
            "node %s is in modules %s and %s; give 0 or more in both, or -1 in both"
                .formatted(node, one[node], other[node]));
      }
    }
    return new Comparison(
        MutualInformation.adjusted(one, other), matches(one, other), matches(other, one));
  }

  static List<Match> matches(int[] one, int[] other) {
    int[] sizes = Overlaps.sizes(one);
    int[] otherSizes = Overlaps.sizes(other);
    Match[] best = new Match[sizes.length];
    Overlaps.forEach(
        one,
        other,
        (module, otherModule, shared) -> {
          Match match =
              new Match(module, sizes[module], otherModule, otherSizes[otherModule], shared);
          if (best[module] == null || match.beats(best[module])) {
            best[module] = match;
          }
        });
    return Arrays.stream(best).filter(Objects::nonNull).toList();
  }
}
