package biflow.cli.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A sweep's output directory, read as a user's script would read it. */
public record Results(Path directory) {
  public static final Path EXAMPLE = Path.of("examples", "debian-libraries.csv").toAbsolutePath();

  public static JsonNode json(String text) throws IOException {
    return new ObjectMapper().readTree(text);
  }

  static List<NamedCsvRecord> csv(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().toList();
    }
  }

  static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  public List<NamedCsvRecord> rows() throws IOException {
    return csv(directory.resolve("landscape.csv"));
  }

  List<Double> column(String name) throws IOException {
    return rows().stream().map(row -> number(row, name)).toList();
  }

  public JsonNode run() throws IOException {
    return json(Files.readString(directory.resolve("run.json")));
  }

  Path tree(NamedCsvRecord row) {
    return directory.resolve(row.getField("tree"));
  }

  /** The text of landscape.csv and of every tree, by file name. */
  public Map<String, String> tableAndTrees() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    texts.put("landscape.csv", Files.readString(directory.resolve("landscape.csv")));
    for (NamedCsvRecord row : rows()) {
      texts.put(row.getField("tree"), Files.readString(tree(row)));
    }
    return texts;
  }

  /** Every file, hidden ones included, relative to the directory. */
  public List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> directory.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }
}
