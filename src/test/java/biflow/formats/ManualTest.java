package biflow.formats;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples in docs/formats.md are true. */
class ManualTest {
  @ParameterizedTest
  @EnumSource(names = "GROUPS", mode = EnumSource.Mode.EXCLUDE)
  void everyFormatHasAnExampleOfTheSameNetwork(NetworkFormat format) throws IOException {
    LoadedNetwork loaded = Networks.read(example(format.label()));
    assertThat(loaded.format()).isEqualTo(format);
    assertThat(loaded.notes()).isEmpty();
    assertThat(Networks.spelled(loaded))
        .isIn("iris>osmia=3 rose>apis=2 rose>osmia", "1>1=2 1>2 2>2=3");
  }

  @Test
  void soHaveGroupsWhichMustBeAskedFor() throws IOException {
    LoadedNetwork loaded = Networks.read(example("groups"), Networks.DEFAULTS.withGroupNames(true));
    assertThat(loaded.format()).isEqualTo(NetworkFormat.GROUPS);
    assertThat(Networks.spelled(loaded)).isEqualTo("iris>osmia rose>apis rose>osmia");
  }

  @ParameterizedTest
  @EnumSource(names = {"TREE", "CLU", "CSV"})
  void thePartitionsAreWhatTheWritersWrite(PartitionFormat format) throws IOException {
    Network network = Networks.read(example("links")).network();
    Partition partition = Partitions.read(example("tree"), network);
    String written = Partitions.written(PartitionWriter.of(network), format, partition);
    assertThat(written.replaceAll(",(objective|bipartite).*", ""))
        .endsWith(example(format.label()));
  }

  private static String example(String label) throws IOException {
    String manual = Files.readString(Path.of("docs", "formats.md")).replace("\r\n", "\n");
    assertThat(manual).contains("```" + label + "\n");
    int start = manual.indexOf("```" + label + "\n") + label.length() + 4;
    return manual.substring(start, manual.indexOf("```", start));
  }
}
