package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Winner;
import biflow.sweep.worker.WorkResult;
import org.jspecify.annotations.Nullable;

/** Owns one grid point until its last trial is in: the tally of its trials, and their best. */
final class AlphaSupervisor {
  record TrialsFinished(int first, WorkResult.Finished report) {}

  private final int index;
  private final int trials;
  private final ActorRef<SweepSupervisor.Command> sweep;
  private TrialTally tally;
  private @Nullable Winner best;

  private AlphaSupervisor(
      int index, SweepProgress progress, ActorRef<SweepSupervisor.Command> sweep) {
    this.index = index;
    this.sweep = sweep;
    trials = progress.settings().trials();
    tally = progress.tally(index);
    best = progress.winners().get(index);
  }

  static Behavior<TrialsFinished> create(
      int index, SweepProgress progress, ActorRef<SweepSupervisor.Command> sweep) {
    return Behaviors.receiveMessage(new AlphaSupervisor(index, progress, sweep)::onTrials);
  }

  private Behavior<TrialsFinished> onTrials(TrialsFinished finished) {
    TrialRank before = tally.best();
    tally = tally.plus(finished.first, finished.report.ticks());
    if (!tally.best().equals(before)) {
      best = finished.report.winner().orElse(null);
    }
    if (best == null) {
      throw new IllegalStateException("the best trial came without its partition");
    }
    sweep.tell(new SweepSupervisor.PointAdvanced(index, tally, best));
    return tally.count() == trials ? Behaviors.stopped() : Behaviors.same();
  }
}
