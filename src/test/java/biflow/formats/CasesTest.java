package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Small files and what must come of them, kept in {@code *.cases} resources. A case is a line "==
 * what is special", then the file ({@code \t} stands for a tab), then lines that start with "-> ":
 * "with OPTION VALUE" or "with nothing", "gives NETWORK", "says WORDS", "silent" or "refused
 * WORDS".
 */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> linkLists() throws IOException {
    return cases("link-lists.cases");
  }

  @TestFactory
  Stream<DynamicTest> matrices() throws IOException {
    return cases("matrices.cases");
  }

  @TestFactory
  Stream<DynamicTest> graphFormats() throws IOException {
    return cases("graph-formats.cases");
  }

  @TestFactory
  Stream<DynamicTest> groups() throws IOException {
    return cases("groups.cases");
  }

  static List<String> blocks(String resource) throws IOException {
    try (InputStream stream = CasesTest.class.getResourceAsStream(resource)) {
      return Stream.of(new String(stream.readAllBytes(), UTF_8).split("(?m)^== ", -1))
          .skip(1)
          .toList();
    }
  }

  static String fileOf(String block) {
    return block
        .substring(block.indexOf('\n') + 1, block.indexOf("\n-> ") + 1)
        .replace("\\t", "\t");
  }

  private static Stream<DynamicTest> cases(String resource) throws IOException {
    return blocks(resource).stream()
        .map(block -> dynamicTest(block.substring(0, block.indexOf('\n')), () -> check(block)));
  }

  private static void check(String block) {
    String file = fileOf(block);
    ReadOptions options = Networks.DEFAULTS;
    for (String line : block.lines().filter(line -> line.startsWith("-> ")).toList()) {
      String[] step = (line + " ").split(" ", 3);
      String argument = step[2].strip();
      ReadOptions current = options;
      switch (step[1]) {
        case "with" -> options = with(options, (argument + " ").split(" ", 2));
        case "gives" ->
            assertThat(Networks.spelled(Networks.read(file, current))).isEqualTo(argument);
        case "says" -> assertThat(Networks.read(file, current).description()).contains(argument);
        case "silent" -> assertThat(Networks.read(file, current).notes()).isEmpty();
        case "refused" ->
            assertThatThrownBy(() -> Networks.read(file, current))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(argument);
        default -> throw new IllegalArgumentException(line);
      }
    }
  }

  private static ReadOptions with(ReadOptions options, String[] option) {
    String value = option[1].strip();
    return switch (option[0]) {
      case "format" -> options.withFormat(NetworkFormat.named(value));
      case "left" -> options.withLeft(value);
      case "right" -> options.withRight(value);
      case "weight" -> options.withWeight(value);
      case "sheet" -> options.withSheet(value);
      case "delimiter" -> options.withDelimiter(value);
      case "decimal" -> options.withDecimalMark(value.charAt(0));
      case "header" -> options.withHeader(value.equals("yes"));
      case "skip" -> options.withSkippedLines(Integer.parseInt(value));
      case "split" -> options.withSplit(value);
      case "skip-incomplete" -> options.withSkipIncomplete(true);
      case "keep-na" -> options.withKeepNa(true);
      case "ignore-columns" ->
          options.withIgnoredColumns(
              value.equals("none") ? List.of() : List.of(value.split(",", -1)));
      case "one-id-space" -> options.withOneIdSpace(true);
      case "group-names" -> options.withGroupNames(true);
      case "nothing" -> Networks.DEFAULTS;
      case "unweighted" -> options.withUnweighted(true);
      case "largest-component" -> options.withLargestComponent(true);
      default -> throw new IllegalArgumentException(option[0]);
    };
  }
}
