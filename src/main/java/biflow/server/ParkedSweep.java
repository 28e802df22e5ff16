package biflow.server;

import akka.NotUsed;
import akka.stream.javadsl.Source;
import biflow.landscape.SweepState;
import biflow.store.StoredSweep;
import biflow.sweep.Sweep;
import biflow.sweep.state.SweepEvent;
import biflow.sweep.state.SweepJournal;
import biflow.sweep.state.SweepSnapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/**
 * A stored sweep that no longer fits, because the server was restarted with a smaller heap or more
 * workers. It stays queued for the next restart, so that a wrong option loses nothing.
 */
final class ParkedSweep implements Sweep {
  private final StoredSweep sweep;
  private final SweepJournal journal;
  private final CompletableFuture<SweepSnapshot> ended = new CompletableFuture<>();

  ParkedSweep(StoredSweep sweep, SweepJournal journal, String why) {
    this.sweep = sweep.in(SweepState.QUEUED, "waiting for a restart: " + why);
    this.journal = journal;
  }

  @Override
  public SweepSnapshot snapshot() {
    return ended.getNow(new SweepSnapshot(sweep.status(), Map.of()));
  }

  @Override
  public Source<SweepEvent, NotUsed> watch() {
    return Source.completionStage(ended).map(last -> new SweepEvent.Progress(last.status()));
  }

  @Override
  public synchronized void cancel() {
    try {
      if (!ended.isDone()) {
        journal.endUnloaded(SweepState.CANCELLED, "");
        ended.complete(new SweepSnapshot(sweep.in(SweepState.CANCELLED, "").status(), Map.of()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public CompletionStage<SweepSnapshot> ended() {
    return ended;
  }
}
