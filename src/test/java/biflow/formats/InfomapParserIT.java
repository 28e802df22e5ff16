package biflow.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import biflow.formats.text.Text;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.testing.BiflowProcess;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The parser behind Infomap's web tools reads biflow's files, in its strict mode. */
class InfomapParserIT {
  private static final Path NODE_PROJECT = Path.of("src", "test", "node");

  private final Network network = Partitions.awkwardNetwork();
  private final Partition partition = RandomNetwork.partition(network, new Random(3));

  @ParameterizedTest
  @EnumSource(names = {"TREE", "FTREE", "CLU"})
  void parsesEveryNode(PartitionFormat format, @TempDir Path directory) throws IOException {
    JsonNode parsed = parse(format, directory);
    Score score = Score.of(network, partition, Partitions.PROVENANCE.objective());
    assertThat(score.levels()).isGreaterThan(2);
    assertThat(parsed.get("version").asText()).isEqualTo("v1.2.3");
    assertThat(parsed.get("codelength").asDouble()).isEqualTo(score.codelength());
    assertThat(parsed.get("numLevels").asInt()).isEqualTo(score.levels());
    assertThat(parsed.get("nodes").findValuesAsText("id"))
        .doesNotHaveDuplicates()
        .hasSize(network.linkedNodeCount());
    for (JsonNode row : parsed.get("nodes")) {
      int node = row.get("id").asInt() - 1;
      int[] path = partition.pathOf(partition.moduleOf(node));
      assertThat(row.get("flow").asDouble()).isEqualTo(network.flow(node));
      if (format == PartitionFormat.CLU) {
        assertThat(row.get("moduleId").asInt()).isEqualTo(path[0]);
      } else {
        assertThat(row.get("name").asText()).isEqualTo(Text.quotable(network.name(node)));
        assertThat(row.get("path").asText())
            .matches(
                Arrays.stream(path).mapToObj(step -> step + ":").collect(Collectors.joining())
                    + "\\d+");
      }
    }
    if (format == PartitionFormat.FTREE) {
      assertThat(parsed.get("modules"))
          .hasSize(partition.moduleCount())
          .allSatisfy(
              module -> assertThat(module.path("links")).hasSize(module.get("numEdges").asInt()));
    }
  }

  private JsonNode parse(PartitionFormat format, Path directory) throws IOException {
    assumeTrue(
        Files.isDirectory(NODE_PROJECT.resolve("node_modules")),
        "needs: npm ci --prefix " + NODE_PROJECT);
    Path file = directory.resolve("partition." + format.label());
    Files.writeString(file, Partitions.written(PartitionWriter.of(network), format, partition));
    ProcessBuilder node =
        new ProcessBuilder("node", NODE_PROJECT.resolve("parse.js").toString(), file.toString());
    return new ObjectMapper().readTree(BiflowProcess.complete(node).requireSuccess().out());
  }
}
