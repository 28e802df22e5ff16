package biflow.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import biflow.assessment.modularity.ModuleWeights;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.v1.ComparePartitionsRequest;
import biflow.v1.Comparison;
import biflow.v1.ScorePartitionRequest;
import biflow.wire.PartitionPieces;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

final class MeasuringCallsTest {
  private static RunningServer running;

  @BeforeAll
  static void start() throws Exception {
    running = RunningServer.options().start();
  }

  @AfterAll
  static void stop() throws InterruptedException {
    running.close();
  }

  @Test
  void aScoreTakesAMarkovTimeAndGivesTheModularity() throws Exception {
    Network network = Examples.SMALL;
    Partition partition =
        Partition.twoLevel(
            network, IntStream.range(0, network.nodeCount()).map(n -> n % 3).toArray());
    NodeTypeMemory memory = NodeTypeMemory.ofAlpha(0.1);
    Score atOne = running.client.score(network, partition, memory);
    var request =
        ScorePartitionRequest.newBuilder()
            .setNetworkId(network.digest())
            .setAlpha(0.1)
            .setPartition(new PartitionPieces(partition).next());

    var score = Rpc.send(running.stub.scorePartition(), List.of(request.setMarkovTime(2).build()));

    assertThat(score.getCodelength())
        .isEqualTo(Score.of(network, partition, Objective.of(memory, 2)).codelength())
        .isGreaterThan(atOne.codelength());
    assertThat(score.getBarberModularity())
        .isEqualTo(ModuleWeights.barberModularity(network, partition))
        .isNotZero();
    assertThatThrownBy(
            () ->
                Rpc.send(running.stub.scorePartition(), List.of(request.setMarkovTime(0).build())))
        .hasMessageContaining("markov_time");
  }

  @Test
  void aComparisonComesInPiecesWithAnyModuleNumbers() throws Exception {
    int far = Integer.MAX_VALUE;

    Comparison comparison =
        Rpc.send(
            running.stub.comparePartitions(),
            List.of(
                piece(List.of(far, far, -1), List.of(7, 7, -1)),
                piece(List.of(0, 0), List.of(7, 3))));

    // One pair is together in both, as many as chance would put there.
    assertThat(comparison.getAmi()).isCloseTo(0, within(1e-12));
    assertThat(comparison.getMatchesList())
        .map(match -> List.of(match.getModule(), match.getOtherModule(), match.getSharedNodes()))
        .containsExactly(List.of(0, 3, 1), List.of(far, 7, 2));
    assertThat(comparison.getReverseMatches(1).getJaccard()).isEqualTo(2.0 / 3);
  }

  private static ComparePartitionsRequest piece(List<Integer> first, List<Integer> second) {
    return ComparePartitionsRequest.newBuilder().addAllFirst(first).addAllSecond(second).build();
  }
}
