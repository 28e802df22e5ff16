package biflow.server;

import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers that a journal's last write failed, so that a caller who waits for it can be told. */
final class WatchedJournal implements SweepJournal {
  private interface Write {
    void run() throws IOException;
  }

  private final SweepJournal journal;
  private volatile @Nullable IOException failure;

  WatchedJournal(SweepJournal journal) {
    this.journal = journal;
  }

  void requireWritable() throws IOException {
    IOException last = failure;
    if (last != null) {
      throw last;
    }
  }

  @Override
  public Optional<Checkpoint> restore(Network network) throws IOException {
    return journal.restore(network);
  }

  @Override
  public void save(Checkpoint checkpoint) throws IOException {
    watch(() -> journal.save(checkpoint));
  }

  @Override
  public void endUnloaded(SweepState state, String message) throws IOException {
    watch(() -> journal.endUnloaded(state, message));
  }

  private void watch(Write write) throws IOException {
    try {
      write.run();
      failure = null;
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }
}
