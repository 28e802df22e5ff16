package biflow.assessment.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

final class MutualInformationTest {
  private static final int NODES = 7;
  private static final int LABELS = 4;

  @Property(tries = 40, seed = "1")
  void agreesWithTheMeanOverAllPermutations(
      @ForAll @Size(NODES) List<@IntRange(max = LABELS - 1) Integer> oneLabels,
      @ForAll @Size(NODES) List<@IntRange(max = LABELS - 1) Integer> otherLabels) {
    int[] one = oneLabels.stream().mapToInt(Integer::intValue).toArray();
    int[] other = otherLabels.stream().mapToInt(Integer::intValue).toArray();
    List<int[]> shuffles = new ArrayList<>();
    permute(other.clone(), 0, shuffles);
    double expected =
        shuffles.stream().mapToDouble(each -> mutual(one, each)).sum() / shuffles.size();
    double room = (mutual(one, one) + mutual(other, other)) / 2 - expected;
    Assume.that(room > 1e-9);
    assertThat(adjusted(one, other))
        .isCloseTo((mutual(one, other) - expected) / room, within(1e-10));
  }

  @Test
  void equalPartitionsGiveOneEvenWhereChanceWouldToo() {
    assertThat(adjusted(new int[] {0, 0, 0, 0}, new int[] {1, 1, 1, 1})).isEqualTo(1);
    assertThat(adjusted(new int[] {0, 1, 2, 3}, new int[] {3, 2, 1, 0})).isEqualTo(1);
  }

  @Test
  void largeUnrelatedPartitionsGiveAboutZero() {
    Random random = new Random(1);
    int[] many = IntStream.range(0, 50_000).map(node -> random.nextInt(1 + node / 5)).toArray();
    int[] few = random.ints(50_000, 0, 3).toArray();
    int[] some = random.ints(50_000, 0, 2_000).toArray();
    assertThat(adjusted(many, some)).isCloseTo(0, within(0.002));
    assertThat(adjusted(few, some)).isCloseTo(0, within(0.002));
  }

  // A star with the labelled nodes, and an isolated node that must not count.
  private static double adjusted(int[] one, int[] other) {
    NetworkBuilder builder =
        Network.builder().addNodes(Side.LEFT, 1).addNodes(Side.RIGHT, one.length);
    IntStream.range(0, one.length - 1).forEach(right -> builder.addLink(0, right, 1));
    Network star = builder.build();
    return MutualInformation.adjusted(
        Partition.twoLevel(star, Arrays.copyOf(one, star.nodeCount())),
        Partition.twoLevel(star, Arrays.copyOf(other, star.nodeCount())));
  }

  private static double mutual(int[] one, int[] other) {
    double[][] joint = new double[LABELS][LABELS];
    double[] oneShares = new double[LABELS];
    double[] otherShares = new double[LABELS];
    for (int node = 0; node < NODES; node++) {
      joint[one[node]][other[node]] += 1.0 / NODES;
      oneShares[one[node]] += 1.0 / NODES;
      otherShares[other[node]] += 1.0 / NODES;
    }
    double sum = 0;
    for (int node = 0; node < NODES; node++) {
      sum +=
          Math.log(joint[one[node]][other[node]] / oneShares[one[node]] / otherShares[other[node]]);
    }
    return sum / NODES;
  }

  private static void permute(int[] labels, int from, List<int[]> found) {
    if (from == labels.length) {
      found.add(labels);
    }
    for (int next = from; next < labels.length; next++) {
      int[] swapped = labels.clone();
      swapped[from] = labels[next];
      swapped[next] = labels[from];
      permute(swapped, from + 1, found);
    }
  }
}
