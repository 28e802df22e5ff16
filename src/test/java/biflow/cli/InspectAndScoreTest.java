package biflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.testing.CommandResult;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectAndScoreTest {
  private Path network;
  private Path partition;

  @BeforeEach
  void writeFiles(@TempDir Path directory) throws IOException {
    network =
        Files.writeString(
            directory.resolve("pairs.csv"),
            "cook,dish,n\nÅsa,tea,1\nbob,jam,0.5\nbob,jam,0.5\nbob,egg,0\n");
    partition = Files.writeString(directory.resolve("pairs.clu"), "1 1\n3 1\n2 2\n4 2\n");
  }

  @Test
  void inspectPrintsJsonAndOneLineAboutTheFile() throws IOException {
    CommandResult result = Cli.run("inspect", network, "--json").requireSuccess();
    assertThat(result.out())
        .contains("\"left_nodes\": 2, \"right_nodes\": 2, \"links\": 2, \"total_weight\": 2,")
        .contains("\"merged_links\": 1, \"isolated_nodes\": 1, \"components\": 2");
    assertThat(json(result).at("/left_examples/0").asText()).isEqualTo("Åsa");
    assertThat(result.err())
        .hasLineCount(1)
        .contains("pairs.csv", "link list", "\"cook\"", "\"dish\"", "column \"n\"");
  }

  @Test
  void exportPrintsEveryNodeAndTheMergedLinks() {
    assertThat(Cli.run("export", network).requireSuccess().out())
        .contains("\"left\":{\"title\":\"cook\",\"names\":[\"\\u00C5sa\",\"bob\"],\"ids\":[1,2]}")
        .contains("\"names\":[\"tea\",\"jam\",\"egg\"],\"ids\":[3,4,5]")
        .contains("{\"left\":[0,1],\"right\":[0,1],\"weights\":[1.0,1.0]}");
  }

  @Test
  void inspectListsEveryColumnThatIsLeftOutAndTheLineOnlyAFew() throws IOException {
    Path matrix =
        Files.writeString(
            network.resolveSibling("sites.csv"),
            "site,depth,b,c,d,e,apis,osmia,Total\nfen,4,0,1,0,1,2,0,2\nbog,9,1,0,1,0,1,3,4\n");
    CommandResult result = Cli.run("inspect", matrix, "--ignore-columns", "depth,b:e");
    assertThat(result.requireSuccess().out())
        .containsPattern("(?m)^left out columns +depth; b; c; d; e; Total$");
    assertThat(result.err()).contains("\"d\" and 1 more");
    assertThat(Cli.run("inspect", matrix, "--ignore-columns", "none").requireSuccess().out())
        .containsPattern("(?m)^right examples +depth; b; c; d; e$");
  }

  @Test
  void inspectPrintsLinesForPeople() {
    assertThat(Cli.run("inspect", network, "--largest-component").requireSuccess().out())
        .containsPattern("(?m)^format +links$")
        .containsPattern("(?m)^links +1$")
        .containsPattern("(?m)^left examples +Åsa$");
  }

  // Two separate pairs: one bit picks a node of the module, and knowing the side saves it.
  @ParameterizedTest
  @CsvSource({
    "--alpha,0.5,1,2",
    "--information,0,1,2",
    "--information,1,0,1",
    "--node-type-flipping-rate,0,0,1"
  })
  void scoreGivesTheCodeLength(String option, String value, double codelength, double oneLevel)
      throws IOException {
    JsonNode score =
        json(Cli.run("score", network, partition, option, value, "--json").requireSuccess());
    assertThat(score.get("codelength").asDouble()).isCloseTo(codelength, within(1e-12));
    assertThat(score.get("one_level_codelength").asDouble()).isCloseTo(oneLevel, within(1e-12));
    assertThat(score.get("extra_compression").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(score.get("effective_module_size").asDouble()).isCloseTo(2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--json|either --information or --alpha",
        "--alpha 0 --information 1|either --information or --alpha",
        "--alpha 1.5|--alpha is 1.5",
        "--information NaN|--information is NaN",
        "--alpha 0 --format dot|the formats are links, matrix",
        "--alpha 0 --header maybe|give yes or no",
        "--alpha 0 --decimal dot|give point or comma",
        "--alpha 0 --encoding klingon|no encoding klingon",
        "--alpha 0 --skip -1|0 or more",
        "--alpha 0 --sheet 1|no workbook",
        "--alpha 0 --delimiter semicolon|one column",
        "--alpha 0 --largest-component|the network has no node"
      })
  void badArgumentsGetStatusTwoAndTheCure(String options, String words) {
    CommandResult result =
        Cli.run(
            Stream.concat(Stream.of("score", network, partition), Stream.of(options.split(" ", -1)))
                .toArray());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(words).doesNotContain("Exception");
  }

  private static JsonNode json(CommandResult result) throws IOException {
    return new ObjectMapper().readTree(result.out());
  }
}
