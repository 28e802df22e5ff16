package biflow.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import biflow.cli.Cli;
import biflow.server.LocalService;
import biflow.testing.BiflowProcess;
import biflow.testing.CommandResult;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A local sweep that is stopped by a signal or by its heap. */
final class InterruptedSweepIT {
  private static final String SOME_PROGRESS = " [1-9]\\d{2,}/\\d+ trials, about .* left";
  private static final int TRIALS = 1000;

  @TempDir Path scratch;

  @Test
  void ctrlCKeepsTheBestSoFarAndResumeEndsAsIfUndisturbed() throws IOException {
    Path out = scratch.resolve("out");
    CommandResult stopped;
    try (BiflowProcess sweep = BiflowProcess.launch(onTerminal(sweep(out, "--workers", 1)))) {
      sweep.awaitOutput(SOME_PROGRESS);
      sweep.signal("INT");
      stopped = sweep.awaitExit();
    }

    Results results = new Results(out);
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(stopped.err()).contains("Interrupted", "--resume").doesNotContain("\tat ");
    assertThat(stopped.out()).contains("Incomplete");
    assertThat(results.run().get("complete").asBoolean()).isFalse();
    assertThat(results.rows()).isNotEmpty().allMatch(row -> Files.exists(results.tree(row)));
    assertThat(out.resolve("report.html")).isNotEmptyFile();

    assertThat(Cli.run(sweep(out, "--resume", "--seed", 2)).err()).contains("has other settings");
    assertThat(Cli.run("sweep", manyLinks(10), "--out", out, "--resume").err())
        .contains("another network");
    assertThat(Cli.run("sweep", "mistyped.csv", "--out", out).status()).isEqualTo(2);

    CommandResult resumed = Cli.run("sweep", Results.EXAMPLE, "--out", out, "--resume");
    assertThat(resumed.requireSuccess().err()).containsPattern("Resuming after [1-9]\\d{2,} of");
    assertThat(results.run().get("complete").asBoolean()).isTrue();
    assertThat(results.files()).noneMatch(file -> file.startsWith("."));

    Path undisturbed = scratch.resolve("undisturbed");
    assertThat(Cli.run(sweep(undisturbed, "--resume")).requireSuccess().err())
        .contains("Nothing to resume");
    assertThat(results.tableAndTrees()).isEqualTo(new Results(undisturbed).tableAndTrees());
  }

  @Test
  void aKilledSweepGoesOnFromItsCheckpoint() throws IOException {
    Object[] endless = {"sweep", Results.EXAMPLE, "-N", 100_000, "--out", scratch, "--resume"};
    try (BiflowProcess sweep = BiflowProcess.launch(onTerminal(endless))) {
      await().atMost(Duration.ofMinutes(2)).until(() -> hasCheckpoint(scratch));
      sweep.kill();
    }

    try (BiflowProcess sweep = BiflowProcess.launch(onTerminal(endless))) {
      assertThat(sweep.awaitOutput("Nothing to resume|Resuming after \\d+").group())
          .startsWith("Resuming");
    }
  }

  @Test
  void aHeapTooSmallToReadInGetsItsCure() throws IOException {
    assertCured(manyLinks(1_500_000), "-Xmx32m");
  }

  @Test
  void aHeapTooSmallToSearchInGetsItsCureBeforeTheSearch() throws IOException {
    assertThat(assertCured(manyLinks(200_000), "-Xmx64m", "--workers", "16")).contains("needs");
  }

  private String assertCured(Path network, String heap, String... options) {
    Path out = scratch.resolve("out");
    Object[] args =
        Stream.concat(Stream.of("sweep", network, "--out", out), Stream.of(options)).toArray();

    CommandResult result = BiflowProcess.complete(BiflowProcess.command(List.of(heap), args));

    assertThat(result.status()).isNotZero();
    assertThat(result.err()).contains("JAVA_OPTS=-Xmx").doesNotContain("\tat ");
    assertThat(out.resolve("run.json")).doesNotExist();
    return result.err();
  }

  private static boolean hasCheckpoint(Path out) {
    return LocalService.canResume(out.resolve(LocalSweep.CHECKPOINT));
  }

  private Path manyLinks(int count) throws IOException {
    Path file = scratch.resolve("links.csv");
    try (Writer text = Files.newBufferedWriter(file)) {
      text.write("user,item\n");
      for (int link = 0; link < count; link++) {
        text.write("user" + link / 3 + ",item" + link % 50_000 + "\n");
      }
    }
    return file;
  }

  private static Object[] sweep(Path out, Object... options) {
    Stream<Object> start =
        Stream.of(
            "sweep", Results.EXAMPLE, "--information", "0:1:0.25", "-N", TRIALS, "--out", out);
    return Stream.concat(start, Stream.of(options)).toArray();
  }

  // A shell starts background jobs with Ctrl-C ignored, and their children inherit that.
  private static ProcessBuilder onTerminal(Object... args) {
    ProcessBuilder command = BiflowProcess.command(List.of("-Dbiflow.terminal=true"), args);
    String restoreAndRun =
        "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL);"
            + " os.execv(sys.argv[1], sys.argv[1:])";
    command.command().addAll(0, List.of(BiflowProcess.python(), "-c", restoreAndRun));
    return command;
  }
}
