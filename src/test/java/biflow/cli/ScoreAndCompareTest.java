package biflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.testing.CommandResult;
import biflow.testing.SharedFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ScoreAndCompareTest {
  private static final String SQUARES = "a,b\np,w\np,x\nq,w\nq,x\nq,y\nr,y\nr,z\ns,y\ns,z\n";

  @TempDir private Path directory;

  @Test
  void everyFormatNamesItsScaleAndComparesEqualToTheOthers() throws IOException {
    Path network = write("squares.csv", SQUARES);
    Path out = directory.resolve("out");
    Cli.run(
            "sweep",
            network,
            "--alpha",
            0.1,
            "--markov-time",
            0.8,
            "-2N1",
            "--no-assessment",
            "--output",
            "ftree,clu,json,csv",
            "--out",
            out)
        .requireSuccess();
    List<Path> files;
    try (Stream<Path> listed = Files.list(out.resolve("partitions"))) {
      files = listed.sorted().toList();
    }
    Path first = files.get(0);
    JsonNode told = json("score", network, first, "--alpha", 0.1, "--markov-time", 0.8);

    assertThat(files).hasSizeGreaterThanOrEqualTo(4);
    for (Path file : files) {
      assertThat(json("score", network, file)).as("%s", file).isEqualTo(told);
      assertThat(json("compare", first, file).get("ami").asDouble()).as("%s", file).isEqualTo(1);
    }
    assertThat(json("score", network, first, "--alpha", 0.1).get("markov_time").asInt()).isOne();
    JsonNode slower = json("score", network, first, "--markov-time", 2);
    assertThat(slower.get("alpha").asDouble()).isEqualTo(0.1);
    assertThat(slower.get("codelength").asDouble())
        .isGreaterThan(told.get("codelength").asDouble());
    assertThat(Cli.run("score", network, first, "--markov-time", 0).err())
        .contains("--markov-time");
  }

  @Test
  void theWorkedExampleComesOut() throws IOException {
    Path network = SharedFiles.require("networks/fonseca-ganade.net.gz");
    Path tree = SharedFiles.require("networks/fonseca-ganade.modules.tree");
    StringBuilder joined = new StringBuilder("id,module\n");
    for (String line : Files.readAllLines(tree)) {
      if (!line.startsWith("#")) {
        String module = line.substring(0, line.indexOf(':')).replace('6', '2').replace('5', '4');
        joined
            .append(line.substring(line.lastIndexOf(' ') + 1))
            .append(',')
            .append(module)
            .append('\n');
      }
    }

    JsonNode score = json("score", network, tree, "--information", 1, "--markov-time", 2);
    JsonNode comparison = json("compare", tree, write("joined.csv", joined.toString()));

    assertThat(score.get("codelength").asDouble()).isCloseTo(1.469736742, within(1e-9));
    assertThat(score.get("barber_modularity").asDouble()).isCloseTo(0.657684414, within(1e-9));
    assertThat(comparison.get("ami").asDouble()).isCloseTo(0.829869191, within(1e-9));
    assertThat(comparison.get("matches").findValues("jaccard"))
        .map(JsonNode::asDouble)
        .containsExactly(1.0, 3.0 / 4, 1.0, 7.0 / 11, 4.0 / 11, 1.0 / 4);
  }

  @Test
  void namesDecideWhenTheIdsAreAnotherFiles() throws IOException {
    Path one = write("one.csv", "node,id,module\np,1,A\nq,2,A\nr,3,B\ns,4,B\n");
    Path other = write("other.csv", "node,id,module\np,1,x\nr,2,y\nq,3,x\ns,4,y\n");

    assertThat(Cli.run("compare", one, other).requireSuccess().out())
        .contains("information  1.0000")
        .containsPattern("B +2 +y +2 +2 +1.000");
  }

  @Test
  void differentNodesAreRefusedUnlessTheSharedOnesAreAskedFor() throws IOException {
    Path all = write("all.csv", "node,id,module\np,1,A\nq,2,A\nr,3,B\ns,4,B\nw,5,B\n");
    Path known = write("known.csv", "node,group\n1,x\n2,x\n3,y\n4,y\n");

    for (CommandResult refused :
        List.of(Cli.run("compare", all, known), Cli.run("compare", known, all))) {
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("known.csv", "lacks 1 node", "\"w\"", "--shared-nodes");
    }
    JsonNode shared = json("compare", all, known, "--shared-nodes");
    assertThat(shared.get("ami").asDouble()).isEqualTo(1);
    assertThat(shared.get("unshared_nodes").asInt()).isOne();
    assertThat(Cli.run("compare", all, write("far.csv", "node,group\nk,1\n")).err())
        .contains("shares no node");
    assertThat(Cli.run("compare", all, write("twice.csv", "node,group\np,1\np,2\n")).err())
        .contains("more than once");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private static JsonNode json(Object... args) throws IOException {
    Object[] all = Stream.concat(Stream.of(args), Stream.of("--json")).toArray();
    return new ObjectMapper().readTree(Cli.run(all).requireSuccess().out());
  }
}
