package biflow.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.testing.BiflowProcess;
import biflow.testing.CommandResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the manual's {@code sh} blocks in a copy of the checkout that has never been built. The
 * {@code text} block after one must be among the lines that it prints.
 */
final class ManualIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```sh\\n(.*?)^```\\n(?:\\n```text\\n(.*?)^```\\n)?");
  private static final String BUILDING = "building with Maven";

  @TempDir static Path scratch;
  private static Path checkout;

  @BeforeAll
  static void copyAndBuildTwiceAtOnce() throws IOException {
    checkout = Files.createDirectory(scratch.resolve("a checkout"));
    String copy =
        "tar -c pom.xml .mvn examples proto scripts src/main src/packaging | tar -x -C \"$0\"";
    BiflowProcess.complete(new ProcessBuilder("sh", "-ec", copy, checkout.toString()))
        .requireSuccess();

    try (BiflowProcess other = BiflowProcess.launch(bash("scripts/biflow --version"))) {
      CommandResult first = run("cd / && \"$OLDPWD\"/scripts/biflow --version");
      CommandResult second = other.awaitExit().requireSuccess();
      assertThat(first.out()).matches("biflow \\S+\n").isEqualTo(second.out());
      assertThat(first.err() + second.err()).containsOnlyOnce(BUILDING);
    }
  }

  @Test
  void theReadme() throws IOException {
    // This test is itself a part of that command.
    assertThat(runPage("README.md", script -> script.replace("mvn verify", ":")))
        .doesNotContain(BUILDING);
    assertThat(checkout.resolve("biflow-out/report.html")).isNotEmptyFile();
  }

  @Test
  void theWalkThrough() throws IOException {
    runPage("docs/walkthrough.md", UnaryOperator.identity());
  }

  @Test
  void thePythonRAndJavaExamples() throws IOException {
    try (BiflowProcess server =
        BiflowProcess.start("serve", "--port", 0, "--data", scratch.resolve("data"))) {
      String address = server.awaitOutput("listening on (\\S+:\\d+)").group(1);

      assertThat(
              runPage("examples/README.md", script -> script.replace("localhost:50051", address)))
          .containsPattern("gimp,left,\\d")
          .containsPattern("jasmine +right +2")
          .containsPattern("module +left +right");

      assertThat(runPage("docs/java.md", UnaryOperator.identity()))
          .contains("two-level at I = 1.0", "] pesto");
      assertThat(run("mvn --quiet --file examples/java exec:java -Dexec.args=" + address).out())
          .contains("two-level at I = 1.0", "] pesto");
    }
  }

  @Test
  void aChangedSourceIsBuiltAgainAndABrokenOneIsReported() throws IOException {
    Path broken = checkout.resolve("src/main/java/biflow/Broken.java");
    Files.writeString(broken, "class {");
    CommandResult failed = BiflowProcess.complete(bash("scripts/biflow --version"));
    Files.delete(broken);

    assertThat(run("scripts/biflow --version").err()).contains(BUILDING);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("Broken.java", "the build failed");
  }

  private static String runPage(String page, UnaryOperator<String> adapt) throws IOException {
    List<MatchResult> blocks = BLOCK.matcher(Files.readString(Path.of(page))).results().toList();
    assertThat(blocks).as("commands in " + page).isNotEmpty();
    StringBuilder everything = new StringBuilder();
    for (MatchResult block : blocks) {
      CommandResult result = run(adapt.apply(block.group(1)));
      String printed = result.err() + result.out();
      if (block.group(2) != null) {
        assertThat(printed.lines())
            .as("%s shows what this prints: %s%n%s", page, block.group(1), printed)
            .containsSubsequence(block.group(2).lines().toList());
      }
      everything.append(printed);
    }
    return everything.toString();
  }

  private static CommandResult run(String script) {
    return BiflowProcess.complete(bash(script)).requireSuccess();
  }

  private static ProcessBuilder bash(String script) {
    ProcessBuilder command =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
            .directory(checkout.toFile());
    command.environment().remove("BIFLOW_TOKEN");
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // The system's own Python is the one that sees Debian's packages.
    command
        .environment()
        .merge("PATH", "/usr/bin", (path, first) -> first + File.pathSeparator + path);
    return command;
  }
}
