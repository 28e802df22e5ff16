package biflow.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import biflow.BadInputException;
import biflow.formats.NetworkFiles;
import biflow.mapequation.Mode;
import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.DirectAssessment;
import biflow.testing.SharedFiles;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class NullModelTest {
  private static final int COPIES = 299;

  /** The figures are those of 999 copies by vegan, searched by Infomap. */
  @ParameterizedTest
  @CsvSource({
    "DEGREES,          1.067194, 0.670, 0.083, 0.001",
    "STRENGTHS,        1.610732, 0.001, 0.004, 0.001",
    "SHUFFLED_WEIGHTS, 1.610732, 1.646, 0.272, 0.59"
  })
  void theWorkedExampleComesOut(
      NullModel model, double real, double mean, double deviation, double p) {
    Network web =
        NetworkFiles.read(SharedFiles.require("networks/fonseca-ganade.net.gz")).network();

    NullComparison found = DirectAssessment.of(web, settings(model)).nullRows().get(0).comparison();

    assertThat(found.copies()).isEqualTo(COPIES);
    assertThat(found.extraCompression()).isCloseTo(real, within(1e-6));
    assertThat(found.nullMean())
        .isCloseTo(mean, within(0.0005 + 4 * deviation / Math.sqrt(COPIES)));
    assertThat(found.nullStandardDeviation()).isCloseTo(deviation, within(0.004 + deviation / 5));
    assertThat(found.p()).isCloseTo(p, within(0.004 + p / 5));
  }

  @Test
  void aTieReachesTheNetworkAndEqualCopiesGiveNoZ() {
    NullComparison spread = NullComparison.of(NullModel.DEGREES, 3, new double[] {1, 2, 3 - 1e-11});
    NullComparison equal = NullComparison.of(NullModel.DEGREES, 1, new double[] {0.1, 0.1, 0.1});

    assertThat(spread.p()).isEqualTo(0.5);
    assertThat(spread.z().orElseThrow()).isCloseTo(1, within(1e-9));
    assertThat(equal.p()).isEqualTo(0.25);
    assertThat(equal.z()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2.5, from bee to rose weighs 2.5", "3e9, add up to 3000000000"})
  void strengthsRefusesWeightsThatItCannotDealOut(double weight, String problem) {
    var builder = Network.builder();
    builder.addLink(builder.addNode(Side.LEFT, "bee"), builder.addNode(Side.RIGHT, "rose"), weight);
    Network network = builder.build();

    Assessor.check(network, settings(NullModel.SHUFFLED_WEIGHTS));
    assertThatThrownBy(() -> Assessor.check(network, settings(NullModel.STRENGTHS)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(problem, "shuffled-weights");
  }

  private static AssessmentSettings settings(NullModel model) {
    return new AssessmentSettings(
        List.of(Recipes.at(0, 1)), List.of(Mode.TWO_LEVEL), 3, 1, 1, Optional.of(model), COPIES);
  }
}
