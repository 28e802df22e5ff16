package biflow.assessment.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.KnownGroups.Preset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class CopiesTest {
  private static final Links WEB =
      new NeutralOrder(Preset.NOISE_WEIGHTED.generate(1).network()).links();
  private static final Network REAL = WEB.network();

  @Test
  void eachModelKeepsWhatItPromisesAndMovesTheLinks() {
    Network degrees = Copies.withDegrees(WEB, draws(0), () -> false);
    Network shuffled = Copies.withShuffledWeights(WEB, draws(0), () -> false);
    Network strengths = Copies.withStrengths(WEB, draws(0), () -> false);

    assertThat(sums(degrees, weight -> weight)).isEqualTo(sums(REAL, weight -> 1));
    assertThat(sums(shuffled, weight -> 1)).isEqualTo(sums(REAL, weight -> 1));
    assertThat(sortedWeights(shuffled)).isEqualTo(sortedWeights(REAL));
    assertThat(sums(strengths, weight -> weight)).isEqualTo(sums(REAL, weight -> weight));
    assertThat(pairs(degrees))
        .filteredOn(pairs(REAL)::contains)
        .hasSizeLessThan(REAL.linkCount() / 3);
  }

  @Test
  void everyNetworkWithTheDegreesIsEquallyLikely() {
    // Degrees 2, 1, 1 on both sides allow five networks.
    Links links = table(new double[][] {{1, 1, 0}, {1, 0, 0}, {0, 0, 1}});
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int copy = 0; copy < 2000; copy++) {
      counts.merge(pairs(Copies.withDegrees(links, draws(copy), () -> false)), 1, Integer::sum);
    }

    assertThat(counts.values())
        .hasSize(5)
        .allSatisfy(count -> assertThat(count).isBetween(330, 470));
  }

  @Test
  void aCellOfATableIsHypergeometricAtAnyScale() {
    for (double unit : new double[] {1, 10_000}) {
      Links links = table(new double[][] {{5 * unit, unit, 2 * unit}, {unit, 6 * unit, 3 * unit}});
      Network real = links.network();
      double total = real.totalWeight();
      double row = 2 * real.flow(0);
      double column = 2 * real.flow(2);
      double mean = total * row * column;
      double variance = mean * (1 - row) * (1 - column) * total / (total - 1);
      int copies = 2000;
      double sum = 0;
      double squares = 0;
      for (int copy = 0; copy < copies; copy++) {
        Network table = Copies.withStrengths(links, draws(copy), () -> false);
        double deviation = (table.rightEnd(0) == 2 ? table.weight(0) : 0) - mean;
        sum += deviation;
        squares += deviation * deviation;
      }

      assertThat(sum / Math.sqrt(copies * variance)).isCloseTo(0, within(4.0));
      assertThat(squares / copies / variance).isCloseTo(1, within(0.13));
    }
  }

  @Test
  void tenFoldsHideEachLinkOnceAndDecoysAvoidTheKeptLinks() {
    List<Integer> left = new ArrayList<>();
    for (int index = 0; index < 10; index++) {
      Fold fold = Fold.of(WEB, 1, 10, index);
      List<Integer> kept = pairs(fold.kept());
      pairs(REAL).stream().filter(pair -> !kept.contains(pair)).forEach(left::add);
      Network hidden = fold.hidden().network();
      Network decoys = fold.decoys(draws(index), () -> false).network();

      assertThat(sums(decoys, weight -> 1)).isEqualTo(sums(hidden, weight -> 1));
      assertThat(pairs(decoys)).doesNotContainAnyElementsOf(kept).isNotEqualTo(pairs(hidden));
    }
    assertThat(left).containsExactlyInAnyOrderElementsOf(pairs(REAL));
  }

  @Test
  void theJdksRawBitsAreSplitMix64() {
    assertThat(Draws.scramble(0)).isEqualTo(0xe220a8397b1dcdafL);
  }

  private static Draws draws(int index) {
    return new Draws(1, Draws.Purpose.COPY, index);
  }

  private static Links table(double[][] weights) {
    NetworkBuilder builder =
        Network.builder()
            .addNodes(Side.LEFT, weights.length)
            .addNodes(Side.RIGHT, weights[0].length);
    for (int left = 0; left < weights.length; left++) {
      for (int right = 0; right < weights[left].length; right++) {
        builder.addLink(left, right, weights[left][right]);
      }
    }
    return new NeutralOrder(builder.build()).links();
  }

  private static double[] sums(Network network, DoubleUnaryOperator ofWeight) {
    double[] sums = new double[network.nodeCount()];
    List<Integer> pairs = pairs(network);
    for (int link = 0; link < pairs.size(); link++) {
      sums[pairs.get(link) / sums.length] += ofWeight.applyAsDouble(network.weight(link));
      sums[pairs.get(link) % sums.length] += ofWeight.applyAsDouble(network.weight(link));
    }
    return sums;
  }

  private static List<Integer> pairs(Network network) {
    List<Integer> pairs = new ArrayList<>();
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        pairs.add(left * network.nodeCount() + network.rightEnd(link));
      }
    }
    return pairs;
  }

  private static double[] sortedWeights(Network network) {
    return IntStream.range(0, network.linkCount()).mapToDouble(network::weight).sorted().toArray();
  }
}
