package biflow.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
  private static NetworkBuilder garden() {
    NetworkBuilder builder = Network.builder().sideName(Side.LEFT, "plant");
    builder.addNode(Side.LEFT, "", 10);
    builder.addNode(Side.LEFT, "smörblomma", 11);
    builder.addNode(Side.LEFT, "fern", 12);
    builder.addNode(Side.RIGHT, "moth", 20);
    builder.addNode(Side.RIGHT, "bee", 21);
    builder.addNode(Side.RIGHT, "fly", 22);
    return builder.addLink(1, 2, 1).addLink(0, 0, 2).addLink(1, 1, 3).addLink(1, 2, 2);
  }

  @Test
  void repeatedLinksAddUpAndZeroIsNoLink() {
    Network network = garden().addLink(2, 0, 0).build();

    assertThat(IntStream.range(0, network.linkCount()).mapToDouble(network::weight))
        .containsExactly(2.0, 3.0, 3.0);
    assertThat(network.isolatedNodeCount()).isEqualTo(1);
    assertThat(network.flow(1)).isEqualTo(6 / 16.0);
    assertThat(network.name(0)).isEqualTo("10");
    assertThat(network.unweighted().totalWeight()).isEqualTo(3);
  }

  @Test
  void theLargestComponentKeepsItsLabels() {
    Components components = Components.of(garden().build());
    Network largest = components.largest();

    assertThat(components.count()).isEqualTo(2);
    assertThat(IntStream.range(0, largest.nodeCount()).mapToObj(largest::name))
        .containsExactly("smörblomma", "bee", "fly");
    assertThat(largest.id(2)).isEqualTo(22);
    assertThat(largest.sideName(Side.LEFT)).isEqualTo("plant");
  }

  @Test
  void theDigestCoversLabelsAndWeights() {
    assertThat(garden().build().digest())
        .isEqualTo(garden().build().digest())
        .isNotEqualTo(garden().addLink(0, 0, 1).build().digest())
        .isNotEqualTo(garden().sideName(Side.RIGHT, "insect").build().digest());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesBadWeights(double weight) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> garden().addLink(0, 0, weight))
        .withMessageContaining(Double.toString(weight));
  }

  @Test
  void refusesWhatIsNoNetwork() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Network.builder().build())
        .withMessageContaining("no link");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> garden().addLink(0, 3, 1).build())
        .withMessageContaining("right node 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> garden().addLink(0, 1, 1e308).addLink(1, 0, 1e308).build())
        .withMessageContaining("total weight");
  }
}
