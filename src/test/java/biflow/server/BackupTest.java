package biflow.server;

import static biflow.server.Examples.ONE_TRIAL;
import static biflow.server.Examples.SILENT;
import static biflow.server.Examples.SMALL;
import static biflow.sweep.Engines.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.cli.Cli;
import biflow.client.SweepInfo;
import biflow.store.SqliteStore;
import biflow.store.Store;
import biflow.testing.CommandResult;
import biflow.wire.RandomNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class BackupTest {
  private static final int BACKUPS = 20;

  @TempDir Path directory;

  @Test
  void backupsAtRandomMomentsUnderLoadHoldEveryAcknowledgedSweep() throws Exception {
    Path data = directory.resolve("data");
    List<SweepInfo> acknowledged = new CopyOnWriteArrayList<>();
    Map<Path, List<SweepInfo>> backups = new LinkedHashMap<>();
    AtomicBoolean enough = new AtomicBoolean();
    Random random = new Random(1);
    try (RunningServer running = RunningServer.options().data(data).start()) {
      String endless = running.client.start(SMALL, Examples.ENDLESS, Map.of()).id();
      CompletableFuture<Void> load =
          CompletableFuture.runAsync(
              () -> {
                for (int seed = 0; !enough.get(); seed++) {
                  SweepInfo sweep =
                      running.client.start(RandomNetworks.of(seed), ONE_TRIAL, Map.of());
                  if (seed % 8 == 7) {
                    running.client.delete(sweep.id());
                  } else {
                    acknowledged.add(sweep);
                  }
                }
              },
              task -> new Thread(task).start());
      try {
        while (backups.size() < BACKUPS) {
          int wanted = acknowledged.size() + 1 + random.nextInt(2);
          waitUntil(() -> acknowledged.size() >= wanted || load.isDone());
          Path target = directory.resolve("backup ?" + backups.size() + " 100%");
          backups.put(target, List.copyOf(acknowledged));
          Cli.run("backup", "--data", data, target).requireSuccess();
        }
      } finally {
        enough.set(true);
      }
      load.join();
      running.client.cancel(endless);
    }

    for (var backup : backups.entrySet()) {
      try (Store store = SqliteStore.open(backup.getKey())) {
        for (SweepInfo sweep : backup.getValue()) {
          assertThat(store.findSweep(sweep.id())).isPresent();
          assertThat(store.loadNetwork(sweep.networkId())).isPresent();
        }
      }
    }
    Path last = List.copyOf(backups.keySet()).get(BACKUPS - 1);
    try (RunningServer restored = RunningServer.options().data(last).start()) {
      for (SweepInfo sweep : backups.get(last)) {
        assertThat(restored.client.watch(sweep.id(), SILENT).complete()).isTrue();
      }
    }
  }

  @Test
  void aBackupReplacesNothingAndAnUnfinishedOneIsNotServed() throws IOException {
    Path data = directory.resolve("data");
    Path target = directory.resolve("copy");
    assertRefused("holds no biflow.db", "backup", "--data", data, target);
    assertThat(directory).isEmptyDirectory();

    Files.writeString(Files.createDirectory(data).resolve("biflow.db"), "my notes\n".repeat(100));
    CommandResult failed = Cli.run("backup", "--data", data, target);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("not a database").hasLineCount(1);
    assertRefused("never finished", "serve", "--port", 0, "--data", target);

    Files.delete(data.resolve("biflow.db"));
    SqliteStore.open(data).close();
    assertThat(Cli.run("backup", "--data", data, target).requireSuccess().out())
        .contains("sweeps 0, networks 0");
    assertThat(target.toFile().list()).containsExactly("biflow.db");
    for (Path taken : List.of(target, data, directory, target.resolve("biflow.db"))) {
      assertRefused("is in the way", "backup", "--data", data, taken);
    }
  }

  private static void assertRefused(String words, Object... command) {
    CommandResult result = Cli.run(command);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(words).hasLineCount(1);
  }
}
