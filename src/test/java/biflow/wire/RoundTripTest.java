package biflow.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.assessment.Parcel;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

final class RoundTripTest {
  private static final int GRPC_LIMIT = 4 << 20;

  @Property(tries = 200, seed = "1")
  void aNetworkComesBackWithItsLabels(@ForAll long seed) {
    Network network = RandomNetworks.of(seed);
    Network back = throughPieces(network);
    assertThat(back.digest()).isEqualTo(network.digest());
    assertThat(back.hasGivenIds()).isEqualTo(network.hasGivenIds());
  }

  @Property(tries = 100, seed = "1")
  void settingsComeBackUnrounded(@ForAll long seed) {
    Random random = new Random(seed);
    SweepSettings settings =
        SweepSettings.defaults()
            .withMemories(
                List.of(
                    NodeTypeMemory.ofAlpha(random.nextDouble()),
                    NodeTypeMemory.ofAlpha(random.nextInt(3) / 2.0),
                    NodeTypeMemory.ofInformation(random.nextDouble())))
            .withSeed(seed)
            .withIndependent(random.nextBoolean())
            .withTimeLimit(Duration.ofNanos(random.nextLong(1, 1L << 50)));
    assertThat(SettingsMessages.decode(SettingsMessages.encode(settings))).isEqualTo(settings);
  }

  @Test
  void aParcelComesBackWholeOrNotAtAll() {
    byte[] bytes =
        ParcelBytes.encode(new Parcel(List.of(0.1, -2.0), List.of(new int[0], new int[] {3, -1})));
    Parcel back = ParcelBytes.decode(bytes);
    assertThat(back.numbers()).containsExactly(0.1, -2.0);
    assertThat(back.labels()).containsExactly(new int[0], new int[] {3, -1});
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> ParcelBytes.decode(cut)).hasMessageContaining("cut short");
    }
  }

  @Test
  void unsetSettingsAreThePapers() {
    assertThat(SettingsMessages.decode(biflow.v1.SweepSettings.getDefaultInstance()))
        .isEqualTo(SweepSettings.defaults());
  }

  @Test
  void longNamesManyLinksAndManyModulesGoInSmallPieces() {
    int pairs = 210_000;
    NetworkBuilder builder = Network.builder().addNodes(Side.LEFT, pairs);
    for (int node = 0; node < pairs; node++) {
      builder.addNode(Side.RIGHT, node < 8 ? "蜂".repeat(340_000) : "");
      builder.addLink(node, node, 0.5);
    }
    Network network = builder.build();
    assertThat(throughPieces(network).digest()).isEqualTo(network.digest());

    Partition partition =
        Partition.twoLevel(network, IntStream.range(0, 2 * pairs).map(n -> n % pairs).toArray());
    PartitionAssembler assembler = new PartitionAssembler(network);
    PartitionPieces pieces = new PartitionPieces(partition);
    assertThat(assembler.add(pieces.next())).isFalse();
    pieces.forEachRemaining(assembler::add);
    assertThat(assembler.build()).isEqualTo(partition);
  }

  private static Network throughPieces(Network network) {
    NetworkAssembler assembler = new NetworkAssembler();
    new NetworkPieces(network)
        .forEachRemaining(
            piece -> {
              assertThat(piece.getSerializedSize()).isLessThan(GRPC_LIMIT);
              assembler.add(piece);
            });
    return assembler.build();
  }
}
