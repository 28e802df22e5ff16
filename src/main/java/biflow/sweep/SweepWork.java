package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import biflow.assessment.Parcel;
import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Winner;
import biflow.sweep.worker.Work;
import biflow.sweep.worker.WorkResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Decides what a sweep's next free worker does, and takes each result where it belongs. */
final class SweepWork {
  private final SweepProgress progress;
  private final Pace pace;
  private final TrialPlanner planner;
  private final WorkLedger ledger;
  private final Map<Integer, ActorRef<AlphaSupervisor.TrialsFinished>> points = new HashMap<>();

  /** Starts an alpha supervisor for each grid point that has trials left. */
  SweepWork(ActorContext<SweepSupervisor.Command> context, SweepProgress progress, Pace pace) {
    this.progress = progress;
    this.pace = pace;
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
    queueStep();
  }

  /**
   * Queued work goes first, and trials fill the gaps. Stalled work is doubled only by a worker with
   * nothing else to do.
   */
  Optional<WorkLedger.Entry> lease(SweepSupervisor.WorkerFree worker) {
    long now = System.nanoTime();
    Optional<WorkLedger.Entry> next =
        ledger.takeWaiting().or(() -> nextTrials(worker)).or(() -> ledger.stalled(now));
    next.ifPresent(entry -> ledger.lease(worker.lease(), entry, now));
    return next;
  }

  /** What the worker is to be told of the sweep. */
  SweepSettings settingsFor(WorkLedger.Entry entry) {
    return entry.index == WorkLedger.NO_POINT
        ? progress.settings()
        : progress.settings().narrowedTo(progress.grid().get(entry.index));
  }

  private Optional<WorkLedger.Entry> nextTrials(SweepSupervisor.WorkerFree worker) {
    int open = progress.searchEnd().isPresent() ? 0 : progress.openTrials();
    return planner.next(open, worker.targetNanos(), worker.workers()).map(this::trials);
  }

  private WorkLedger.Entry trials(TrialPlanner.Cut cut) {
    TrialRank toBeat = progress.tally(cut.index()).best();
    return new WorkLedger.Entry(
        cut.index(), new Work.Trials(cut.trials().first(), cut.trials().size(), toBeat));
  }

  /** Queues what is left of the current step, the slowest points first. */
  void queueStep() {
    List<Partition> winners = progress.winners().values().stream().map(Winner::partition).toList();
    List<Integer> left = new ArrayList<>(progress.leftInStep());
    left.sort(Comparator.comparingLong(index -> -planner.nanosPerTrial(index)));
    for (int index : left) {
      double toBeat = Objects.requireNonNull(progress.winners().get(index)).score().codelength();
      Work.Task task =
          new Work.Refine(
              progress.convergence(index).rounds(), progress.plan().starts(winners, index), toBeat);
      ledger.add(new WorkLedger.Entry(index, task));
    }
  }

  void queueProbes(List<Parcel> stage) {
    for (Work.Probe probe : progress.assessment().beginStage(stage)) {
      ledger.add(new WorkLedger.Entry(WorkLedger.NO_POINT, probe));
    }
  }

  /** Forgets the work that is queued or out, whose results will then count for nothing. */
  void abandon() {
    ledger.clear();
  }

  void finish(WorkResult.Finished result) {
    ledger.finish(result).ifPresent(entry -> deliver(entry, result));
  }

  private void deliver(WorkLedger.Entry entry, WorkResult.Finished result) {
    pace.finished(entry.task, result.nanos());
    entry
        .task
        .<Runnable>match(
            trials -> () -> deliverTrials(entry.index, trials, result),
            refine -> () -> progress.recordRefinement(entry.index, result.winner()),
            probe ->
                () -> progress.assessment().record(probe.number(), result.finding().orElseThrow()))
        .run();
  }

  private void deliverTrials(int index, Work.Trials trials, WorkResult.Finished result) {
    planner.measured(index, trials.count(), result.nanos());
    Objects.requireNonNull(points.get(index))
        .tell(new AlphaSupervisor.TrialsFinished(trials.first(), result));
  }

  Optional<WorkLedger.Entry> takeBack(long lease, boolean failed) {
    return ledger.takeBack(lease, failed);
  }

  void stopWatching(ActorContext<SweepSupervisor.Command> context) {
    points.values().forEach(context::unwatch);
  }

  int busyWorkers() {
    return ledger.leaseCount();
  }

  boolean hasStalledWork() {
    return ledger.stalled(System.nanoTime()).isPresent();
  }

  /** Names the work that is far past its expected time, if any is. */
  Optional<String> overdueWork() {
    return ledger
        .overdue(System.nanoTime())
        .map(
            entry ->
                entry.task.match(
                    trials -> "a trial at " + describePoint(entry),
                    refine -> "the refinement at " + describePoint(entry),
                    probe -> "a part of the assessment"))
        .map(what -> what + " has taken over ten times as long as any other work in this sweep");
  }

  private String describePoint(WorkLedger.Entry entry) {
    GridPoint point = progress.grid().get(entry.index);
    return String.format(
        Locale.ROOT, "I = %.3f (%s)", point.memory().information(), point.mode().label());
  }
}
