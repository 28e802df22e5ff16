package biflow.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import biflow.testing.CommandResult;
import biflow.testing.SharedFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The reference inputs are read as their tables say, also after people have saved them again. */
class SharedInputsTest {
  private static final List<String> COUNTS =
      List.of("left_nodes", "right_nodes", "links", "total_weight", "isolated_nodes", "components");
  private static final Map<String, String> DELIMITERS =
      Map.of("\t", "tabs", ";", "semicolons", ",", "commas");

  @TestFactory
  Stream<DynamicTest> everyRowHolds() throws IOException {
    return rows().stream()
        .map(
            row ->
                dynamicTest(
                    title(row), () -> check(fileOf(row), row, row.getField("message_has"))));
  }

  @TestFactory
  Stream<DynamicTest> andHoldsWhenItsTableIsSavedAgain(@TempDir Path folder) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (NamedCsvRecord row : rows()) {
      Path file = folder.resolve(row.getField("file"));
      // Lines move when others are added.
      String message = row.getField("message_has").replaceFirst("^line \\d+", "line");
      savedAgain(fileOf(row))
          .forEach(
              (form, bytes) ->
                  tests.add(
                      dynamicTest(
                          title(row) + " with " + form,
                          () -> check(Files.write(file, bytes), row, message))));
    }
    return tests.stream();
  }

  private static Map<String, byte[]> savedAgain(Path file) throws IOException {
    String text = Files.readString(file, ISO_8859_1);
    Map<String, byte[]> forms = new TreeMap<>();
    if (!file.toString().matches(".*\\.(csv|tsv|txt|shared|gmt)")
        || !US_ASCII.newEncoder().canEncode(text)) {
      return forms;
    }
    forms.put("UTF-16 and CRLF", text.replaceAll("\r?\n", "\r\n").getBytes(UTF_16));
    forms.put("empty rows", (text.replaceFirst("(\n.*\n)", "$1\n") + "\n\n").getBytes(US_ASCII));
    forms.put("a title", ("Records of the summer survey\n\n" + text).getBytes(US_ASCII));
    // Python's keywords have one spelling.
    if (!text.contains("{'")) {
      forms.put("capitals", text.toUpperCase(Locale.ROOT).getBytes(US_ASCII));
    }
    String last = text.strip().substring(text.strip().lastIndexOf('\n') + 1);
    String used = Stream.of("\t", ",").filter(last::contains).findFirst().orElse(" ");
    DELIMITERS.forEach(
        (other, name) -> {
          if (!text.contains(other)
              && !text.contains("\"")
              && !text.contains("{'")
              && !(used.equals(",") && text.contains(";"))) {
            forms.put(name, text.replace(used, other).getBytes(US_ASCII));
          }
        });
    return forms;
  }

  private static void check(Path file, NamedCsvRecord row, String message) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("inspect", file.toString(), "--json"));
    Stream.of(row.getField("args").split(" ", -1))
        .filter(argument -> !argument.isEmpty())
        .forEach(argument -> arguments.add(argument.replace("'", "")));
    CommandResult result = Cli.run(arguments.toArray());
    String status = row.getField("status");
    if (status.equals("2") || (status.equals("either") && result.status() != 0)) {
      assertThat(result.status()).as(result.out()).isEqualTo(2);
      assertThat(result.err().replace(file.toString(), "").toLowerCase(Locale.ROOT))
          .contains(message);
      return;
    }
    JsonNode facts = new ObjectMapper().readTree(result.requireSuccess().out());
    for (String count : COUNTS) {
      assertThat(facts.get(count).asDouble())
          .as(count + " after " + result.err())
          .isEqualTo(Double.parseDouble(row.getField(count)));
    }
  }

  private static List<NamedCsvRecord> rows() throws IOException {
    List<NamedCsvRecord> rows = new ArrayList<>();
    for (String table : List.of("inputs/expected.csv", "inputs/more.csv")) {
      try (CsvReader<NamedCsvRecord> reader =
          CsvReader.builder().ofNamedCsvRecord(SharedFiles.require(table))) {
        reader.forEach(rows::add);
      }
    }
    return rows;
  }

  private static Path fileOf(NamedCsvRecord row) {
    return SharedFiles.require("inputs/" + row.getField("file"));
  }

  private static String title(NamedCsvRecord row) {
    return (row.getField("file") + " " + row.getField("args")).strip();
  }
}
