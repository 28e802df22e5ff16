package biflow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import biflow.BadInputException;
import biflow.assessment.Assessment;
import biflow.assessment.modularity.ModuleWeights;
import biflow.landscape.Landscape;
import biflow.landscape.Landscapes;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ArchiveTest {
  @TempDir Path directory;

  @Test
  void everythingReadsBackAsItWas() throws IOException {
    for (Network network : List.of(Landscapes.network(1), Landscapes.network(2), awkward())) {
      Landscape landscape =
          Landscapes.searched(
              network,
              Landscapes.at(0, 0.01, 1).withSeed(-7).withTimeLimit(Duration.ofMillis(1500)));
      ArchiveReader.Saved saved = ArchiveReader.read(save(landscape));
      assertThat(saved.landscape().network().digest()).isEqualTo(network.digest());
      assertThat(saved.landscape())
          .isEqualTo(
              new Landscape(
                  saved.landscape().network(), landscape.settings(), landscape.points(), 1, true));
      assertThat(saved.run()).isEqualTo(Reports.describe(landscape));
    }
  }

  // Never write this file again: it stands for what users have on their disks.
  @Test
  void theFirstFormatStillOpens() throws IOException {
    Landscape landscape =
        ArchiveReader.read(Path.of("src/test/resources/biflow/report/format-1/landscape.bin"))
            .landscape();
    assertThat(landscape.network().name(0)).isEqualTo("ark");
    assertThat(landscape.network().linkCount()).isEqualTo(89);
    assertThat(landscape.points())
        .hasSize(6)
        .allSatisfy(
            result ->
                assertThat(
                        Score.of(landscape.network(), result.partition(), result.point().memory())
                            .codelength())
                    .isCloseTo(result.score().codelength(), within(1e-9)));
  }

  // Nor this one.
  @Test
  void theSecondFormatStillOpens() throws IOException {
    Landscape landscape =
        ArchiveReader.read(Path.of("src/test/resources/biflow/report/format-2/landscape.bin"))
            .landscape();
    assertThat(landscape.settings().markovTime()).isEqualTo(1.5);
    assertThat(landscape.points()).hasSize(4).allMatch(result -> result.convergence().rounds() > 0);
    Assessment assessment = landscape.assessment().orElseThrow();
    assertThat(assessment.nullRows()).hasSize(4);
    assertThat(assessment.barberModularity())
        .isPositive()
        .isCloseTo(
            ModuleWeights.barberModularity(landscape.network(), assessment.recommended()),
            within(1e-12));
  }

  @Test
  void anyChangedOrMissingByteIsRefused() throws IOException {
    Path file = save(Landscapes.searched(awkward(), Landscapes.at(0.5)));
    byte[] whole = Files.readAllBytes(file);
    for (int position = 0; position < whole.length; position++) {
      byte[] changed = whole.clone();
      changed[position] ^= (byte) 0x90;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, position))) {
        Files.write(file, damaged);
        assertThatThrownBy(() -> Report.open(directory))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("landscape.bin");
      }
    }
  }

  @Test
  void aNewerFormatAsksForANewerBiflow() throws IOException {
    Path file = save(Landscapes.searched(awkward(), Landscapes.at(0.5)));
    byte[] bytes = Files.readAllBytes(file);
    bytes[ArchiveWriter.SIGNATURE.length()] = 99;
    Files.write(file, bytes);
    assertThatThrownBy(() -> Report.open(directory))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("format 99", "newer biflow");
  }

  private Path save(Landscape landscape) throws IOException {
    return Reports.write(landscape, directory).resolve("landscape.bin");
  }

  private static Network awkward() {
    NetworkBuilder builder = Network.builder().sideName(Side.LEFT, "蜂");
    builder.addNode(Side.LEFT, "line\nbreak", 9_000_000_000L);
    builder.addNode(Side.LEFT, "isolated", 0);
    builder.addNode(Side.RIGHT, "", 5);
    builder.addNode(Side.RIGHT, "🌻", 4);
    return builder.addLink(0, 0, 1e-300).addLink(0, 1, 0.1).build();
  }
}
