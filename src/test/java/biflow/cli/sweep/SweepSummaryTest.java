package biflow.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.assessment.NullModel;
import biflow.assessment.Structure;
import biflow.landscape.Landscape;
import biflow.landscape.Landscapes;
import biflow.landscape.StableRanges;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.report.Verdicts;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

final class SweepSummaryTest {
  private static final Network PAIRS = pairs();
  // The last pair is split, so that both its nodes stand alone.
  private static final Partition MODULES =
      Partition.twoLevel(PAIRS, new int[] {0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 8});
  private static final SweepSettings SETTINGS = Landscapes.at(0, 0.5, 1).withAssessment(true);

  @Test
  void leadsWithTheAnswerAndCountsLoneNodesApart() {
    Landscape landscape = landscape(SETTINGS.withNullModel(NullModel.DEGREES));
    String summary = summary(Verdicts.assessed(landscape, Structure.WEAK, MODULES));

    assertThat(summary.strip().lines())
        .startsWith(
            "Weak communities: 7 modules and 2 nodes that stand alone.", Verdicts.EXPLANATION)
        .contains("(and 2 more in modules.csv)")
        .anyMatch(line -> line.matches("hierarchical +0.50 .* 2 +7 +7 +2 +[\\d.]+"))
        .allMatch(line -> line.length() <= 80 && !line.contains("\u001b"))
        .hasSizeLessThanOrEqualTo(27);
    assertThat(summary.replaceAll("\\s+", " "))
        .contains(
            "not an optimum of the map equation",
            "Use " + Path.of("out", "recommended.csv"),
            "compresses better at 1 of 6 grid points (p at most 0.05; z is 4)");
  }

  @Test
  void namesNoPartitionWhereThereAreNoCommunities() {
    Landscape none =
        Verdicts.assessed(landscape(SETTINGS), Structure.NONE, Partition.oneLevel(PAIRS));

    assertThat(summary(none).strip())
        .startsWith("No communities were found.")
        .doesNotContain("recommended", ".tree");
  }

  @Test
  void saysWhyThereIsNoVerdict() {
    assertThat(summary(landscape(SETTINGS))).contains("No verdict.", "was stopped before");
    assertThat(summary(landscape(SETTINGS.withAssessment(false))))
        .contains("No verdict.", "--no-assessment");
  }

  private static Network pairs() {
    NetworkBuilder builder = Network.builder().sideName(Side.LEFT, "\u001b[2J".repeat(20));
    for (int pair = 0; pair < 8; pair++) {
      builder.addLink(
          builder.addNode(Side.LEFT, pair + "\u001b[2J\nlong".repeat(20)),
          builder.addNode(Side.RIGHT, pair + " of a long row of flowering plants"),
          8 - pair);
    }
    return builder.build();
  }

  private static Landscape landscape(SweepSettings settings) {
    return Landscapes.of(PAIRS, settings, point -> MODULES);
  }

  private static String summary(Landscape landscape) {
    StringWriter text = new StringWriter();
    new SweepSummary(landscape, StableRanges.of(landscape))
        .print(new PrintWriter(text), Path.of("out"));
    return text.toString();
  }
}
