package biflow.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import biflow.network.Network;
import biflow.network.Side;
import org.junit.jupiter.api.Test;

class NetworkCacheTest {
  private final NetworkCache cache = new NetworkCache(100);

  private static Network network(double weight) {
    return Network.builder()
        .addNodes(Side.LEFT, 1)
        .addNodes(Side.RIGHT, 1)
        .addLink(0, 0, weight)
        .build();
  }

  private String store(double weight) {
    Network network = network(weight);
    assertThat(cache.reserve(network.digest(), 40, digest -> false)).isTrue();
    cache.fill(network.digest(), network);
    return network.digest();
  }

  @Test
  void evictsTheNetworkUnusedForLongest() {
    String first = store(1);
    String second = store(2);
    assertThat(cache.get(first)).isPresent();
    store(3);
    assertThat(cache.get(first)).isPresent();
    assertThat(cache.get(second)).isEmpty();
  }

  @Test
  void evictsNothingWhenNetworksInUseLeaveTooLittleRoom() {
    String first = store(1);
    String second = store(2);
    assertThat(cache.reserve("large", 70, first::equals)).isFalse();
    assertThat(cache.get(second)).isPresent();
    assertThat(cache.reserve("large", 60, first::equals)).isTrue();
    assertThat(cache.get(first)).isPresent();
  }

  @Test
  void refusesANetworkWithAnotherDigest() {
    String digest = network(1).digest();
    cache.reserve(digest, 40, any -> false);
    assertThatIllegalArgumentException().isThrownBy(() -> cache.fill(digest, network(2)));
    assertThat(cache.get(digest)).isEmpty();
    cache.cancelReservations();
    assertThat(cache.hasSlotFor(digest)).isFalse();
  }
}
