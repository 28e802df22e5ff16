package biflow.cli.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.formats.writers.PartitionFormat;
import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.report.ReportFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class OutputDirectoryTest {
  @TempDir Path scratch;

  @Test
  void aFailedWriteLeavesTheEarlierFilesAsTheyWere() throws IOException {
    ReportFile failing =
        new ReportFile(
            "b",
            out -> {
              out.write(new byte[100_000]);
              throw new IOException("No space left on device");
            });
    try (OutputDirectory directory = OutputDirectory.claim(scratch)) {
      directory.write(List.of(file("a", "old"), file("b", "old"), file("c", "old")));

      assertThatThrownBy(() -> directory.replace(List.of("c"), List.of(file("a", "new"), failing)))
          .isInstanceOf(FailureException.class)
          .hasMessage("cannot write " + scratch.resolve("b") + ": No space left on device");
    }

    assertThat(scratch.toFile().list()).containsExactlyInAnyOrder("a", "b", "c");
    assertThat(List.of("a", "b", "c"))
        .allSatisfy(name -> assertThat(scratch.resolve(name)).hasContent("old"));
  }

  @Test
  void aFailedWriteWaitsForTheOtherFiles() throws IOException {
    AtomicInteger writing = new AtomicInteger();
    ReportFile slow =
        new ReportFile(
            "slow",
            out -> {
              writing.incrementAndGet();
              LockSupport.parkNanos(200_000_000);
              writing.decrementAndGet();
            });
    ReportFile failing =
        new ReportFile(
            "failing",
            out -> {
              LockSupport.parkNanos(50_000_000);
              throw new IOException("No space left on device");
            });
    try (OutputDirectory directory = OutputDirectory.claim(scratch)) {
      assertThatThrownBy(() -> directory.write(List.of(slow, failing)))
          .isInstanceOf(FailureException.class);

      assertThat(writing).hasValue(0);
    }
  }

  @Test
  void oneRunAtATimeWritesToADirectory() throws IOException {
    try (OutputDirectory first = OutputDirectory.claim(scratch)) {
      assertThatThrownBy(() -> OutputDirectory.claim(scratch))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("another biflow is writing");
      first.write(List.of(file("a", "first")));
    }
    try (OutputDirectory second = OutputDirectory.claim(scratch)) {
      second.write(List.of(file("a", "second")));
    }

    assertThat(scratch.resolve("a")).hasContent("second");
  }

  @Test
  void aFileInTheWayIsRefusedAndKept() throws IOException {
    Path file = Files.writeString(scratch.resolve("file"), "mine");

    assertThatThrownBy(() -> OutputDirectory.claim(file)).hasMessageContaining("is a file");
    assertThatThrownBy(() -> OutputDirectory.claim(file.resolve("below")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--out");
    assertThat(file).hasContent("mine");
  }

  @Test
  void everyGridPointGetsAShortNameOfItsOwn() {
    List<NodeTypeMemory> memories =
        DoubleStream.of(0, 1e-300, 2e-300, 1e-9, 0.1, 1 / 3.0, Math.nextUp(1 / 3.0), 0.5, 0.9, 1)
            .boxed()
            .flatMap(x -> Stream.of(NodeTypeMemory.ofInformation(x), NodeTypeMemory.ofAlpha(x)))
            .toList();
    List<GridPoint> grid = SweepSettings.defaults().withMemories(memories).grid();
    PartitionNames names = new PartitionNames(grid);

    assertThat(grid)
        .map(point -> names.file(point, PartitionFormat.TREE))
        .doesNotHaveDuplicates()
        .allMatch(name -> PartitionNames.couldBe(name) && name.length() < 64)
        .contains("partitions/two-level-i0.00.tree", "partitions/two-level-i1.00.tree");
  }

  private static ReportFile file(String name, String text) {
    return new ReportFile(name, out -> out.write(text.getBytes(UTF_8)));
  }
}
