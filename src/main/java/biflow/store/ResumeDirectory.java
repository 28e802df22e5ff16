package biflow.store;

import biflow.FailureException;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A copy on disk of the unfinished sweeps in a memory store, from which a local sweep resumes. It
 * is an ordinary data directory, but is not made, nor SQLite loaded, until there is something to
 * copy. So a short sweep pays nothing.
 */
public final class ResumeDirectory implements AutoCloseable {
  // Written after the sweep, so that a directory left half made is not taken for a checkpoint.
  private static final String READY = "ready";

  private final Path path;
  private final MemoryStore memory;
  private final Map<String, SweepJournal> journals = new HashMap<>();
  private @Nullable SqliteStore disk;
  private boolean closed;

  public ResumeDirectory(Path path, MemoryStore memory) {
    this.path = path;
    this.memory = memory;
  }

  public static boolean exists(Path path) {
    return DataDirectory.hasDatabase(path) && Files.exists(path.resolve(READY));
  }

  /** Reads the unfinished sweeps on disk into the memory store. */
  public synchronized void load() throws IOException {
    for (StoredSweep sweep : disk().unfinishedSweeps()) {
      Network network = disk().loadNetwork(sweep.networkId()).orElseThrow();
      memory.putNetwork(network);
      memory.addSweep(sweep);
      SweepJournal journal = disk().journal(sweep);
      journals.put(sweep.id(), journal);
      Optional<Checkpoint> checkpoint = journal.restore(network);
      if (checkpoint.isPresent()) {
        memory.journal(sweep).save(checkpoint.get());
      }
    }
  }

  /**
   * Writes the last checkpoint of each unfinished sweep.
   *
   * @throws FailureException if the directory cannot be opened
   */
  public synchronized void save() throws IOException {
    if (closed) {
      return;
    }
    for (StoredSweep sweep : memory.unfinishedSweeps()) {
      SweepJournal journal = journals.get(sweep.id());
      if (journal == null) {
        disk().putNetwork(memory.loadNetwork(sweep.networkId()).orElseThrow());
        disk().addSweep(sweep);
        journal = disk().journal(sweep);
        journals.put(sweep.id(), journal);
      }
      Files.write(path.resolve(READY), new byte[0]);
      Optional<Checkpoint> checkpoint = memory.lastCheckpoint(sweep.id());
      // On disk a sweep stays unfinished: its end counts only once its files are written.
      if (checkpoint.isPresent() && !checkpoint.get().status().state().hasEnded()) {
        journal.save(checkpoint.get());
      }
    }
  }

  /** Removes what is on disk. */
  public synchronized void erase() throws IOException {
    closeDisk();
    if (DataDirectory.hasDatabase(path)) {
      try (DataDirectory directory = DataDirectory.lock(path)) {
        Files.deleteIfExists(path.resolve(READY));
        directory.erase();
      }
    }
  }

  /** Nothing is saved after this. */
  @Override
  public synchronized void close() {
    closed = true;
    closeDisk();
  }

  private void closeDisk() {
    if (disk != null) {
      disk.close();
      disk = null;
      journals.clear();
    }
  }

  private SqliteStore disk() {
    if (disk == null) {
      disk = SqliteStore.openWithoutSpareRoom(path);
    }
    return disk;
  }
}
