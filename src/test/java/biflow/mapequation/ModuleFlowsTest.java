package biflow.mapequation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.RandomNetworks;
import java.util.Arrays;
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

    for (double time :
        new double[] {1, 0.001, random.nextDouble(0.1, 1), random.nextDouble(1, 9), 1000}) {
      Objective objective = new Objective(NodeTypeMemory.ofAlpha(alpha), time);
      Score score = Score.of(network, partition, objective);

      assertThat(score.codelength())
          .isCloseTo(
              LiteralCodelength.of(network, partition, objective),
              within(1e-11 * Math.max(1, time / 10)));
      assertThat(score.oneLevelCodelength())
          .isCloseTo(
              LiteralCodelength.of(network, Partition.oneLevel(network), objective), within(1e-11));
    }
  }

  @Property(seed = "2", tries = 100)
  void extraCompressionRisesEverFasterWithTheSquaredContrast(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = RandomNetworks.network(random, 30);
    ModuleFlows flows =
        ModuleFlows.of(
            network, withNodesInLeavesOnly(network, RandomNetworks.tree(random, network)));

    for (double time : new double[] {0.237, 1, 3}) {
      double lastRise = 0;
      for (int step = 0; step < 10; step++) {
        double rise =
            flows.extraCompression(atSquaredContrast((step + 1) / 10.0, time))
                - flows.extraCompression(atSquaredContrast(step / 10.0, time));
        assertThat(rise).isGreaterThan(lastRise - 1e-12);
        lastRise = rise;
      }
    }
  }

  // Gives each module's own nodes a new leaf below it.
  private static Partition withNodesInLeavesOnly(Network network, Partition tree) {
    int modules = tree.moduleCount();
    int[] parents = new int[2 * modules];
    Arrays.setAll(parents, module -> module < modules ? tree.parentOf(module) : module - modules);
    return Partition.of(
        network,
        Arrays.stream(tree.moduleOfNodes()).map(module -> module + modules).toArray(),
        parents);
  }

  @Test
  void atAShortMarkovTimeMemoryCanLowerTheExtraCompression() {
    Network link =
        Network.builder().addNodes(Side.LEFT, 1).addNodes(Side.RIGHT, 1).addLink(0, 0, 1).build();
    ModuleFlows apart = ModuleFlows.of(link, Partition.twoLevel(link, new int[] {0, 1}));

    assertThat(apart.extraCompression(atSquaredContrast(0.001, 0.235)))
        .isLessThan(apart.extraCompression(atSquaredContrast(0, 0.235)));
    assertThat(atSquaredContrast(0, 0.235).alwaysGainsFromMemory()).isFalse();
    assertThat(atSquaredContrast(0, 0.237).alwaysGainsFromMemory()).isTrue();
  }

  private static Objective atSquaredContrast(double square, double markovTime) {
    return new Objective(NodeTypeMemory.ofAlpha((1 - Math.sqrt(square)) / 2), markovTime);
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
