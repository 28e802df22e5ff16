package biflow.server;

import static biflow.server.Examples.BRIEF;
import static biflow.server.Examples.SILENT;
import static biflow.server.Examples.SMALL;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import java.nio.file.Path;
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
  void anInterruptedSweepResumesToTheSameResultAndLeavesNothing() throws InterruptedException {
    Path checkpoint = directory.resolve("a ?mode=ro & 100%");
    try (LocalService service = LocalService.start(0, checkpoint);
        BiflowClient client = BiflowClient.over(service.channel())) {
      client.start(SMALL, BRIEF, Map.of(SweepInfo.SOURCE, "small.csv"));
    }
    assertThat(LocalService.canResume(checkpoint)).isTrue();

    try (LocalService service = LocalService.resume(2, checkpoint);
        BiflowClient client = BiflowClient.over(service.channel())) {
      SweepInfo sweep = client.watch(client.list().get(0).id(), SILENT);
      assertThat(sweep.source()).isEqualTo("small.csv");
      assertThat(client.landscape(sweep.id(), SMALL).points())
          .isEqualTo(Examples.sweepLocally(SMALL, BRIEF).points());
      service.discardCheckpoint();
    }
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aResumedSweepKeepsItsTrialsAndAFreshStartDropsThem() {
    long done;
    try (LocalService service = LocalService.start(1, directory);
        BiflowClient client = BiflowClient.over(service.channel())) {
      String id = client.start(SMALL, Examples.ENDLESS, Map.of()).id();
      waitUntil(() -> client.get(id).trialsDone() > 0);
      done = client.get(id).trialsDone();
    }
    try (LocalService service = LocalService.resume(0, directory);
        BiflowClient client = BiflowClient.over(service.channel())) {
      SweepInfo sweep = client.list().get(0);
      assertThat(sweep.trialsDone()).isGreaterThanOrEqualTo(done);
      assertThat(client.landscape(sweep.id(), SMALL).points()).isNotEmpty();
    }
    LocalService.start(0, directory).close();
    assertThat(LocalService.canResume(directory)).isFalse();
  }
}
