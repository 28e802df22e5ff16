package biflow.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.cli.Cli;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What scripts rely on: commands, flags, file names, columns in their order, and JSON keys. */
final class CommandPromisesTest {
  private static final Path EXAMPLE = Path.of("examples", "debian-libraries.csv");

  @Test
  void noCommandOrFlagGoesAway() throws IOException {
    Promises.check("flags.txt", flags(Cli.spec()));
  }

  @Test
  void theManualNamesEveryFlag() throws IOException {
    StringBuilder manual = new StringBuilder();
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page : pages.filter(Files::isRegularFile).toList()) {
        manual.append(Files.readString(page));
      }
    }

    assertThat(
            flags(Cli.spec()).stream()
                .flatMap(line -> Stream.of(line.split(" ")))
                .filter(word -> word.startsWith("--"))
                .distinct())
        .filteredOn(flag -> !Pattern.compile(flag + "(?![\\w-])").matcher(manual).find())
        .as("flags that no page names")
        .isEmpty();
  }

  @Test
  void noFileColumnOrKeyGoesAway(@TempDir Path out) throws IOException {
    Cli.run(
            "sweep",
            EXAMPLE,
            "--information",
            0,
            "-2N1",
            "--output",
            "ftree,clu,json,csv",
            "--out",
            out)
        .requireSuccess();
    Set<String> today = new TreeSet<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        addFile(out.relativize(file).toString().replace('\\', '/'), file, today);
      }
    }
    Path tree = out.resolve("partitions/two-level-i0.00.tree");
    addKeys("export ", printed("export", EXAMPLE), today);
    addKeys("inspect --json ", printed("inspect", EXAMPLE, "--json"), today);
    addKeys("score --json ", printed("score", EXAMPLE, tree, "--alpha", 0.5, "--json"), today);
    addKeys("compare --json ", printed("compare", tree, tree, "--json"), today);
    Promises.check("outputs.txt", today);
  }

  private static List<String> flags(CommandSpec command) {
    List<String> lines = new ArrayList<>();
    StringBuilder usage = new StringBuilder(command.qualifiedName());
    command.positionalParameters().forEach(each -> usage.append(' ').append(each.paramLabel()));
    lines.add(usage.toString());
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        lines.add(
            command.qualifiedName()
                + " "
                + name
                + (option.arity().min() > 0 ? " VALUE" : "")
                + (option.required() ? " (required)" : ""));
      }
    }
    command.subcommands().values().forEach(each -> lines.addAll(flags(each.getCommandSpec())));
    return lines;
  }

  private static void addFile(String name, Path file, Set<String> lines) throws IOException {
    lines.add(name);
    if (name.endsWith(".csv")) {
      String[] columns = Files.readAllLines(file).get(0).split(",", -1);
      for (int column = 0; column < columns.length; column++) {
        lines.add(String.format("%s column %02d %s", name, column + 1, columns[column]));
      }
    } else if (name.endsWith(".json")) {
      addKeys(name + " ", new ObjectMapper().readTree(file.toFile()), lines);
    }
  }

  private static JsonNode printed(Object... args) throws IOException {
    return new ObjectMapper().readTree(Cli.run(args).requireSuccess().out());
  }

  private static void addKeys(String path, JsonNode value, Set<String> lines) {
    if (value.isArray()) {
      value.forEach(item -> addKeys(path, item, lines));
    }
    for (var field : value.properties()) {
      lines.add(path + "/" + field.getKey());
      addKeys(path + "/" + field.getKey(), field.getValue(), lines);
    }
  }
}
