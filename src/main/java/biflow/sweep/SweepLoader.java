package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.network.Network;
import biflow.sweep.SweepSupervisor.Command;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepStatus;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Reasons;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A sweep supervisor's first behaviour: it waits for memory, then loads network and checkpoint. */
final class SweepLoader {
  private static final Logger LOG = LoggerFactory.getLogger(SweepLoader.class);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

  private final ActorContext<Command> context;
  private final Submission sweep;
  private final ActorRef<Scheduler.Command> scheduler;
  private boolean loading;
  private boolean cancelled;
  private Duration pause = Duration.ofSeconds(1);

  private SweepLoader(
      ActorContext<Command> context, Submission sweep, ActorRef<Scheduler.Command> scheduler) {
    this.context = context;
    this.sweep = sweep;
    this.scheduler = scheduler;
  }

  static Behavior<Command> create(Submission sweep, ActorRef<Scheduler.Command> scheduler) {
    return Behaviors.setup(
        context -> Behaviors.receiveMessage(new SweepLoader(context, sweep, scheduler)::onCommand));
  }

  private Behavior<Command> onCommand(Command command) {
    if (command instanceof SweepSupervisor.Admit) {
      loading = true;
      sweep.feed().publish(SweepState.QUEUED, "");
      context.pipeToSelf(
          CompletableFuture.supplyAsync(this::load, AkkaSetup.chores(context.getSystem())),
          (loaded, failure) ->
              failure == null ? loaded : new SweepSupervisor.Broke(Reasons.of(failure)));
    } else if (command instanceof SweepSupervisor.Loaded loaded) {
      if (cancelled) {
        context.getSelf().tell(new SweepSupervisor.Cancel());
      }
      return SweepSupervisor.create(sweep, loaded, scheduler);
    } else if (command instanceof SweepSupervisor.NoRoom full) {
      return cancelled ? end(SweepState.CANCELLED, "") : postpone(full.reason());
    } else if (command instanceof SweepSupervisor.Broke broke) {
      return end(SweepState.FAILED, "the sweep could not be loaded: " + broke.reason());
    } else if (command instanceof SweepSupervisor.Cancel) {
      cancelled = true;
      return loading ? Behaviors.same() : end(SweepState.CANCELLED, "");
    } else if (command instanceof SweepSupervisor.Suspend) {
      return cancelled ? end(SweepState.CANCELLED, "", true) : Behaviors.stopped();
    }
    return Behaviors.same();
  }

  private Command load() {
    SweepJob job = sweep.job();
    try {
      Network network = job.network().call();
      job.settings().requireFitFor(network);
      Optional<Checkpoint> saved = job.journal().restore(network);
      if (saved.isEmpty()) {
        return new SweepSupervisor.Loaded(
            network, new SweepProgress(job.settings()), SweepTimes.NONE);
      }
      SweepStatus status = saved.get().status();
      LOG.info("sweep {} goes on after {} trials", job.id(), status.trialsDone());
      SweepProgress progress = Checkpoints.restore(saved.get(), network, job.settings());
      return new SweepSupervisor.Loaded(network, progress, status.times());
    } catch (OutOfMemoryError e) {
      return new SweepSupervisor.NoRoom(Reasons.of(e));
    } catch (Exception e) {
      throw new CompletionException(e);
    }
  }

  // The account cannot see a host program's own data, and a stored sweep is too dear to fail for
  // it.
  private Behavior<Command> postpone(String reason) {
    String message = "waiting to be loaded again: " + reason;
    LOG.warn("sweep {} is {}", sweep.job().id(), message);
    loading = false;
    sweep.feed().publish(SweepState.QUEUED, message);
    scheduler.tell(new Scheduler.Postponed(sweep.key(), pause));
    pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
    return Behaviors.same();
  }

  private Behavior<Command> end(SweepState state, String message) {
    return end(state, message, false);
  }

  private Behavior<Command> end(SweepState state, String message, boolean closing) {
    return LastWrite.await(
        JournalWriter.spawn(context, sweep.job().id()),
        () -> sweep.job().journal().endUnloaded(state, message),
        sweep.feed(),
        () -> sweep.feed().publish(state, message),
        closing);
  }
}
