package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.ChildFailed;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import biflow.landscape.GridPoint;
import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Reasons;
import biflow.sweep.worker.Winner;
import biflow.sweep.worker.Work;
import biflow.sweep.worker.WorkResult;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Owns one sweep: trials, then rounds of refinement, then a last adoption. It begins as a {@link
 * SweepLoader} and ends as a {@link LastWrite}.
 */
final class SweepSupervisor extends AbstractBehavior<SweepSupervisor.Command> {
  private static final Logger LOG = LoggerFactory.getLogger(SweepSupervisor.class);
  private static final Duration TICK = Duration.ofMillis(100);
  private static final int MOST_FAILURES = 8;

  sealed interface Command {}

  record Admit() implements Command {}

  record Loaded(Network network, SweepProgress progress, double seconds) implements Command {}

  /** Is answered with work or declined. There are {@code workers} in all. */
  record WorkerFree(long lease, long targetNanos, int workers) implements Command {}

  record Reported(WorkResult report) implements Command {}

  record WorkerLost(long lease) implements Command {}

  record PointAdvanced(int index, TrialTally tally, Winner best) implements Command {}

  record Saved(boolean last, long nanos) implements Command {}

  record SaveRefused(boolean last, String message) implements Command {}

  record SaveBroke(boolean last, String message) implements Command {}

  record Broke(String reason) implements Command {}

  record Cancel() implements Command {}

  /** The engine is closing: save and stop, without ending the sweep. */
  record Suspend() implements Command {}

  private record Settled(Map<Integer, Winner> winners, boolean last) implements Command {}

  private record Tick() implements Command {}

  private final Submission sweep;
  private final Network network;
  private final SweepProgress progress;
  private final ActorRef<Scheduler.Command> scheduler;
  private final TimerScheduler<Command> timers;
  private final ActorRef<JournalWriter.Command> writer;
  private final SweepWork work;
  private final StageScoring chores;
  private final SweepClock clock;
  private boolean settling;
  private boolean saveRefused;
  private boolean closing;
  private @Nullable SweepState ending;
  private String message = "";

  private SweepSupervisor(
      ActorContext<Command> context,
      TimerScheduler<Command> timers,
      Submission sweep,
      Loaded loaded,
      ActorRef<Scheduler.Command> scheduler) {
    super(context);
    this.timers = timers;
    this.sweep = sweep;
    this.scheduler = scheduler;
    network = loaded.network;
    progress = loaded.progress;
    clock = new SweepClock(loaded.seconds);
    writer = JournalWriter.spawn(context, sweep.job().id());
    work = new SweepWork(context, progress);
    chores = new StageScoring(network, progress.settings(), AkkaSetup.chores(context.getSystem()));
  }

  static Behavior<Command> create(
      Submission sweep, Loaded loaded, ActorRef<Scheduler.Command> scheduler) {
    return Behaviors.setup(
        context ->
            Behaviors.withTimers(
                timers -> new SweepSupervisor(context, timers, sweep, loaded, scheduler).begin()));
  }

  private Behavior<Command> begin() {
    timers.startTimerWithFixedDelay(new Tick(), TICK);
    sweep.feed().publish(runningSnapshot());
    askForWorkers();
    return advance();
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(WorkerFree.class, this::onWorkerFree)
        .onMessage(Reported.class, reported -> onReport(reported.report))
        .onMessage(PointAdvanced.class, this::onPointAdvanced)
        .onMessage(Tick.class, tick -> onTick())
        .onMessage(Settled.class, this::onSettled)
        .onMessage(WorkerLost.class, this::onWorkerLost)
        .onMessage(Saved.class, this::onSaved)
        .onMessage(SaveRefused.class, this::onSaveRefused)
        .onMessage(SaveBroke.class, broke -> stop(SweepState.FAILED, broke.message))
        .onMessage(Broke.class, broke -> fail(broke.reason))
        .onMessage(Cancel.class, cancel -> stop(SweepState.CANCELLED, ""))
        .onMessage(Suspend.class, suspend -> onSuspend())
        .onSignal(ChildFailed.class, failed -> fail(Reasons.of(failed.getCause())))
        .onSignal(Terminated.class, finished -> this)
        .build();
  }

  private Behavior<Command> onWorkerFree(WorkerFree worker) {
    Optional<WorkLedger.Entry> next =
        ending != null || saveRefused ? Optional.empty() : work.lease(worker);
    if (next.isEmpty()) {
      scheduler.tell(new Scheduler.Declined(worker.lease));
      return this;
    }
    GridPoint point = progress.grid().get(next.get().index);
    long seed = progress.settings().seed();
    scheduler.tell(
        new Scheduler.Assigned(
            new Work(worker.lease, sweep.key(), network, seed, point, next.get().task),
            next.get().isRepeat()));
    clock.start();
    return this;
  }

  private Behavior<Command> onReport(WorkResult report) {
    if (ending != null) {
      return this;
    }
    if (report instanceof WorkResult.Finished finished) {
      work.finish(finished);
      clock.progressed();
      return advance();
    }
    String reason = ((WorkResult.Failed) report).reason();
    Optional<WorkLedger.Entry> failed = work.takeBack(report.lease(), true);
    if (failed.isPresent() && failed.get().failures() >= MOST_FAILURES) {
      return stop(
          SweepState.FAILED, "the same work failed %s times: %s".formatted(MOST_FAILURES, reason));
    }
    if (failed.isPresent() && failed.get().failures() == 1) {
      LOG.warn(
          "a worker failed in sweep {}, and its work runs again: {}", sweep.job().id(), reason);
    }
    askForWorkers();
    return this;
  }

  private Behavior<Command> onWorkerLost(WorkerLost lost) {
    work.takeBack(lost.lease, false).ifPresent(entry -> askForWorkers());
    return this;
  }

  private Behavior<Command> onPointAdvanced(PointAdvanced point) {
    if (ending != null) {
      return this;
    }
    progress.recordTrials(point.index, point.tally, point.best);
    clock.progressed();
    return advance();
  }

  private Behavior<Command> advance() {
    if (progress.isStageOver() && !progress.hasRoundsLeft()) {
      return stop(SweepState.COMPLETE, "");
    }
    if (progress.settings().timeLimit().filter(clock::hasReached).isPresent()) {
      return stop(SweepState.TIMED_OUT, "");
    }
    if (progress.isStageOver() && !settling) {
      settle(false);
    }
    return this;
  }

  private void settle(boolean last) {
    settling = true;
    getContext()
        .pipeToSelf(
            chores.settle(progress.bestSoFar(), ending == SweepState.TIMED_OUT),
            (winners, failure) ->
                failure == null ? new Settled(winners, last) : new Broke(Reasons.of(failure)));
  }

  private Behavior<Command> onSettled(Settled settled) {
    if (ending != null) {
      return settled.last ? saveAndStop(snapshot(ending, settled.winners)) : this;
    }
    settling = false;
    progress.beginRound(settled.winners);
    clock.progressed();
    work.queueRound();
    askForWorkers();
    return this;
  }

  private Behavior<Command> onTick() {
    if (clock.takeTurnToShow()) {
      sweep.feed().publish(runningSnapshot());
    }
    if (ending == null && clock.takeTurnToSave()) {
      Checkpoint checkpoint = Checkpoints.of(progress, runningSnapshot());
      writer.tell(new JournalWriter.Write(() -> sweep.job().journal().save(checkpoint), false));
    }
    if (work.hasStalledWork()) {
      askForWorkers();
    }
    return advance();
  }

  private Behavior<Command> onSaved(Saved saved) {
    clock.saved(saved.nanos);
    if (saveRefused && ending == null) {
      saveRefused = false;
      message = "";
      askForWorkers();
    }
    return this;
  }

  private Behavior<Command> onSaveRefused(SaveRefused refused) {
    if (ending == null) {
      saveRefused = true;
      message = refused.message;
      sweep.feed().publish(runningSnapshot());
    }
    return this;
  }

  private Behavior<Command> onSuspend() {
    closing = true;
    message = ending == null ? "" : message;
    return ending == null ? saveAndStop(runningSnapshot()) : this;
  }

  /** Frees the workers and ends after a last adoption. The first reason to stop stands. */
  private Behavior<Command> stop(SweepState state, String why) {
    if (ending == null) {
      ending = state;
      message = why;
      scheduler.tell(new Scheduler.Released(sweep.key()));
      settle(true);
    }
    return this;
  }

  /** Ends at once, since the scoring itself may be what broke. */
  private Behavior<Command> fail(String reason) {
    message = reason;
    return saveAndStop(snapshot(SweepState.FAILED, progress.bestSoFar()));
  }

  private Behavior<Command> saveAndStop(SweepSnapshot last) {
    timers.cancelAll();
    scheduler.tell(new Scheduler.Released(sweep.key()));
    work.stopWatching(getContext());
    Checkpoint checkpoint = Checkpoints.of(progress, last);
    SweepJournal journal = sweep.job().journal();
    SweepFeed feed = sweep.feed();
    return LastWrite.await(
        writer, () -> journal.save(checkpoint), feed, () -> feed.publish(last), closing);
  }

  private void askForWorkers() {
    if (ending == null && !saveRefused) {
      scheduler.tell(new Scheduler.HasWork(sweep.key()));
    }
  }

  private SweepSnapshot runningSnapshot() {
    return snapshot(progress.runningState(), progress.winners());
  }

  private SweepSnapshot snapshot(SweepState state, Map<Integer, Winner> winners) {
    boolean unserved = message.isEmpty() && !state.hasEnded() && sweep.gauges().crews.isEmpty();
    String why = unserved ? "waiting for a worker to join" : message;
    return new SweepSnapshot(
        progress.status(state, clock.seconds(), why), progress.results(winners));
  }
}
