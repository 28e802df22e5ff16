package biflow.mapequation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.RandomNetworks;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PartitionTest {
  private static final Network STAR =
      Network.builder()
          .addNodes(Side.LEFT, 1)
          .addNodes(Side.RIGHT, 3)
          .addLink(0, 0, 1)
          .addLink(0, 1, 5)
          .build();

  @Test
  void numbersModulesDepthFirstByFlowAndDropsEmptyOnes() {
    Partition partition = Partition.of(STAR, new int[] {2, 1, 4, 3}, new int[] {-1, 0, 5, 0, 5, 0});

    assertThat(partition.parentOfModules()).containsExactly(-1, 0, 1, 1, 0);
    assertThat(partition.moduleOfNodes()).containsExactly(2, 4, 3, Partition.NONE);
    assertThat(partition.pathOf(3)).containsExactly(1, 2);
    assertThat(partition.levels()).isEqualTo(3);
  }

  @Property(seed = "4", tries = 200)
  void itsArraysGiveTheSamePartitionBack(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = RandomNetworks.network(random, 30);
    Partition partition = RandomNetworks.tree(random, network);

    assertThat(Partition.of(network, partition.moduleOfNodes(), partition.parentOfModules()))
        .isEqualTo(partition);
  }

  @Test
  void refusesArraysThatAreNoTree() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Partition.of(STAR, new int[] {1, 1, 1, 1}, new int[] {-1, 2, 1}))
        .withMessageContaining("inside itself");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Partition.of(STAR, new int[] {1, 7, 1, 1}, new int[] {-1, 0}))
        .withMessageContaining("node 1 is in module 7");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Partition.of(STAR, new int[] {1}, new int[] {-1, 0}))
        .withMessageContaining("1 nodes but the network has 4");
  }
}
