package biflow.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reports of landscapes that a test has made. */
public final class Reports {
  private Reports() {}

  public static RunDescription describe(Landscape landscape) {
    Map<GridPoint, String> trees = new HashMap<>();
    landscape.points().forEach(result -> trees.put(result.point(), trees.size() + ".tree"));
    return new RunDescription("visits.csv", List.of("Weights were ignored."), "1.2.3", trees);
  }

  /** Writes all the report's files and returns the directory. */
  public static Path write(Landscape landscape, Path directory) throws IOException {
    Files.createDirectories(directory);
    for (ReportFile file : Report.of(landscape, describe(landscape)).files()) {
      try (OutputStream out = Files.newOutputStream(directory.resolve(file.name()))) {
        file.content().writeTo(out);
      }
    }
    return directory;
  }

  static String text(Landscape landscape, String name) throws IOException {
    return text(
        Report.of(landscape, describe(landscape)).files().stream()
            .filter(file -> file.name().equals(name))
            .findFirst()
            .orElseThrow()
            .content());
  }

  static String text(ReportFile.Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toString(UTF_8);
  }
}
