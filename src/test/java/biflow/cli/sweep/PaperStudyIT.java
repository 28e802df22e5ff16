package biflow.cli.sweep;

import static biflow.cli.sweep.Results.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.cli.Cli;
import biflow.testing.BiflowProcess;
import biflow.testing.SharedFiles;
import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole sweeps, held against the paper's table and an independent scorer. */
final class PaperStudyIT {
  private static final double TOLERANCE = 1e-9;

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"fonseca-ganade", "scottish-directors", "norwegian-directors"})
  void aDefaultSweepIsRightAndAtLeastAsShortAsThePapers(String name) throws IOException {
    Path network = SharedFiles.require("networks/" + name + ".net.gz");
    Cli.run("sweep", network, "--out", scratch).requireSuccess();

    Results results = new Results(scratch);
    List<NamedCsvRecord> rows = results.rows();
    assertThat(rows).hasSize(42);
    for (NamedCsvRecord row : rows) {
      assertAgreesWithTheDefinition(network, results.tree(row), row);
    }
    assertOrdered(rows);
    assertNoLongerThanThePapers(name, rows);
  }

  @Test
  void aConstantFactorOnTheWeightsChangesNoCodeLength() throws IOException {
    List<Double> plain = codelengthsWithWeightsTimes(1);

    for (double factor : new double[] {0.001, 7, 1e200}) {
      assertThat(codelengthsWithWeightsTimes(factor))
          .zipSatisfy(
              plain,
              (scaled, expected) -> assertThat(scaled).isCloseTo(expected, within(TOLERANCE)));
    }
  }

  private List<Double> codelengthsWithWeightsTimes(double factor) throws IOException {
    Random random = new Random(1);
    StringBuilder links = new StringBuilder("program,library,weight\n");
    for (String link : Files.readAllLines(Results.EXAMPLE).stream().skip(1).toList()) {
      links.append(link).append(',').append((1 + random.nextInt(9)) * factor).append('\n');
    }
    Path file = Files.writeString(scratch.resolve("weighted.csv"), links);
    Cli.run("sweep", file, "--trials", 10, "--out", scratch).requireSuccess();
    return new Results(scratch).column("codelength");
  }

  private static void assertAgreesWithTheDefinition(Path network, Path tree, NamedCsvRecord row)
      throws IOException {
    Path scorer = SharedFiles.require("tools/score_tree.py");
    ProcessBuilder command =
        new ProcessBuilder(
            BiflowProcess.python(),
            scorer.toString(),
            network.toString(),
            tree.toString(),
            "--information",
            row.getField("information"));
    JsonNode expected = Results.json(BiflowProcess.complete(command).requireSuccess().out());
    for (String key :
        List.of(
            "codelength", "one_level_codelength", "extra_compression", "effective_module_size")) {
      assertThat(number(row, key))
          .as("%s of %s", key, tree)
          .isCloseTo(expected.get(key).asDouble(), within(TOLERANCE));
    }
  }

  private static void assertOrdered(List<NamedCsvRecord> rows) {
    int half = rows.size() / 2;
    for (int index = 0; index < rows.size(); index++) {
      if (index % half > 0) {
        assertThat(number(rows.get(index), "extra_compression"))
            .isGreaterThanOrEqualTo(number(rows.get(index - 1), "extra_compression") - TOLERANCE);
      }
      if (index < half) {
        assertThat(number(rows.get(index), "codelength"))
            .isLessThanOrEqualTo(number(rows.get(half + index), "codelength") + TOLERANCE);
      }
    }
  }

  private static void assertNoLongerThanThePapers(String name, List<NamedCsvRecord> rows)
      throws IOException {
    List<NamedCsvRecord> published =
        Results.csv(SharedFiles.require("networks/reference.csv")).stream()
            .filter(row -> row.getField("network").equals(name) && !row.getField("paper").isEmpty())
            .toList();
    assertThat(published).hasSize(3);
    for (NamedCsvRecord paper : published) {
      NamedCsvRecord ours =
          rows.stream()
              .filter(row -> row.getField("mode").equals(paper.getField("mode")))
              .filter(row -> number(row, "information") == number(paper, "information"))
              .findFirst()
              .orElseThrow();
      assertThat(new BigDecimal(ours.getField("codelength")).setScale(2, RoundingMode.HALF_UP))
          .isLessThanOrEqualTo(new BigDecimal(paper.getField("paper")));
    }
  }
}
