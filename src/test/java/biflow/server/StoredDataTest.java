package biflow.server;

import static biflow.server.FixtureWriter.SETTINGS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.client.SweepInfo;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.SweepState;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.sweep.Engines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every data directory that a release has written must open, and its sweeps must go on. */
final class StoredDataTest {
  static List<Path> fixtures() throws IOException {
    try (Stream<Path> directories = Files.list(Path.of("src/test/resources/stored"))) {
      return directories.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void itOpensAndItsSweepsGoOn(Path fixture, @TempDir Path data) throws Exception {
    Files.copy(fixture.resolve("biflow.db"), data.resolve("biflow.db"));
    boolean assessed = !fixture.endsWith("schema-1");
    AtomicInteger trials = new AtomicInteger();
    try (RunningServer running =
        RunningServer.options()
            .data(data)
            .searches(
                Engines.hooked(
                    call -> trials.addAndGet(call.trial() && call.network().hasGivenIds() ? 1 : 0)))
            .start()) {
      List<SweepInfo> sweeps = new ArrayList<>(running.client.list());
      if (assessed) {
        SweepInfo assessing = running.client.watch(sweeps.remove(0).id(), Examples.SILENT);
        assertThat(assessing.source()).isEqualTo("in assessment");
        assertThat(running.client.landscape(assessing.id(), FixtureWriter.ring(6)).assessment())
            .isPresent();
      }
      assertThat(sweeps)
          .map(SweepInfo::source)
          .containsExactly("in trials", "in refinement", "cancelled", "complete");
      List<Integer> groups = List.of(4, 5, 4, 3);
      for (int index = 0; index < sweeps.size(); index++) {
        SweepInfo sweep = running.client.watch(sweeps.get(index).id(), Examples.SILENT);
        Network network = running.client.network(sweep.networkId());
        Landscape landscape = running.client.landscape(sweep.id(), network);

        assertThat(sweep.state())
            .isEqualTo(index == 2 ? SweepState.CANCELLED : SweepState.COMPLETE);
        assertThat(sweep.settings()).isEqualTo(SETTINGS.withAssessment(assessed));
        assertThat(landscape.assessment().isPresent()).isEqualTo(assessed && index != 2);
        assertThat(network.digest()).isEqualTo(FixtureWriter.ring(groups.get(index)).digest());
        assertThat(landscape.points()).isNotEmpty();
        for (PointResult result : landscape.points()) {
          Score fresh = Score.of(network, result.partition(), result.point().memory());
          assertThat(result.score().codelength()).isCloseTo(fresh.codelength(), within(1e-9));
          assertThat(result.score().extraCompression()).isPositive();
        }
      }
      assertThat(trials.get()).as("trials that were left to run").isBetween(1, 23);
    }
  }
}
