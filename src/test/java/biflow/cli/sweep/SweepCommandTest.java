package biflow.cli.sweep;

import static biflow.cli.sweep.Results.EXAMPLE;
import static biflow.cli.sweep.Results.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.Version;
import biflow.cli.Cli;
import biflow.formats.NetworkFiles;
import biflow.formats.PartitionFiles;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.testing.CommandResult;
import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SweepCommandTest {
  private static final String SMALL = "--information 0,0.5,1 --trials 3";

  @TempDir Path scratch;

  @Test
  void writesTheWholeLandscape() throws IOException {
    CommandResult result = sweep("out", "--trials 2").requireSuccess();

    Results results = results("out");
    Network network = NetworkFiles.read(EXAMPLE).network();
    List<NamedCsvRecord> rows = results.rows();
    assertThat(rows).hasSize(42);
    for (NamedCsvRecord row : rows) {
      NodeTypeMemory memory = NodeTypeMemory.ofAlpha(number(row, "alpha"));
      Score score = Score.of(network, PartitionFiles.read(results.tree(row), network), memory);
      assertThat(number(row, "information")).isCloseTo(memory.information(), within(1e-12));
      assertThat(number(row, "codelength")).isCloseTo(score.codelength(), within(1e-12));
      assertThat(number(row, "leaf_modules")).isEqualTo(score.leafModules());
      assertThat(number(row, "trials")).isEqualTo(2);
    }
    JsonNode run = results.run();
    assertThat(run.get("complete").asBoolean()).isTrue();
    assertThat(run.get("version").asText()).isEqualTo(Version.number());
    assertThat(run.at("/network/digest").asText()).isEqualTo(network.digest());
    List<String> listed = new ArrayList<>(List.of("run.json"));
    run.get("files").forEach(file -> listed.add(file.asText()));
    assertThat(results.files())
        .containsExactlyInAnyOrderElementsOf(listed)
        .contains("report.html", "landscape.svg", "partitions/hierarchical-i0.05.tree");
    assertThat(result.err()).startsWith("Read ").hasLineCount(1);
    assertThat(result.out().strip())
        .startsWith("Clear communities: ")
        .contains("dolphin", "recommended.csv", "Widest stable ranges", "84 trials in");
    assertThat(result.out().lines()).hasSizeLessThanOrEqualTo(27);
    Path recommended = scratch.resolve("out/recommended.tree");
    JsonNode score = Results.json(Cli.run("score", EXAMPLE, recommended, "--json").out());
    assertThat(recommended).content().contains("# codelength " + score.get("codelength") + " ");
  }

  @Test
  void aSecondRunReplacesOnlyTheFirstOnesFiles() throws IOException {
    sweep("out", SMALL + " --output clu,gexf --null degrees --null-copies 2").requireSuccess();
    assertThat(NetworkFiles.read(scratch.resolve("out/recommended.gexf")).network().linkCount())
        .isEqualTo(328);
    assertThat(results("out").files()).contains("null.csv", "recommended.clu");
    Files.writeString(scratch.resolve("out/notes.txt"), "mine");
    Files.writeString(scratch.resolve("out/partitions/two-level-i0.77.tree"), "mine too");
    Path outside = Files.writeString(scratch.resolve("outside.txt"), "mine as well");
    Path run = scratch.resolve("out/run.json");
    Files.writeString(
        run,
        Files.readString(run)
            .replace("\"files\" : [", "\"files\" : [\"../outside.txt\", \"notes.txt\","));
    assertThat(results("out").run().at("/files/1").asText()).isEqualTo("notes.txt");

    sweep("out", "--alpha 0.1,0.9 -2 -N 1 --no-assessment").requireSuccess();

    assertThat(results("out").files())
        .contains("notes.txt")
        .noneMatch(file -> file.matches("(assessment|recommended|modules|candidates|null)\\..*"))
        .filteredOn(file -> file.startsWith("partitions/"))
        .containsExactly(
            "partitions/two-level-alpha0.10.tree",
            "partitions/two-level-alpha0.90.tree",
            "partitions/two-level-i0.77.tree");
    assertThat(outside).exists();
  }

  @Test
  void theWorkerCountChangesNothingAndTheSeedIsRecorded() throws IOException {
    CommandResult quiet = sweep("one", SMALL + " --workers 1 --seed 7 --quiet");
    sweep("two", SMALL + " --workers 2 --seed 7").requireSuccess();

    assertThat(quiet).isEqualTo(new CommandResult(0, "", ""));
    assertThat(results("one").tableAndTrees()).isEqualTo(results("two").tableAndTrees());
    assertThat(results("one").run().at("/settings/seed").asLong()).isEqualTo(7);
  }

  @Test
  void infomapsFlagsMeanTheSameAsOurs() throws IOException {
    sweep("ours", "--trials 4 --seed 5 --mode two-level --alpha 0.1 --output clu,ftree --side left")
        .requireSuccess();
    sweep(
            "theirs",
            "-2N4 -s 5 --node-type-flipping-rate 0.1 --clu --ftree --tree --hide-bipartite-nodes")
        .requireSuccess();

    Results theirs = results("theirs");
    assertThat(theirs.files())
        .isEqualTo(results("ours").files())
        .contains("partitions/two-level-alpha0.10.clu", "partitions/two-level-alpha0.10.ftree");
    assertThat(theirs.tableAndTrees()).isEqualTo(results("ours").tableAndTrees());
    assertThat(theirs.tree(theirs.rows().get(0)))
        .content()
        .contains("\"gimp\"")
        .doesNotContain("\"zlib1g\"", "\"libx11-6\"");
  }

  @Test
  void aTimeLimitIsDoneButIncomplete() throws IOException {
    CommandResult result = sweep("out", "--information 0,1 --trials 100000 --time-limit 1s");

    assertThat(result.requireSuccess().err()).contains("The time limit ended the sweep");
    assertThat(results("out").run().get("complete").asBoolean()).isFalse();
    assertThat(results("out").column("trials")).isNotEmpty().allMatch(trials -> trials < 100_000);
    assertThat(results("out").files()).noneMatch(file -> file.startsWith("."));
  }

  @Test
  void recommendsNothingWhereThereAreNoCommunities() throws IOException {
    Path complete = Files.writeString(scratch.resolve("k.csv"), "u,v\na,x\na,y\nb,x\nb,y\n");

    CommandResult result =
        Cli.run("sweep", complete, "--header", "yes", "--information", 0, "--out", scratch);

    assertThat(result.requireSuccess().out())
        .contains("Too small or too sparse to tell")
        .doesNotContain("recommended.csv");
  }

  @Test
  void aGraphFileWithoutAnAssessmentIsRefusedBeforeTheSearch() {
    CommandResult result = sweep("out", "--output graphml --no-assessment");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--output graphml", "--no-assessment");
    assertThat(scratch.resolve("out")).doesNotExist();
  }

  private CommandResult sweep(String directory, String options) {
    Stream<Object> start = Stream.of("sweep", EXAMPLE, "--out", scratch.resolve(directory));
    return Cli.run(Stream.concat(start, Stream.of(options.split(" "))).toArray());
  }

  private Results results(String directory) {
    return new Results(scratch.resolve(directory));
  }
}
