package biflow.store;

import biflow.heap.NetworkSize;
import biflow.network.Network;
import biflow.sweep.state.SweepJournal;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A store in a data directory. It survives a crash or a loss of power at any moment. */
public final class SqliteStore implements Store {
  private static final String WITHOUT_SWEEPS =
      "NOT EXISTS (SELECT 1 FROM sweep WHERE network_id = network.id)";

  private final DataDirectory directory;
  private final Database database;
  // Sweeps of one network share it, and a start finds the upload that came just before.
  private final Map<String, WeakReference<Network>> inMemory = new ConcurrentHashMap<>();

  private SqliteStore(DataDirectory directory, Database database) {
    this.directory = directory;
    this.database = database;
  }

  /**
   * Opens a data directory, making it or bringing it up to date first.
   *
   * @throws biflow.FailureException if it is in use, from a newer version, or cannot be written
   */
  public static SqliteStore open(Path path) {
    SqliteStore store = openWithoutSpareRoom(path);
    store.directory.spareRoom().hold();
    return store;
  }

  static SqliteStore openWithoutSpareRoom(Path path) {
    DataDirectory directory = DataDirectory.lock(path);
    try {
      return new SqliteStore(directory, directory.openDatabase());
    } catch (RuntimeException e) {
      directory.close();
      throw e;
    }
  }

  @Override
  public boolean isInHeap() {
    return false;
  }

  @Override
  public void putNetwork(Network network) throws IOException {
    StoredNetwork size = StoredNetwork.of(network);
    if (!database.write(sql -> markUsed(sql, size.id()))) {
      List<byte[]> chunks = NetworkBlob.encode(network);
      database.write(sql -> markUsed(sql, size.id()) || insert(sql, size, chunks));
    }
    share(network);
  }

  @Override
  public Optional<StoredNetwork> findNetwork(String id) throws IOException {
    return database.read(
        sql ->
            sql.first(
                "SELECT left_nodes, right_nodes, links FROM network WHERE id = ?",
                row -> new StoredNetwork(id, row.getLong(1), row.getLong(2), row.getLong(3)),
                id));
  }

  @Override
  public Optional<NetworkSize> measureNetwork(String id) throws IOException {
    Optional<StoredNetwork> stored = findNetwork(id);
    Optional<Network> known = Optional.ofNullable(inMemory.get(id)).map(WeakReference::get);
    if (stored.isEmpty() || known.isPresent()) {
      return stored.flatMap(found -> known).map(NetworkSize::of);
    }
    long nameBytes = NetworkBlob.nameBytes(position -> findChunk(id, position));
    return Optional.of(new NetworkSize(stored.get().nodes(), stored.get().links(), nameBytes));
  }

  @Override
  public Optional<Network> loadNetwork(String id) throws IOException {
    Optional<Network> known = Optional.ofNullable(inMemory.get(id)).map(WeakReference::get);
    if (known.isPresent()) {
      return findNetwork(id).flatMap(stored -> known);
    }
    List<byte[]> chunks =
        database.read(
            sql ->
                sql.query(
                    "SELECT bytes FROM network_chunk WHERE network_id = ? ORDER BY position",
                    row -> row.getBytes(1),
                    id));
    if (chunks.isEmpty()) {
      return Optional.empty();
    }
    try {
      Network network = NetworkBlob.decode(chunks);
      if (!network.digest().equals(id)) {
        throw new IOException("its digest has changed");
      }
      return Optional.of(share(network));
    } catch (IOException e) {
      throw new IOException("the stored network " + id + " is damaged: " + e.getMessage(), e);
    }
  }

  @Override
  public boolean deleteNetwork(String id) throws IOException {
    return delete("DELETE FROM network WHERE id = ? AND " + WITHOUT_SWEEPS, id);
  }

  @Override
  public void deleteNetworksUnusedSince(Instant time) throws IOException {
    delete("DELETE FROM network WHERE used_at < ? AND " + WITHOUT_SWEEPS, time);
  }

  @Override
  public boolean addSweep(StoredSweep sweep) throws IOException {
    return database.write(
        sql -> {
          boolean hasNetwork = markUsed(sql, sweep.networkId());
          if (hasNetwork) {
            SweepRows.insert(sql, sweep);
          }
          return hasNetwork;
        });
  }

  @Override
  public Optional<StoredSweep> findSweep(String id) throws IOException {
    return database.read(sql -> SweepRows.find(sql, id));
  }

  @Override
  public Optional<StoredSweep> findSweepByRequest(String requestId) throws IOException {
    return database.read(sql -> SweepRows.where(sql, "request_id = ?", requestId)).stream()
        .findFirst();
  }

  @Override
  public List<StoredSweep> sweepsBefore(Instant time, int count) throws IOException {
    return database.read(
        sql ->
            SweepRows.where(sql, "created_at < ? ORDER BY created_at DESC LIMIT ?", time, count));
  }

  @Override
  public List<StoredSweep> unfinishedSweeps() throws IOException {
    return database.read(sql -> SweepRows.where(sql, "ended_at IS NULL ORDER BY created_at"));
  }

  @Override
  public List<String> sweepsEndedBefore(Instant time) throws IOException {
    return database.read(
        sql -> sql.query("SELECT id FROM sweep WHERE ended_at < ?", row -> row.getString(1), time));
  }

  @Override
  public boolean deleteSweep(String id) throws IOException {
    return delete("DELETE FROM sweep WHERE id = ?", id);
  }

  @Override
  public SweepJournal journal(StoredSweep sweep) {
    return new SqliteJournal(database, sweep);
  }

  @Override
  public Optional<StoredResult> findResult(String sweepId, int gridIndex, boolean withPartition)
      throws IOException {
    return database.read(sql -> ResultRows.find(sql, sweepId, gridIndex, withPartition));
  }

  @Override
  public Optional<biflow.v1.Assessment> findAssessmentPiece(String sweepId, int position)
      throws IOException {
    return database.read(sql -> AssessmentRows.findPiece(sql, sweepId, position));
  }

  @Override
  public void close() {
    database.close();
    directory.close();
  }

  private Optional<byte[]> findChunk(String id, int position) throws IOException {
    return database.read(
        sql ->
            sql.first(
                "SELECT bytes FROM network_chunk WHERE network_id = ? AND position = ?",
                row -> row.getBytes(1),
                id,
                position));
  }

  private boolean delete(String statement, Object value) throws IOException {
    Database.Work<Boolean> delete = sql -> sql.update(statement, value) > 0;
    boolean deleted;
    try {
      deleted = database.write(delete);
    } catch (DiskFullException e) {
      if (!directory.spareRoom().release()) {
        throw e;
      }
      deleted = database.write(delete);
    }
    if (deleted) {
      giveRoomBack();
    }
    return deleted;
  }

  private void giveRoomBack() throws IOException {
    try {
      database.shrink();
      database.emptyLog();
    } catch (DiskFullException e) {
      if (directory.spareRoom().release()) {
        giveRoomBack();
      }
      // Otherwise the deletion stands, and later writes use its pages.
    }
    directory.spareRoom().hold();
  }

  private Network share(Network network) {
    synchronized (inMemory) {
      inMemory.values().removeIf(reference -> reference.refersTo(null));
      Network shared =
          inMemory.computeIfAbsent(network.digest(), id -> new WeakReference<>(network)).get();
      return shared == null ? network : shared;
    }
  }

  private static boolean markUsed(Sql sql, String networkId) throws SQLException {
    return sql.update("UPDATE network SET used_at = ? WHERE id = ?", Instant.now(), networkId) > 0;
  }

  private static boolean insert(Sql sql, StoredNetwork network, List<byte[]> chunks)
      throws SQLException {
    sql.update(
        "INSERT INTO network (id, left_nodes, right_nodes, links, used_at) VALUES (?, ?, ?, ?, ?)",
        network.id(),
        network.leftNodes(),
        network.rightNodes(),
        network.links(),
        Instant.now());
    for (int position = 0; position < chunks.size(); position++) {
      sql.update(
          "INSERT INTO network_chunk (network_id, position, bytes) VALUES (?, ?, ?)",
          network.id(),
          position,
          chunks.get(position));
    }
    return true;
  }
}
