package biflow.store;

import static biflow.store.ResultRows.BEST;
import static biflow.store.ResultRows.REFINED;

import biflow.landscape.GridPoint;
import biflow.landscape.PointResult;
import biflow.landscape.SweepState;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Saves one sweep's checkpoints, writing only the partitions that have changed. */
final class SqliteJournal implements SweepJournal {
  private record Slot(String role, int index) {}

  private final Database database;
  private final StoredSweep sweep;
  // Weak, so that a partition which has been beaten does not stay in memory for the journal's sake.
  private final Map<Slot, WeakReference<Partition>> written = new HashMap<>();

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
          return sql.update(
              "REPLACE INTO progress (sweep_id, finished) VALUES (?, ?)",
              sweep.id(),
              checkpoint.progress());
        });
    remember(partitions);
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
    Map<Integer, Partition> refined = new TreeMap<>();
    List<GridPoint> grid = sweep.settings().grid();
    for (int index = 0; index < grid.size(); index++) {
      Optional<StoredResult> result = ResultRows.find(sql, sweep.id(), index, true);
      if (result.isPresent()) {
        Partition partition = shared(result.get().partition().orElseThrow().on(network), distinct);
        best.put(
            index,
            new PointResult(
                grid.get(index), partition, result.get().score(), result.get().spread()));
      }
    }
    for (int index : ResultRows.treeIndexes(sql, sweep.id(), REFINED)) {
      StoredPartition tree = ResultRows.findTree(sql, sweep.id(), REFINED, index).orElseThrow();
      refined.put(index, shared(tree.on(network), distinct));
    }
    return Optional.of(new Checkpoint(stored(sql).status(), best, refined, progress.get()));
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

  private void remember(Map<Slot, Partition> partitions) {
    written.clear();
    partitions.forEach((slot, partition) -> written.put(slot, new WeakReference<>(partition)));
  }

  private static Map<Slot, Partition> partitionsOf(Checkpoint checkpoint) {
    Map<Slot, Partition> partitions = new HashMap<>();
    checkpoint.best().forEach((at, best) -> partitions.put(new Slot(BEST, at), best.partition()));
    checkpoint.refined().forEach((at, tree) -> partitions.put(new Slot(REFINED, at), tree));
    return partitions;
  }

  private static Partition shared(Partition partition, Map<Partition, Partition> distinct) {
    return distinct.computeIfAbsent(partition, same -> same);
  }
}
