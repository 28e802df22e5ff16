package biflow.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.formats.NetworkFiles;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A seed gives the same result on every platform, so these lengths change only with the search.
 * Whoever records them again should first see {@code scripts/benchmark quality} pass.
 */
class RecordedLengthsTest {
  private static final Network EXAMPLE =
      NetworkFiles.read(Path.of("examples", "debian-libraries.csv")).network();

  @ParameterizedTest
  @CsvSource({
    "HIERARCHICAL, 0, 1, 4.8528563671, 4.8528563671",
    "HIERARCHICAL, 0.5, 1, 4.2774345280, 4.2774345280",
    "HIERARCHICAL, 1, 1, 3.5472811452, 3.5210692283",
    "HIERARCHICAL, 0.5, 0.5, 2.8009723640, 2.7977501628",
    "HIERARCHICAL, 0.5, 2, 4.7083424653, 4.7083424653",
    "TWO_LEVEL, 0, 1, 4.8670441227, 4.8670441227",
    "TWO_LEVEL, 0.5, 1, 4.3002107026, 4.3002107026",
    "TWO_LEVEL, 1, 1, 3.6688429627, 3.6634351184",
    "TWO_LEVEL, 0.5, 0.5, 3.4364283817, 3.4364283817",
    "TWO_LEVEL, 0.5, 2, 4.7083424653, 4.7083424653",
  })
  void aTrialAndItsRefinementHaveTheRecordedLengths(
      Mode mode, double information, double markovTime, double trialBits, double refinedBits) {
    Objective objective = new Objective(NodeTypeMemory.ofInformation(information), markovTime);
    SearchSpec spec = new SearchSpec(objective, mode, 1);
    Optimizer optimizer = new Optimizer(SearchSpace.of(EXAMPLE));

    Outcome trial = optimizer.trial(spec, 0, () -> false);
    Outcome refined = optimizer.refine(List.of(trial.partition()), spec, 0, () -> false);

    assertThat(trial.codelength()).isCloseTo(trialBits, within(1e-9));
    assertThat(Score.of(EXAMPLE, refined.partition(), objective).codelength())
        .isCloseTo(refinedBits, within(1e-9));
  }
}
