package biflow.mapequation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.RandomNetworks;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ModuleFlowsTest {
  @Property(seed = "1", tries = 400)
  void theFastFormulaAgreesWithTheDefinition(
      @ForAll long seed, @ForAll @DoubleRange(max = 1) double alpha) {
    Random random = new Random(seed);
    Network network = RandomNetworks.network(random, 30);
    Partition partition = RandomNetworks.tree(random, network);

    Score score = Score.of(network, partition, NodeTypeMemory.ofAlpha(alpha));

    assertThat(score.codelength())
        .isCloseTo(LiteralCodelength.of(network, partition, alpha), within(1e-11));
    assertThat(score.oneLevelCodelength())
        .isCloseTo(
            LiteralCodelength.of(network, Partition.oneLevel(network), alpha), within(1e-11));
  }

  @Property(seed = "2", tries = 100)
  void extraCompressionNeverFallsAsInformationGrows(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = RandomNetworks.network(random, 30);
    ModuleFlows flows = ModuleFlows.of(network, RandomNetworks.tree(random, network));

    for (int step = 0; step < 10; step++) {
      assertThat(
              flows.extraCompression(Objective.of(NodeTypeMemory.ofInformation((step + 1) / 10.0))))
          .isGreaterThan(
              flows.extraCompression(Objective.of(NodeTypeMemory.ofInformation(step / 10.0)))
                  - 1e-12);
    }
  }

  @Test
  void twoSeparateLinksCostOneBitOrNoneWhenTypesAreKnown() {
    Network pairs =
        Network.builder()
            .addNodes(Side.LEFT, 3)
            .addNodes(Side.RIGHT, 2)
            .addLink(0, 0, 1)
            .addLink(1, 1, 1)
            .build();
    Partition apart = Partition.twoLevel(pairs, new int[] {0, 1, -1, 0, 1});

    Score blind = Score.of(pairs, apart, NodeTypeMemory.ofInformation(0));

    assertThat(blind.codelength()).isCloseTo(1, within(1e-12));
    assertThat(blind.extraCompression()).isCloseTo(1, within(1e-12));
    assertThat(blind.effectiveModuleSize()).isCloseTo(2, within(1e-12));
    assertThat(blind.leafModules()).isEqualTo(2);
    assertThat(Score.of(pairs, apart, NodeTypeMemory.ofInformation(1)).codelength())
        .isCloseTo(0, within(1e-12));
  }
}
