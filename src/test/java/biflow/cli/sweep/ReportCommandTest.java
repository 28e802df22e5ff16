package biflow.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.cli.Cli;
import biflow.landscape.Landscapes;
import biflow.report.Reports;
import biflow.testing.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ReportCommandTest {
  @TempDir Path scratch;

  @Test
  void theSavedSweepAloneGivesTheSameFilesInAnotherPlace() throws IOException {
    Path first =
        Reports.write(
            Landscapes.searched(Landscapes.network(2), Landscapes.at(0, 0.5, 1)),
            scratch.resolve("first"));
    Path moved = Files.createDirectory(scratch.resolve("moved"));
    Files.copy(first.resolve("landscape.bin"), moved.resolve("landscape.bin"));
    CommandResult result = Cli.run("report", moved.toString());
    result.requireSuccess();
    assertThat(result.out().strip()).isEqualTo(moved.resolve("report.html").toString());
    for (String name : List.of("report.html", "landscape.svg", "stable-ranges.csv", "trust.csv")) {
      assertThat(moved.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
    }
  }

  @Test
  void aPlaceWithoutASweepIsBadInputAndStaysUntouched() {
    for (Path place : List.of(scratch, scratch.resolve("missing"))) {
      CommandResult result = Cli.run("report", place.toString());
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains(place.toString(), "give the --out directory of a sweep");
    }
    assertThat(scratch).isEmptyDirectory();
  }
}
