package biflow.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import biflow.FailureException;
import biflow.assessment.Parcel;
import biflow.landscape.Convergence;
import biflow.landscape.GridPoint;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.landscape.TrialSpread;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.server.Examples;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import biflow.sweep.state.SweepStatus;
import biflow.wire.RandomNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class SqliteStoreTest {
  private static final Network NETWORK = Examples.SMALL;
  private static final SweepSettings SETTINGS =
      Examples.BRIEF.withSeed(Long.MIN_VALUE).withTimeLimit(Duration.ofNanos(1_234_567_891));
  private static final StoredSweep SWEEP =
      new StoredSweep(
          "s",
          "request",
          NETWORK.digest(),
          SETTINGS,
          Map.of("source", "'); DROP TABLE sweep; --"),
          Instant.parse("2026-01-02T03:04:05.678901Z"),
          new SweepStatus(SweepState.QUEUED, 0, 18, 0, 0, SweepTimes.NONE, ""),
          Optional.empty());

  @TempDir Path data;

  @Property(tries = 200, seed = "1")
  void aNetworkComesBackFromItsBlob(@ForAll long seed) throws IOException {
    Network network = RandomNetworks.of(seed);
    assertThat(NetworkBlob.decode(NetworkBlob.encode(network)).digest())
        .isEqualTo(network.digest());
  }

  @Test
  void theLastCheckpointComesBackExactly() throws IOException {
    Partition one = Partition.oneLevel(NETWORK);
    Partition thirds =
        Partition.twoLevel(
            NETWORK, IntStream.range(0, NETWORK.nodeCount()).map(n -> n % 3).toArray());
    SweepStatus status =
        new SweepStatus(SweepState.REFINING, 18, 18, 1, 6, SweepTimes.spent(0.1 + 0.2, 3), "");
    Checkpoint first =
        new Checkpoint(
            status,
            Map.of(0, at(0, one), 1, at(1, one)),
            new Checkpoint.Interim(Map.of(1, thirds), Map.of(2, one), Map.of(0, finding(0.5))),
            "first",
            Optional.empty());
    Checkpoint second =
        new Checkpoint(
            status,
            Map.of(0, at(0, one), 1, at(1, thirds)),
            new Checkpoint.Interim(
                Map.of(5, one), Map.of(3, thirds), Map.of(0, finding(0.5), 7, finding(-1e-300))),
            "second",
            Optional.empty());
    try (Store store = SqliteStore.open(data)) {
      assertThat(store.addSweep(SWEEP)).isFalse();
      store.putNetwork(NETWORK);
      assertThat(store.addSweep(SWEEP)).isTrue();
      SweepJournal journal = store.journal(SWEEP);
      assertThat(journal.restore(NETWORK)).isEmpty();
      journal.save(first);
      journal.save(second);
    }
    try (Store store = SqliteStore.open(data)) {
      assertThat(store.unfinishedSweeps()).containsExactly(SWEEP.at(status));
      Network loaded = store.loadNetwork(NETWORK.digest()).orElseThrow();
      assertThat(store.journal(SWEEP).restore(loaded)).contains(second);
    }
  }

  @Test
  void aNetworkIsStoredOnceAndItsSpaceComesBack() throws IOException {
    Network network = Examples.planted(60_000, 1);
    long empty = sizeAfter(store -> {});
    long once = sizeAfter(store -> store.putNetwork(network));
    assertThat(once).isGreaterThan(empty + 100_000);
    assertThat(sizeAfter(store -> store.putNetwork(network))).isEqualTo(once);
    assertThat(sizeAfter(store -> store.deleteNetworksUnusedSince(Instant.EPOCH))).isEqualTo(once);
    assertThat(sizeAfter(store -> store.deleteNetworksUnusedSince(Instant.now()))).isEqualTo(empty);
  }

  @Test
  void aDamagedNetworkIsReportedAndNotUsed() throws Exception {
    sizeAfter(store -> store.putNetwork(NETWORK));
    change("UPDATE network_chunk SET bytes = ?", NetworkBlob.encode(NETWORK.unweighted()).get(0));
    try (Store store = SqliteStore.open(data)) {
      assertThatThrownBy(() -> store.loadNetwork(NETWORK.digest())).hasMessageContaining("damaged");
    }
  }

  @Test
  void aDirectoryInUseIsRefused() throws IOException {
    sizeAfter(
        store ->
            assertThatThrownBy(() -> SqliteStore.open(data.resolve(".")))
                .isInstanceOf(FailureException.class)
                .hasMessageContaining("another biflow is using"));
  }

  @Test
  void aDirectoryFromANewerVersionIsRefusedUntouched() throws Exception {
    sizeAfter(store -> {});
    change(
        "UPDATE flyway_schema_history SET version = ? WHERE version = ?",
        DataDirectory.SCHEMA_VERSION + 1,
        DataDirectory.SCHEMA_VERSION);
    byte[] before = Files.readAllBytes(data.resolve("biflow.db"));

    assertThatThrownBy(() -> SqliteStore.open(data))
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("newer biflow");
    assertThat(data.resolve("biflow.db")).hasBinaryContent(before);
  }

  @Test
  void aFileThatIsNoDatabaseIsRefusedUntouched() throws IOException {
    Path file = Files.writeString(data.resolve("biflow.db"), "my notes\n".repeat(100));
    assertThatThrownBy(() -> SqliteStore.open(data))
        .isInstanceOf(FailureException.class)
        .hasMessageContaining("not a database");
    assertThat(file).hasContent("my notes\n".repeat(100));
  }

  @Test
  void commitsReachTheDriveOnMacOsToo() throws Exception {
    try (Connection connection = Database.source(data.resolve("biflow.db")).getConnection()) {
      assertThat(new Sql(connection).first("PRAGMA fullfsync", row -> row.getInt(1))).contains(1);
    }
  }

  @Test
  void aBackupStillGivesRoomBackAfterADelete(@TempDir Path copy) throws Exception {
    sizeAfter(store -> {});
    Backup.take(data, copy);
    try (Connection connection = Database.source(copy.resolve("biflow.db")).getConnection()) {
      assertThat(new Sql(connection).first("PRAGMA auto_vacuum", row -> row.getInt(1))).contains(2);
    }
  }

  @Test
  void onlyTheOwnerCanReadDataOrBackup() throws IOException {
    assumeTrue(data.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path made = data.resolve("made");
    Path copy = data.resolve("copy");
    try (Store store = SqliteStore.open(made)) {
      store.putNetwork(NETWORK);
      Backup.take(made, copy);
      assertThat(permissionsIn(made)).hasSize(6).allMatch(text -> text.endsWith("------"));
      assertThat(permissionsIn(copy)).containsExactly("rwx------", "rw-------");
    }

    Set<PosixFilePermission> open = PosixFilePermissions.fromString("rwxr-xr-x");
    Files.setPosixFilePermissions(copy, open);
    Files.setPosixFilePermissions(copy.resolve("biflow.db"), open);
    SqliteStore.open(copy).close();
    assertThat(permissionsIn(copy)).allMatch(text -> text.endsWith("------"));

    Files.setPosixFilePermissions(data, open);
    SqliteStore.open(data).close();
    assertThat(Files.getPosixFilePermissions(data)).as("with other files").isEqualTo(open);
  }

  private static List<String> permissionsIn(Path directory) throws IOException {
    List<String> permissions = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.toList()) {
        permissions.add(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
      }
    }
    return permissions;
  }

  private interface Use {
    void of(Store store) throws IOException;
  }

  private long sizeAfter(Use use) throws IOException {
    try (Store store = SqliteStore.open(data)) {
      use.of(store);
    }
    return Files.size(data.resolve("biflow.db"));
  }

  private void change(String statement, Object... values) throws SQLException {
    try (Connection connection = Database.source(data.resolve("biflow.db")).getConnection()) {
      assertThat(new Sql(connection).update(statement, values)).isOne();
    }
  }

  private static PointResult at(int index, Partition partition) {
    GridPoint point = SETTINGS.grid().get(index);
    Score score = Score.of(NETWORK, partition, point.memory());
    return new PointResult(
        point,
        partition,
        score,
        new TrialSpread(3, 2, 0.1, 0.2, 0.3, 1e-17),
        new Convergence(4, 0.1 + 0.2));
  }

  private static Parcel finding(double number) {
    return new Parcel(List.of(number, Double.NaN), List.of());
  }
}
