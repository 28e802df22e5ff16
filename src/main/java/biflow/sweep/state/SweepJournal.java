package biflow.sweep.state;

import biflow.landscape.SweepState;
import biflow.network.Network;
import java.io.IOException;
import java.util.Optional;

/**
 * Where one sweep keeps its progress. The engine makes one call at a time, on a thread that may
 * block. While a write throws {@link IOException}, as on a full disk, the sweep waits and the write
 * is tried again.
 */
public interface SweepJournal {
  /** Keeps nothing. */
  SweepJournal NONE =
      new SweepJournal() {
        @Override
        public Optional<Checkpoint> restore(Network network) {
          return Optional.empty();
        }

        @Override
        public void save(Checkpoint checkpoint) {}

        @Override
        public void endUnloaded(SweepState state, String message) {}
      };

  /** The last checkpoint saved. Called once, when the sweep leaves the queue. */
  Optional<Checkpoint> restore(Network network) throws IOException;

  /**
   * Replaces the last checkpoint, whole or not at all. The final one has a state that has ended.
   */
  void save(Checkpoint checkpoint) throws IOException;

  /** Ends a sweep that was cancelled in the queue or failed to load, keeping what was saved. */
  void endUnloaded(SweepState state, String message) throws IOException;
}
