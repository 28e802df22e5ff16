package biflow.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.assessment.NullModel;
import biflow.assessment.Structure;
import biflow.formats.PartitionFiles;
import biflow.formats.writers.GraphFormat;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.landscape.Landscape;
import biflow.landscape.Landscapes;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.report.Verdicts;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class AssessmentFilesTest {
  @TempDir static Path out;
  private static Network network;
  private static Partition modules;

  @BeforeAll
  static void writeTwoModulesAndALoneNode() throws IOException {
    NetworkBuilder builder = Network.builder();
    builder.addLink(builder.addNode(Side.LEFT, "=1+1"), builder.addNode(Side.RIGHT, "@x"), 4);
    int shared = builder.addNode(Side.RIGHT, "y");
    builder.addLink(builder.addNode(Side.LEFT, "a \"b\", c"), shared, 3);
    builder.addLink(builder.addNode(Side.LEFT, "lone"), shared, 1);
    builder.addNode(Side.RIGHT, "isolated");
    network = builder.build();
    modules = Partition.twoLevel(network, new int[] {0, 1, 2, 0, 1, 0});
    var settings = Landscapes.at(0.5).withAssessment(true).withNullModel(NullModel.DEGREES);
    Landscape landscape =
        Verdicts.assessed(
            Landscapes.of(network, settings, point -> modules), Structure.WEAK, modules);
    var choice =
        new OutputOptions.Choice(
            out,
            EnumSet.allOf(PartitionFormat.class),
            EnumSet.allOf(GraphFormat.class),
            Optional.empty(),
            true);
    try (OutputDirectory directory = OutputDirectory.claim(out)) {
      directory.write(
          new AssessmentFiles(landscape, landscape.assessment().orElseThrow(), "1.2.3")
              .files(PartitionWriter.of(network), choice));
    }
  }

  @Test
  void everyLinkedNodeHasARowAndItsNameStaysText() throws IOException {
    assertThat(Files.readAllLines(out.resolve("recommended.csv")))
        .containsExactly(
            "node,id,side,module,flow,confidence,z,c,role",
            "\"'=1+1\",1,left,1,0.25,0,,0,peripheral",
            "\"'@x\",4,right,1,0.25,0.3,2,0.75,connector",
            "\"y\",5,right,2,0.25,0.4,3,0,module hub",
            "\"a \"\"b\"\", c\",2,left,2,0.1875,0.1,0,0.25,peripheral",
            "\"lone\",3,left,3,0.0625,0.2,1,0.5,peripheral");
    assertThat(Files.readAllLines(out.resolve("modules.csv")))
        .hasSize(4)
        .contains("1,2,1,1,0.5,0.75,0.5,\"'=1+1\",\"'@x\"", "3,1,1,0,0.0625,0.75,0.5,\"lone\",");
  }

  @Test
  void theRecommendedPartitionReadsBackFromEveryFormat() {
    for (PartitionFormat format : PartitionFormat.values()) {
      assertThat(PartitionFiles.read(out.resolve("recommended." + format.label()), network))
          .as(format.label())
          .isEqualTo(modules);
    }
  }

  @Test
  void joinedModulesDoNotPassForAnOptimum() throws IOException {
    assertThat(out.resolve("recommended.tree"))
        .content()
        .contains("# source The modules were joined under Barber's", "# information 0.5\n")
        .doesNotContain("# objective", "--alpha");
    JsonNode verdict = Results.json(Files.readString(out.resolve("assessment.json")));
    assertThat(verdict.get("source").asText()).contains("not an optimum of the map equation");
    assertThat(
            List.of("structure", "held_out_gain", "modules", "lone_nodes", "map_equation_optimum"))
        .map(key -> verdict.get(key).asText())
        .containsExactly("weak", "0.5", "3", "1", "false");
  }

  @Test
  void theEvidenceHasARowForEachCandidateAndGridPoint() throws IOException {
    assertThat(Results.csv(out.resolve("candidates.csv")))
        .map(row -> row.getField("kind") + " " + row.getField("chosen"))
        .containsExactly("joined true", "map-equation false", "joined false", "map-equation false");
    assertThat(Files.readAllLines(out.resolve("null.csv")))
        .containsExactly(
            "mode,information,model,copies,extra_compression,null_mean,null_standard_deviation,z,p",
            "hierarchical,0.5,degrees,99,2,1,0.25,4,0.01",
            "two-level,0.5,degrees,99,1,1,0,,1");
  }

  @Test
  void aLaterRunKnowsEveryFileForOneThatItMayRemove() throws IOException {
    assertThat(new Results(out).files()).hasSize(11).allMatch(AssessmentFiles::couldBe);
    assertThat(AssessmentFiles.couldBe("recommended.txt")).isFalse();
  }
}
