package biflow.store;

import static biflow.store.ResultRows.BEST;
import static biflow.store.ResultRows.CHALLENGER;
import static biflow.store.ResultRows.REFINED;

import biflow.assessment.Parcel;
import biflow.landscape.GridPoint;
import biflow.landscape.PointResult;
import biflow.landscape.SweepState;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import biflow.wire.AssessmentMessages;
import biflow.wire.ParcelBytes;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Saves one sweep's checkpoints, writing only the partitions that have changed. */
final class SqliteJournal implements SweepJournal {
  private record Slot(String role, int index) {}

  private final Database database;
  private final StoredSweep sweep;
  // Weak, so that a partition which has been beaten does not stay in memory for the journal's sake.
  private final Map<Slot, WeakReference<Partition>> written = new HashMap<>();

  /** Starts empty, so that findings which the engine did not take over are replaced. */
  private Set<Integer> writtenFindings = Set.of();

  SqliteJournal(Database database, StoredSweep sweep) {
    this.database = database;
    this.sweep = sweep;
  }

  @Override
  public synchronized Optional<Checkpoint> restore(Network network) throws IOException {
    Optional<Checkpoint> restored = database.read(sql -> read(sql, network));
    restored.ifPresent(checkpoint -> remember(partitionsOf(checkpoint)));
    return restored;
  }

  @Override
  public synchronized void save(Checkpoint checkpoint) throws IOException {
    Map<Slot, Partition> partitions = partitionsOf(checkpoint);
    Map<Slot, byte[]> changed = encodeChanged(partitions);
    List<Slot> gone = new ArrayList<>(written.keySet());
    gone.removeAll(partitions.keySet());
    Map<Integer, Parcel> findings = checkpoint.interim().findings();
    Set<Integer> kept = findings.isEmpty() ? Set.of() : writtenFindings;
    Map<Integer, byte[]> newFindings = encodeNew(findings, kept);
    List<byte[]> pieces = encodePieces(checkpoint);
    database.write(
        sql -> {
          SweepRows.updateStatus(sql, sweep.at(checkpoint.status()));
          for (Map.Entry<Integer, PointResult> best : checkpoint.best().entrySet()) {
            ResultRows.putSummary(sql, sweep.id(), best.getKey(), best.getValue());
          }
          for (Map.Entry<Slot, byte[]> tree : changed.entrySet()) {
            Slot slot = tree.getKey();
            ResultRows.putTree(sql, sweep.id(), slot.role(), slot.index(), tree.getValue());
          }
          for (Slot slot : gone) {
            ResultRows.deleteTree(sql, sweep.id(), slot.role(), slot.index());
          }
          if (kept.isEmpty()) {
            AssessmentRows.deleteFindings(sql, sweep.id());
          }
          for (Map.Entry<Integer, byte[]> finding : newFindings.entrySet()) {
            AssessmentRows.putFinding(sql, sweep.id(), finding.getKey(), finding.getValue());
          }
          AssessmentRows.putPieces(sql, sweep.id(), pieces);
          return sql.update(
              "REPLACE INTO progress (sweep_id, finished) VALUES (?, ?)",
              sweep.id(),
              checkpoint.progress());
        });
    remember(partitions);
    writtenFindings = Set.copyOf(findings.keySet());
  }

  @Override
  public void endUnloaded(SweepState state, String message) throws IOException {
    database.write(
        sql -> {
          SweepRows.updateStatus(sql, stored(sql).in(state, message));
          return state;
        });
  }

  private Optional<Checkpoint> read(Sql sql, Network network) throws SQLException, IOException {
    Optional<String> progress =
        sql.first(
            "SELECT finished FROM progress WHERE sweep_id = ?",
            row -> row.getString(1),
            sweep.id());
    if (progress.isEmpty()) {
      return Optional.empty();
    }
    Map<Partition, Partition> distinct = new HashMap<>();
    Map<Integer, PointResult> best = new TreeMap<>();
    List<GridPoint> grid = sweep.settings().grid();
    for (int index = 0; index < grid.size(); index++) {
      Optional<StoredResult> result = ResultRows.find(sql, sweep.id(), index, true);
      if (result.isPresent()) {
        Partition partition = shared(result.get().partition().orElseThrow().on(network), distinct);
        best.put(index, result.get().at(grid.get(index)).with(partition));
      }
    }
    Checkpoint.Interim interim =
        new Checkpoint.Interim(
            trees(sql, REFINED, network, distinct),
            trees(sql, CHALLENGER, network, distinct),
            AssessmentRows.findings(sql, sweep.id()));
    return Optional.of(
        new Checkpoint(stored(sql).status(), best, interim, progress.get(), Optional.empty()));
  }

  private Map<Integer, Partition> trees(
      Sql sql, String role, Network network, Map<Partition, Partition> distinct)
      throws SQLException, IOException {
    Map<Integer, Partition> trees = new TreeMap<>();
    for (int index : ResultRows.treeIndexes(sql, sweep.id(), role)) {
      StoredPartition tree = ResultRows.findTree(sql, sweep.id(), role, index).orElseThrow();
      trees.put(index, shared(tree.on(network), distinct));
    }
    return trees;
  }

  private StoredSweep stored(Sql sql) throws SQLException, IOException {
    return SweepRows.find(sql, sweep.id()).orElse(sweep);
  }

  // Done before the transaction, which holds up every other writer.
  @SuppressWarnings("IdentityHashMapUsage")
  private Map<Slot, byte[]> encodeChanged(Map<Slot, Partition> partitions) throws IOException {
    Map<Partition, byte[]> encoded = new IdentityHashMap<>();
    Map<Slot, byte[]> changed = new HashMap<>();
    for (Map.Entry<Slot, Partition> entry : partitions.entrySet()) {
      Partition partition = entry.getValue();
      WeakReference<Partition> last = written.get(entry.getKey());
      if (last == null || !last.refersTo(partition)) {
        byte[] blob = encoded.get(partition);
        if (blob == null) {
          blob = StoredPartition.of(partition).encode();
          encoded.put(partition, blob);
        }
        changed.put(entry.getKey(), blob);
      }
    }
    return changed;
  }

  private static Map<Integer, byte[]> encodeNew(Map<Integer, Parcel> findings, Set<Integer> known)
      throws IOException {
    Map<Integer, byte[]> blobs = new HashMap<>();
    for (Map.Entry<Integer, Parcel> finding : findings.entrySet()) {
      if (!known.contains(finding.getKey())) {
        blobs.put(finding.getKey(), Blobs.pack(ParcelBytes.encode(finding.getValue())));
      }
    }
    return blobs;
  }

  private static List<byte[]> encodePieces(Checkpoint checkpoint) throws IOException {
    List<byte[]> blobs = new ArrayList<>();
    for (var piece : checkpoint.assessment().map(AssessmentMessages::encode).orElse(List.of())) {
      blobs.add(Blobs.pack(piece.toByteArray()));
    }
    return blobs;
  }

  private void remember(Map<Slot, Partition> partitions) {
    written.clear();
    partitions.forEach((slot, partition) -> written.put(slot, new WeakReference<>(partition)));
  }

  private static Map<Slot, Partition> partitionsOf(Checkpoint checkpoint) {
    Map<Slot, Partition> partitions = new HashMap<>();
    checkpoint.best().forEach((at, best) -> partitions.put(new Slot(BEST, at), best.partition()));
    Checkpoint.Interim interim = checkpoint.interim();
    interim.refined().forEach((at, tree) -> partitions.put(new Slot(REFINED, at), tree));
    interim.challengers().forEach((at, tree) -> partitions.put(new Slot(CHALLENGER, at), tree));
    return partitions;
  }

  private static Partition shared(Partition partition, Map<Partition, Partition> distinct) {
    return distinct.computeIfAbsent(partition, same -> same);
  }
}
