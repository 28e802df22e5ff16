package biflow.assessment.comparison;

import biflow.mapequation.Bits;
import biflow.mapequation.Partition;
import java.util.Arrays;

/**
 * The adjusted mutual information of two partitions' leaf modules (Vinh, Epps and Bailey, JMLR 11,
 * 2837), normalised by the mean of the two entropies.
 *
 * <p>With module sizes a and b and overlaps n, all that does not cancel is
 *
 * <pre>
 * AMI = (Σ n log n − E) / ((Σ a log a + Σ b log b) / 2 − E)
 * </pre>
 *
 * where E is the expected Σ n log n of random partitions with the same sizes. Its terms depend on
 * the two sizes alone, so they are found once for each pair of distinct sizes.
 */
public final class MutualInformation {
  private static final double NEGLIGIBLE_ODDS = 1e-16;

  private final int[] oneSizes;
  private final int[] otherSizes;
  private final int nodes;
  private final double[] knownPlogp;

  private MutualInformation(int[] one, int[] other) {
    oneSizes = Overlaps.sizes(one);
    otherSizes = Overlaps.sizes(other);
    nodes = Arrays.stream(oneSizes).sum();
    knownPlogp = new double[Math.max(largest(oneSizes), largest(otherSizes)) + 1];
  }

  /** 1 for the same leaf modules, and near 0 for unrelated ones. Isolated nodes take no part. */
  public static double adjusted(Partition one, Partition other) {
    return adjusted(one.moduleOfNodes(), other.moduleOfNodes());
  }

  /** The same from a module number for each node; one that takes no part has −1 in both. */
  public static double adjusted(int[] one, int[] other) {
    MutualInformation pair = new MutualInformation(one, other);
    double observed = pair.overlapTerms(one, other);
    double identical = (pair.sizeTerms(pair.oneSizes) + pair.sizeTerms(pair.otherSizes)) / 2;
    // Any difference costs at least one bit, and equal partitions may leave 0 / 0 below.
    if (identical - observed < 0.5) {
      return 1;
    }
    double expected = pair.expectedOverlapTerms();
    return (observed - expected) / (identical - expected);
  }

  private static int largest(int[] sizes) {
    return Arrays.stream(sizes).max().orElse(0);
  }

  private double sizeTerms(int[] sizes) {
    double sum = 0;
    for (int size : sizes) {
      sum += plogp(size);
    }
    return sum;
  }

  private double overlapTerms(int[] one, int[] other) {
    double[] sum = {0};
    Overlaps.forEach(one, other, (module, otherModule, shared) -> sum[0] += plogp(shared));
    return sum[0];
  }

  private double expectedOverlapTerms() {
    int[] oneCounts = countsBySize(oneSizes);
    int[] otherCounts = countsBySize(otherSizes);
    int[] otherDistinct = Arrays.stream(otherSizes).filter(size -> size > 1).distinct().toArray();
    double sum = 0;
    for (int size = 2; size < oneCounts.length; size++) {
      if (oneCounts[size] > 0) {
        for (int otherSize : otherDistinct) {
          sum += expectedPlogp(size, otherSize) * oneCounts[size] * otherCounts[otherSize];
        }
      }
    }
    return sum;
  }

  private static int[] countsBySize(int[] sizes) {
    int[] counts = new int[largest(sizes) + 1];
    for (int size : sizes) {
      counts[size]++;
    }
    return counts;
  }

  // Walks the hypergeometric distribution outwards from its mode, which needs no factorials.
  private double expectedPlogp(int a, int b) {
    int mode = (int) ((a + 1L) * (b + 1L) / (nodes + 2L));
    double outside = (double) nodes - a - b;
    double total = 1;
    double sum = plogp(mode);
    double odds = 1;
    for (int n = mode; n < Math.min(a, b) && odds > NEGLIGIBLE_ODDS; n++) {
      odds *= (double) (a - n) * (b - n) / ((n + 1) * (outside + n + 1));
      total += odds;
      sum += odds * plogp(n + 1);
    }
    odds = 1;
    for (int n = mode; n > 0 && odds > NEGLIGIBLE_ODDS; n--) {
      odds *= n * (outside + n) / ((a - n + 1.0) * (b - n + 1));
      total += odds;
      sum += odds * plogp(n - 1);
    }
    return sum / total;
  }

  private double plogp(int count) {
    if (count > 1 && knownPlogp[count] == 0) {
      knownPlogp[count] = Bits.plogp(count);
    }
    return knownPlogp[count];
  }
}
