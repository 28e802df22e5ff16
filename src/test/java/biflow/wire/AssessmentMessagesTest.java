package biflow.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.assessment.Assessment;
import biflow.assessment.AssessmentSettings;
import biflow.assessment.ModuleSummary;
import biflow.assessment.NodeMeasures;
import biflow.assessment.NullModel;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.DirectAssessment;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class AssessmentMessagesTest {
  private static final Network SMALL = pairs(4);
  private static final Assessment ASSESSED = assessed();

  @Test
  void anAssessmentComesBackExactly() {
    assertThat(ASSESSED.nullRows()).hasSize(2);
    assertThat(AssessmentMessages.decode(AssessmentMessages.encode(ASSESSED), SMALL))
        .isEqualTo(ASSESSED);
  }

  @Test
  void aLargeOneGoesInSmallPieces() {
    int pairs = 50_000;
    Network network = pairs(pairs);
    double[] values = new double[network.nodeCount()];
    Arrays.setAll(values, node -> node % 7 == 0 ? Double.NaN : 1.0 / node);
    List<Integer> far = Collections.nCopies(3, Integer.MAX_VALUE);
    Assessment large =
        new Assessment(
            ASSESSED.structure(),
            false,
            ASSESSED.explanation(),
            ASSESSED.heldOut(),
            Optional.empty(),
            Partition.twoLevel(
                network, IntStream.range(0, values.length).map(n -> n % pairs).toArray()),
            ASSESSED.source(),
            0.5,
            new NodeMeasures(values, values, values, values),
            IntStream.rangeClosed(1, pairs)
                .mapToObj(m -> new ModuleSummary(m, m, m, 0.1, 0.2, 0.3, far, far))
                .toList(),
            Collections.nCopies(7_500, ASSESSED.candidates().get(0)),
            Collections.nCopies(2_000, ASSESSED.nullRows().get(0)));

    List<biflow.v1.Assessment> pieces = AssessmentMessages.encode(large);

    assertThat(pieces.stream().map(biflow.v1.Assessment::getSerializedSize))
        .hasSize(8)
        .allMatch(size -> size < 3 << 20);
    assertThat(AssessmentMessages.decode(pieces, network).equals(large)).isTrue();
    assertThatThrownBy(() -> AssessmentMessages.decode(pieces.subList(0, 7), network))
        .hasMessageContaining("cut off");
  }

  private static Assessment assessed() {
    AssessmentSettings grid = DirectAssessment.settings(0.3);
    return DirectAssessment.of(
        SMALL,
        new AssessmentSettings(
            grid.objectives(), grid.modes(), 1, 1, 1, Optional.of(NullModel.STRENGTHS), 5));
  }

  /** The last node has no link. */
  private static Network pairs(int count) {
    NetworkBuilder builder =
        Network.builder().addNodes(Side.LEFT, count).addNodes(Side.RIGHT, count + 1);
    IntStream.range(0, count).forEach(pair -> builder.addLink(pair, pair, 3));
    return builder.build();
  }
}
