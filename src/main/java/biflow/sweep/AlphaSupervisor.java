package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.WorkResult;

/** Tallies one grid point's trials until the last is in, and passes on each that is a new best. */
final class AlphaSupervisor {
  record TrialsFinished(int first, WorkResult.Finished result) {}

  private final int index;
  private final int trials;
  private final ActorRef<SweepSupervisor.Command> sweep;
  private TrialTally tally;

  private AlphaSupervisor(
      int index, SweepProgress progress, ActorRef<SweepSupervisor.Command> sweep) {
    this.index = index;
    this.sweep = sweep;
    trials = progress.settings().trials();
    tally = progress.tally(index);
  }

  static Behavior<TrialsFinished> create(
      int index, SweepProgress progress, ActorRef<SweepSupervisor.Command> sweep) {
    return Behaviors.receiveMessage(new AlphaSupervisor(index, progress, sweep)::onTrials);
  }

  private Behavior<TrialsFinished> onTrials(TrialsFinished finished) {
    TrialRank before = tally.best();
    tally = tally.plus(finished.first, finished.result.ticks());
    boolean newBest = !tally.best().equals(before);
    if (newBest && finished.result.winner().isEmpty()) {
      throw new IllegalStateException("the best trial came without its partition");
    }
    sweep.tell(
        new SweepSupervisor.PointAdvanced(
            index, tally, finished.result.winner().filter(winner -> newBest)));
    return tally.count() == trials ? Behaviors.stopped() : Behaviors.same();
  }
}
