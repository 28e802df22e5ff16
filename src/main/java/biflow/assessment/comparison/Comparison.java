package biflow.assessment.comparison;

import static biflow.mapequation.Partition.NONE;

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
public record Comparison(double ami, List<ModuleMatch> matches, List<ModuleMatch> reverseMatches) {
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
      if (Math.min(one[node], other[node]) < 0 && (one[node] != NONE || other[node] != NONE)) {
        throw new IllegalArgumentException(
            "node %s is in modules %s and %s; give 0 or more in both, or -1 in both"
                .formatted(node, one[node], other[node]));
      }
    }
    int[] numbers = numbers(one);
    int[] otherNumbers = numbers(other);
    if (numbers.length == 0) {
      throw new IllegalArgumentException("no node has a module");
    }
    int[] ranks = ranks(one, numbers);
    int[] otherRanks = ranks(other, otherNumbers);
    return new Comparison(
        MutualInformation.adjusted(ranks, otherRanks),
        renumbered(matches(ranks, otherRanks), numbers, otherNumbers),
        renumbered(matches(otherRanks, ranks), otherNumbers, numbers));
  }

  private static int[] numbers(int[] modules) {
    return Arrays.stream(modules).filter(module -> module != NONE).sorted().distinct().toArray();
  }

  // Modules may have any numbers, which are too far apart to index an array.
  private static int[] ranks(int[] modules, int[] numbers) {
    return Arrays.stream(modules)
        .map(m -> m == NONE ? NONE : Arrays.binarySearch(numbers, m))
        .toArray();
  }

  private static List<ModuleMatch> renumbered(
      List<ModuleMatch> matches, int[] numbers, int[] otherNumbers) {
    return matches.stream()
        .map(
            m ->
                new ModuleMatch(
                    numbers[m.module()],
                    m.nodes(),
                    otherNumbers[m.otherModule()],
                    m.otherNodes(),
                    m.sharedNodes()))
        .toList();
  }

  static List<ModuleMatch> matches(int[] one, int[] other) {
    int[] sizes = Overlaps.sizes(one);
    int[] otherSizes = Overlaps.sizes(other);
    ModuleMatch[] best = new ModuleMatch[sizes.length];
    Overlaps.forEach(
        one,
        other,
        (module, otherModule, shared) -> {
          ModuleMatch match =
              new ModuleMatch(module, sizes[module], otherModule, otherSizes[otherModule], shared);
          if (best[module] == null || match.beats(best[module])) {
            best[module] = match;
          }
        });
    return Arrays.stream(best).filter(Objects::nonNull).toList();
  }
}
