package biflow.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import biflow.Version;
import biflow.testing.BiflowProcess;
import biflow.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The release, unpacked under a name with spaces and run through a link, with no Maven in reach.
 */
final class ArchiveIT {
  private static final String RELEASE = "biflow-" + Version.number();
  private static final String TOOLS = "bash sh cat cksum dirname ls mkdir mktemp mv readlink rm";

  @TempDir static Path scratch;
  private static Path home;
  private static Path bin;

  @BeforeAll
  static void unpack() throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("my programs"));
    unpackTo(folder);
    home = folder.resolve(RELEASE);
    bin = Files.createDirectory(scratch.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("biflow"), bin.relativize(home.resolve("bin/biflow")));
    Files.createSymbolicLink(
        bin.resolve("java"), Path.of(System.getProperty("java.home"), "bin", "java"));
    for (String tool : TOOLS.split(" ", -1)) {
      Path usual = Path.of("/usr/bin", tool);
      Files.createSymbolicLink(
          bin.resolve(tool), Files.exists(usual) ? usual : Path.of("/bin", tool));
    }
    Files.copy(home.resolve("examples/debian-libraries.csv"), scratch.resolve("example.csv"));
  }

  // JUnit would warn of each link that leads out of its directory.
  @AfterAll
  static void removeLinks() {
    BiflowProcess.complete(new ProcessBuilder("rm", "-r", bin.toString())).requireSuccess();
  }

  @Test
  void runsTheExample() throws IOException {
    CommandResult result = shell("biflow sweep example.csv -N 10 --out 'my results' --quiet");

    assertThat(result).isEqualTo(new CommandResult(0, "", ""));
    assertThat(Files.readAllLines(scratch.resolve("my results/landscape.csv"))).hasSize(43);
  }

  @Test
  void aSweepStartsFromAClassDataArchive() throws IOException {
    // Java 17 archives no class from a jar whose path has a space.
    unpackTo(scratch);

    String classes = loadedClasses(RELEASE + "/bin/biflow sweep example.csv -N 1");

    assertThat(classes.lines().filter(line -> line.contains(" akka.actor.ActorSystemImpl ")))
        .singleElement(STRING)
        .endsWith("source: shared objects file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "--version", "inspect example.csv", "sweep --help"})
  void theLightCommandsLoadNeitherAkkaNorGrpc(String arguments) throws IOException {
    List<String> classes = loadedClasses("biflow " + arguments).lines().toList();

    assertThat(classes.stream().filter(line -> line.contains("] biflow.cli.Main "))).hasSize(1);
    assertThat(classes.stream().filter(line -> line.matches(".*] (akka|io\\.grpc)\\..*")))
        .isEmpty();
  }

  @Test
  void javaOptionsWinOverTheLaunchers() {
    String flags = "-XX:+UseG1GC -Xmx100m -XX:+PrintCommandLineFlags";

    CommandResult result = shell("JAVA_OPTS='" + flags + "' biflow --version").requireSuccess();

    assertThat(result.out() + result.err())
        .contains("MaxHeapSize=104857600", "MaxRAMPercentage=75", "+UseG1GC");
  }

  @Test
  void readsStandardInputAndFileNamesBeyondAsciiInTheCLocale() {
    String name = "\"$(printf 'r\\303\\251seau.csv')\"";

    CommandResult result =
        shell(
            "cat example.csv >%1$s; biflow inspect %1$s; biflow inspect - <%1$s; rm %1$s"
                .formatted(name));

    assertThat(result.requireSuccess().err()).contains("Read réseau.csv", "Read standard input");
  }

  @Test
  void passesOnTheExitStatusAndSaysWhenJavaIsMissing() {
    assertThat(shell("biflow sweep missing.csv").status()).isEqualTo(2);
    assertThat(shell("JAVA_HOME=/nowhere biflow --version").err())
        .contains("JAVA_HOME is /nowhere");
  }

  @Test
  void completesFlags() {
    String complete =
        "source '%s'; COMP_WORDS=(biflow sweep --time); COMP_CWORD=2; COMP_LINE='biflow sweep"
            + " --time'; _complete_biflow; echo $COMPREPLY";

    CommandResult result =
        shell("set +e; " + complete.formatted(home.resolve("completion/biflow.bash")));

    assertThat(result.out().strip()).isEqualTo("--time-limit");
  }

  @Test
  void leavesFileNamesToTheShell() throws IOException {
    Files.createFile(scratch.resolve("$(mkdir expanded)"));
    Path script = home.resolve("completion/biflow.bash");

    shell(
        "set +e; source '%s'; COMP_WORDS=(biflow report ''); COMP_CWORD=2; _complete_biflow"
            .formatted(script));

    assertThat(scratch.resolve("expanded")).doesNotExist();
    assertThat(script).content().contains("-o default biflow").doesNotContain("+o default");
  }

  @Test
  void namesTheLicenceOfEveryLibraryAndHasAWindowsLauncher() throws IOException {
    List<String> notices = Files.readAllLines(home.resolve("licenses/THIRD-PARTY.txt"));
    List<String> noticedJars =
        notices.stream()
            .filter(line -> line.matches("[^ :]+:[^ :]+:[^ :]+"))
            .map(line -> line.substring(line.indexOf(':') + 1).replace(':', '-') + ".jar")
            .toList();
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.endsWith(".jar") && !name.equals(RELEASE + ".jar"))
          .containsExactlyInAnyOrderElementsOf(noticedJars);
    }
    assertThat(home.resolve("licenses/commons-compress/META-INF/NOTICE.txt")).isNotEmptyFile();
    assertThat(home.resolve("bin/biflow.cmd")).content().startsWith("@echo off\r\n");
  }

  private static void unpackTo(Path folder) {
    Path archive = Path.of("target", RELEASE + ".tar.gz");
    BiflowProcess.complete(
            new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", folder.toString()))
        .requireSuccess();
  }

  private static String loadedClasses(String command) throws IOException {
    shell("JAVA_OPTS=-Xlog:class+load:file=classes.log::filecount=0 " + command).requireSuccess();
    Path log = scratch.resolve("classes.log");
    String classes = Files.readString(log);
    Files.delete(log);
    return classes;
  }

  private static CommandResult shell(String script) {
    ProcessBuilder command =
        new ProcessBuilder(bin.resolve("bash").toString(), "-ec", script)
            .directory(scratch.toFile());
    command.environment().clear();
    command.environment().putAll(Map.of("PATH", bin.toString(), "HOME", scratch.toString()));
    return BiflowProcess.complete(command);
  }
}
