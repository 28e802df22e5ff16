package biflow.sweep;

import akka.NotUsed;
import akka.stream.javadsl.Source;
import biflow.sweep.state.SweepEvent;
import biflow.sweep.state.SweepSnapshot;
import java.util.concurrent.CompletionStage;

/** A submitted sweep. The engine forgets it when it ends; this handle keeps its results. */
public interface Sweep {
  /** The sweep as it is now. Never waits. */
  SweepSnapshot snapshot();

  /**
   * The same after the grid points have exchanged all that they have found, as they would if the
   * sweep ended now. That takes some scoring, on the calling thread.
   */
  default SweepSnapshot settledSnapshot() {
    return snapshot();
  }

  /**
   * The current best of every grid point, then improvements and progress, and last a {@link
   * SweepEvent.Progress} whose state has ended. Events are made on demand, so a slow reader skips
   * to the latest and has no backlog. Fails as {@link #ended()} does.
   */
  Source<SweepEvent, NotUsed> watch();

  /** Ends the sweep with its best results so far. Does nothing to one that has ended. */
  void cancel();

  /**
   * Completes, for a failed sweep too, once the end is in the journal. Fails with {@link
   * EngineClosedException} if the engine closes first.
   */
  CompletionStage<SweepSnapshot> ended();
}
