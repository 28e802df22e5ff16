package biflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import biflow.testing.CommandResult;
import biflow.testing.SharedFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SharedInputsTest {
  @TestFactory
  Stream<DynamicTest> everyExpectedRowHolds() throws IOException {
    Path table = SharedFiles.require("inputs/expected.csv");
    // Only the last column, a description, holds commas.
    List<List<String>> rows =
        Files.readAllLines(table).stream().map(line -> List.of(line.split(",", 11))).toList();
    return rows.stream()
        .skip(1)
        .map(
            row ->
                dynamicTest(row.get(0) + " " + row.get(1), () -> check(table, rows.get(0), row)));
  }

  private static void check(Path table, List<String> header, List<String> row) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("inspect", table.resolveSibling(row.get(0)).toString(), "--json"));
    arguments.addAll(row.get(1).isEmpty() ? List.of() : List.of(row.get(1).split(" ", -1)));
    CommandResult result = Cli.run(arguments.toArray());
    if (row.get(2).equals("2") || (row.get(2).equals("either") && result.status() != 0)) {
      assertThat(result.status()).as(result.out()).isEqualTo(2);
      assertThat(result.err().replace(row.get(0), "").toLowerCase(Locale.ROOT))
          .contains(row.get(9));
      return;
    }
    JsonNode facts = new ObjectMapper().readTree(result.requireSuccess().out());
    for (int column = 3; column < 9; column++) {
      assertThat(facts.get(header.get(column)).asDouble())
          .as(header.get(column) + " after " + result.err())
          .isEqualTo(Double.parseDouble(row.get(column)));
    }
  }
}
