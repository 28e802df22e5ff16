package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import biflow.mapequation.Partition;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Winner;
import biflow.sweep.worker.Work;
import biflow.sweep.worker.WorkResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Decides what a sweep's next free worker does, and takes each report where it belongs. */
final class SweepWork {
  private final SweepProgress progress;
  private final TrialPlanner planner;
  private final WorkLedger ledger;
  private final Map<Integer, ActorRef<AlphaSupervisor.TrialsFinished>> points = new HashMap<>();

  /** Starts an alpha supervisor for each grid point that has trials left. */
  SweepWork(ActorContext<SweepSupervisor.Command> context, SweepProgress progress) {
    this.progress = progress;
    planner = new TrialPlanner(progress);
    ledger =
        new WorkLedger(
            context.getSystem().settings().config().getDuration("biflow.stall-patience"));
    for (int index = 0; index < progress.grid().size(); index++) {
      if (progress.tally(index).count() < progress.settings().trials()) {
        var point =
            context.spawn(
                AlphaSupervisor.create(index, progress, context.getSelf()), "point-" + index);
        context.watch(point);
        points.put(index, point);
      }
    }
    if (progress.roundsBegun() > 0) {
      queueRound();
    }
  }

  /**
   * Work to repeat goes first. Stalled work is doubled only by a worker with nothing else to do.
   */
  Optional<WorkLedger.Entry> lease(SweepSupervisor.WorkerFree worker) {
    long now = System.nanoTime();
    Optional<WorkLedger.Entry> next =
        ledger
            .takeWaiting()
            .or(() -> planner.next(worker.targetNanos(), worker.workers()).map(this::trials))
            .or(() -> ledger.stalled(now));
    next.ifPresent(entry -> ledger.lease(worker.lease(), entry, now));
    return next;
  }

  private WorkLedger.Entry trials(TrialPlanner.Cut cut) {
    TrialRank toBeat = progress.tally(cut.index()).best();
    return new WorkLedger.Entry(
        cut.index(), new Work.Trials(cut.trials().first(), cut.trials().size(), toBeat));
  }

  /** Queues what is left of the current round, the slowest points first. */
  void queueRound() {
    List<Partition> winners = progress.winners().values().stream().map(Winner::partition).toList();
    List<Integer> left = new ArrayList<>();
    for (Ranges.Range gap : progress.doneInRound().gapsBelow(winners.size())) {
      for (int index = gap.first(); index < gap.end(); index++) {
        left.add(index);
      }
    }
    left.sort(Comparator.comparingLong(index -> -planner.nanosPerTrial(index)));
    for (int index : left) {
      List<Partition> starts = RefinementPlan.starts(progress.settings(), winners, index);
      double toBeat = Objects.requireNonNull(progress.winners().get(index)).score().codelength();
      Work.Task task = new Work.Refine(progress.roundsBegun() - 1, starts, toBeat);
      ledger.add(new WorkLedger.Entry(index, task));
    }
  }

  void finish(WorkResult.Finished report) {
    ledger.finish(report).ifPresent(entry -> deliver(entry, report));
  }

  private void deliver(WorkLedger.Entry entry, WorkResult.Finished report) {
    if (entry.task instanceof Work.Trials trials) {
      planner.measured(entry.index, trials.count(), report.nanos());
      Objects.requireNonNull(points.get(entry.index))
          .tell(new AlphaSupervisor.TrialsFinished(trials.first(), report));
    } else {
      progress.recordRefinement(entry.index, report);
    }
  }

  Optional<WorkLedger.Entry> takeBack(long lease, boolean failed) {
    return ledger.takeBack(lease, failed);
  }

  void stopWatching(ActorContext<SweepSupervisor.Command> context) {
    points.values().forEach(context::unwatch);
  }

  boolean hasStalledWork() {
    return ledger.stalled(System.nanoTime()).isPresent();
  }
}
