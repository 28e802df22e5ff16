package biflow.sweep;

import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import java.io.IOException;
import java.util.Optional;

/** A journal that outlives its engine, on a disk that can fill up. */
final class MemoryJournal implements SweepJournal {
  volatile boolean full;
  volatile boolean fatal;
  volatile Checkpoint saved;
  volatile SweepState endedUnloaded;

  @Override
  public Optional<Checkpoint> restore(Network network) {
    return Optional.ofNullable(saved);
  }

  @Override
  public void save(Checkpoint checkpoint) throws IOException {
    if (fatal) {
      throw new InternalError("as a test");
    }
    if (full) {
      throw new IOException("the disk is full");
    }
    saved = checkpoint;
  }

  @Override
  public void endUnloaded(SweepState state, String message) {
    endedUnloaded = state;
  }
}
