package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.SILENT;
import static biflow.server.Examples.SMALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import biflow.client.BiflowClient;
import biflow.client.SweepStatus;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class LocalServiceTest {
  @TempDir Path directory;

  @Test
  void aSweepThatFinishesQuicklyWritesNothing() throws InterruptedException {
    Path checkpoint = directory.resolve("checkpoint");
    try (LocalService service = LocalService.start(1, checkpoint);
        BiflowClient client = BiflowClient.over(service.channel())) {
      assertThat(Examples.sweep(client, SMALL, BRIEF).complete()).isTrue();
      service.discardCheckpoint();
    }
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void anInterruptedSweepResumesToTheSameResult() throws InterruptedException {
    SweepSettings settings = Examples.settings(400, 0, 1);
    Path checkpoint = directory.resolve("a ?mode=ro & 100%");
    long done;
    try (LocalService service = LocalService.start(1, checkpoint);
        BiflowClient client = BiflowClient.over(service.channel())) {
      String id = client.start(SMALL, settings, Map.of(SweepStatus.SOURCE, "small.csv")).id();
      done =
          await()
              .atMost(Duration.ofMinutes(1))
              .pollInterval(Duration.ofMillis(1))
              .until(() -> client.get(id).trialsDone(), trials -> trials > 0);
    }
    assertThat(LocalService.canResume(checkpoint)).isTrue();

    try (LocalService service = LocalService.resume(2, checkpoint);
        BiflowClient client = BiflowClient.over(service.channel())) {
      SweepStatus sweep = client.list().get(0);
      assertThat(sweep.trialsDone()).isGreaterThanOrEqualTo(done);
      assertThat(sweep.source()).isEqualTo("small.csv");
      client.watch(sweep.id(), SILENT);
      Landscape resumed = client.landscape(sweep.id(), SMALL);
      assertThat(resumed.points()).isEqualTo(Examples.sweepLocally(SMALL, settings).points());
      service.discardCheckpoint();
    }
    assertThat(directory).isEmptyDirectory();
  }
}
