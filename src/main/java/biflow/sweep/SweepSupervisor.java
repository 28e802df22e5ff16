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
import biflow.assessment.Assessment;
import biflow.assessment.Assessor;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Owns one sweep: its search as the {@link RefinementPlan} orders it, a last adoption, and the
 * assessment. It begins as a {@link SweepLoader} and ends as a {@link LastWrite}.
 */
final class SweepSupervisor extends AbstractBehavior<SweepSupervisor.Command> {
  private static final Logger LOG = LoggerFactory.getLogger(SweepSupervisor.class);
  private static final Duration TICK = Duration.ofMillis(100);
  private static final int MOST_FAILURES = 8;

  sealed interface Command {}

  record Admit() implements Command {}

  record Loaded(Network network, SweepProgress progress, SweepTimes times) implements Command {}

  /** Is answered with work or declined. There are {@code workers} in all. */
  record WorkerFree(long lease, long targetNanos, int workers) implements Command {}

  record Reported(WorkResult report) implements Command {}

  record WorkerLost(long lease) implements Command {}

  record PointAdvanced(int index, TrialTally tally, Optional<Winner> best) implements Command {}

  record Saved(boolean last, long nanos) implements Command {}

  record SaveRefused(boolean last, String message) implements Command {}

  record SaveBroke(boolean last, String message) implements Command {}

  /** The heap was full while the sweep was loaded. */
  record NoRoom(String reason) implements Command {}

  record Broke(String reason) implements Command {}

  record Cancel() implements Command {}

  /** The engine is closing: save and stop, without ending the sweep. */
  record Suspend() implements Command {}

  private record StepReady(Map<Integer, Winner> winners, List<Integer> points) implements Command {}

  private record SearchOver(Map<Integer, Winner> winners, SweepState how) implements Command {}

  private record Assessed(Assessor.Step step) implements Command {}

  private record Ended(Map<Integer, Winner> winners, SweepState how) implements Command {}

  private record Tick() implements Command {}

  private final Submission sweep;
  private final Network network;
  private final SweepProgress progress;
  private final ActorRef<Scheduler.Command> scheduler;
  private final TimerScheduler<Command> timers;
  private final ActorRef<JournalWriter.Command> writer;
  private final SweepWork work;
  private final StageScoring scorer;
  private final SweepClock clock;
  private final Pace pace;
  private final TimeLimit limit;
  private final SweepView view;

  /** Whether the sweep waits for the scoring between two stages. */
  private boolean scoring;

  /** Whether it waits for the last scoring of its search, and so wants no work done. */
  private boolean endingSearch;

  private Optional<Assessment> assessment = Optional.empty();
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
    clock = new SweepClock(loaded.times, progress.searchEnd().isPresent());
    SweepSettings settings = progress.settings();
    limit = TimeLimit.of(settings);
    pace =
        new Pace(
            settings.assessment() ? Assessor.expectedTrials(network, settings.forAssessment()) : 0);
    writer = JournalWriter.spawn(context, sweep.job().id());
    work = new SweepWork(context, progress, pace);
    view = new SweepView(sweep, progress, work, clock, pace);
    scorer = new StageScoring(network, progress.settings(), AkkaSetup.chores(context.getSystem()));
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
    view.show(message);
    askForWorkers();
    return advance();
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(WorkerFree.class, this::onWorkerFree)
        .onMessage(
            Reported.class, reported -> reported.report.match(this::onFinished, this::onFailed))
        .onMessage(PointAdvanced.class, this::onPointAdvanced)
        .onMessage(Tick.class, tick -> onTick())
        .onMessage(StepReady.class, this::onStepReady)
        .onMessage(SearchOver.class, this::onSearchOver)
        .onMessage(Assessed.class, assessed -> onAssessed(assessed.step))
        .onMessage(Ended.class, ended -> saveAndStop(view.ended(ended.how, message, ended.winners)))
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
    Optional<WorkLedger.Entry> next = wantsWorkers() ? work.lease(worker) : Optional.empty();
    if (next.isEmpty()) {
      scheduler.tell(new Scheduler.Declined(worker.lease));
      return this;
    }
    scheduler.tell(
        new Scheduler.Assigned(
            new Work(
                worker.lease, sweep.key(), network, work.settingsFor(next.get()), next.get().task),
            next.get().isRepeat()));
    clock.start();
    return this;
  }

  private Behavior<Command> onFinished(WorkResult.Finished finished) {
    work.finish(finished);
    clock.progressed();
    return advance();
  }

  private Behavior<Command> onFailed(WorkResult.Failed failure) {
    String reason = failure.reason();
    Optional<WorkLedger.Entry> failed = work.takeBack(failure.lease(), true);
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
    if (endingSearch || progress.searchEnd().isPresent()) {
      return this;
    }
    progress.recordTrials(point.index, point.tally, point.best);
    clock.progressed();
    return advance();
  }

  private Behavior<Command> advance() {
    if (endingSearch) {
      return this;
    }
    double elapsed = clock.times().elapsed();
    boolean searching = progress.searchEnd().isEmpty();
    if (searching && progress.isSearchOver()) {
      return progress.settings().assessment()
          ? endSearch(SweepState.COMPLETE)
          : stop(SweepState.COMPLETE, "");
    }
    if (limit.secondsLeft(elapsed) == 0) {
      return stop(SweepState.TIMED_OUT, "");
    }
    if (searching && limit.callsForAssessment(elapsed, pace.assessmentSeconds())) {
      return endSearch(SweepState.TIMED_OUT);
    }
    if (!scoring && searching) {
      progress
          .nextStep()
          .ifPresent(
              step ->
                  score(
                      scorer.settle(step.winners(), false),
                      winners -> new StepReady(winners, step.points())));
    } else if (!scoring && progress.assessment().missing() == 0) {
      score(
          scorer.assess(progress.winners().values(), progress.assessment().findingsByStage()),
          Assessed::new);
    }
    return this;
  }

  private <T> void score(CompletionStage<T> chore, Function<T, Command> then) {
    scoring = true;
    getContext()
        .pipeToSelf(
            chore,
            (result, failure) ->
                failure == null ? then.apply(result) : new Broke(Reasons.of(failure)));
  }

  private Behavior<Command> onStepReady(StepReady step) {
    if (endingSearch) {
      return this;
    }
    scoring = false;
    progress.beginStep(step.winners, step.points);
    clock.progressed();
    work.queueStep();
    askForWorkers();
    return advance();
  }

  /** Releasing the workers frees the search's memory for the assessment. */
  private Behavior<Command> endSearch(SweepState how) {
    releaseWorkers();
    score(scorer.settle(progress.bestSoFar(), true), winners -> new SearchOver(winners, how));
    return this;
  }

  private Behavior<Command> onSearchOver(SearchOver over) {
    if (ending != null) {
      return this;
    }
    scoring = false;
    endingSearch = false;
    progress.beginAssessment(over.winners, over.how);
    clock.beginAssessment();
    clock.progressed();
    return advance();
  }

  private Behavior<Command> onAssessed(Assessor.Step step) {
    if (ending != null) {
      return this;
    }
    if (step instanceof Assessor.Step.Probes stage) {
      scoring = false;
      work.queueProbes(stage.probes());
      askForWorkers();
      return advance();
    }
    assessment = Optional.of(((Assessor.Step.Done) step).assessment());
    return saveAndStop(view.ended(progress.searchEnd().orElseThrow(), "", progress.winners()));
  }

  private Behavior<Command> onTick() {
    pace.sample(work.busyWorkers());
    if (clock.takeTurnToShow()) {
      view.show(message);
    }
    if (ending == null && clock.takeTurnToSave()) {
      Checkpoint checkpoint = Checkpoints.of(progress, view.running(message), Optional.empty());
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
      view.show(message);
    }
    return this;
  }

  private Behavior<Command> onSuspend() {
    closing = true;
    message = ending == null ? "" : message;
    return ending == null ? saveAndStop(view.running(message)) : this;
  }

  /** Frees the workers and ends after a last adoption. The first reason to stop stands. */
  private Behavior<Command> stop(SweepState state, String why) {
    if (ending == null) {
      ending = state;
      message = why;
      releaseWorkers();
      score(
          scorer.settle(progress.bestSoFar(), state == SweepState.TIMED_OUT),
          winners -> new Ended(winners, state));
    }
    return this;
  }

  /** Ends at once, since the scoring itself may be what broke. */
  private Behavior<Command> fail(String reason) {
    return saveAndStop(view.ended(SweepState.FAILED, reason, progress.bestSoFar()));
  }

  private Behavior<Command> saveAndStop(SweepSnapshot last) {
    timers.cancelAll();
    scheduler.tell(new Scheduler.Released(sweep.key()));
    work.stopWatching(getContext());
    Checkpoint checkpoint = Checkpoints.of(progress, last, assessment);
    SweepJournal journal = sweep.job().journal();
    SweepFeed feed = sweep.feed();
    return LastWrite.await(
        writer, () -> journal.save(checkpoint), feed, () -> feed.publish(last), closing);
  }

  private void releaseWorkers() {
    endingSearch = true;
    work.abandon();
    scheduler.tell(new Scheduler.Released(sweep.key()));
  }

  private boolean wantsWorkers() {
    return !endingSearch && !saveRefused;
  }

  private void askForWorkers() {
    if (wantsWorkers()) {
      scheduler.tell(new Scheduler.HasWork(sweep.key()));
    }
  }
}
