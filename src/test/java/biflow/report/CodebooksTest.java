package biflow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.landscape.Landscapes;
import biflow.landscape.PointResult;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.Side;
import biflow.report.Codebooks.Block;
import biflow.testing.PlantedNetwork;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CodebooksTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void areasAddUpToTheCodeLength(long seed) {
    Network network = Landscapes.network(seed);
    for (PointResult result :
        Landscapes.searched(network, Landscapes.at(0, 0.35, 0.8, 1)).points()) {
      List<Block> blocks = blocks(network, result.partition(), result.point().memory());
      assertThat(blocks).allMatch(block -> block.bits() > -1e-12 && block.useRate() > 0);
      assertThat(area(blocks)).isCloseTo(result.score().codelength(), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3})
  void areasAddUpAtAnyMarkovTime(double time) {
    PlantedNetwork planted = PlantedNetwork.generate(PlantedNetwork.Shape.withLinks(600), 1);
    Network network = planted.network();
    Objective objective = new Objective(NodeTypeMemory.ofInformation(0.7), time);
    Codebooks codebooks =
        new Codebooks(new RankedNodes(network), new Modules(network, planted.planted()));
    assertThat(area(codebooks.blocks(objective)))
        .isCloseTo(Score.of(network, planted.planted(), objective).codelength(), within(1e-12));
  }

  @Test
  void thousandsOfCodebooksJoinIntoFewBlocksOfTheSameArea() {
    PlantedNetwork planted =
        PlantedNetwork.generate(new PlantedNetwork.Shape(4000, 5000, 15_000, 12, 3, 0.2, true), 1);
    NodeTypeMemory memory = NodeTypeMemory.ofAlpha(0.9);
    List<Block> blocks = blocks(planted.network(), planted.planted(), memory);
    assertThat(blocks).hasSizeLessThan(100);
    assertThat(blocks.stream().mapToInt(Block::codebooks).sum())
        .isEqualTo(planted.planted().moduleCount());
    assertThat(area(blocks))
        .isCloseTo(
            Score.of(planted.network(), planted.planted(), memory).codelength(), within(1e-10));
  }

  @Test
  void aPathOfFourNodesWorkedOutByHand() {
    // Left 0 - right 0 - left 1 - right 1, cut in the middle. Each link is crossed at 1/6 each way.
    Network path =
        Network.builder()
            .addNodes(Side.LEFT, 2)
            .addNodes(Side.RIGHT, 2)
            .addLink(0, 0, 1)
            .addLink(1, 0, 1)
            .addLink(1, 1, 1)
            .build();
    Partition halves = Partition.twoLevel(path, new int[] {0, 1, 0, 1});
    List<Block> forgetful = blocks(path, halves, NodeTypeMemory.ofInformation(0));
    assertThat(forgetful).extracting(Block::index).containsExactly(true, false, false);
    assertBlock(forgetful.get(0), 1.0 / 3, 1);
    assertBlock(forgetful.get(1), 2.0 / 3, 1.5);
    // Knowing the side tells the coder which module is entered, and halves the other choices.
    List<Block> knowing = blocks(path, halves, NodeTypeMemory.ofInformation(1));
    assertBlock(knowing.get(0), 1.0 / 3, 0);
    assertBlock(knowing.get(1), 2.0 / 3, 0.5);
  }

  private static void assertBlock(Block block, double useRate, double entropy) {
    assertThat(block.useRate()).isCloseTo(useRate, within(1e-12));
    assertThat(block.bits() / block.useRate()).isCloseTo(entropy, within(1e-12));
  }

  private static List<Block> blocks(Network network, Partition partition, NodeTypeMemory memory) {
    return new Codebooks(new RankedNodes(network), new Modules(network, partition))
        .blocks(Objective.of(memory));
  }

  private static double area(List<Block> blocks) {
    return blocks.stream().mapToDouble(Block::bits).sum();
  }
}
