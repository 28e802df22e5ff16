package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Reasons;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes one sweep's writes in order, on a thread that may block, and repeats those refused. */
final class JournalWriter {
  private static final Logger LOG = LoggerFactory.getLogger(JournalWriter.class);
  private static final Duration RETRY = Duration.ofSeconds(1);

  interface Action {
    void run() throws IOException;
  }

  sealed interface Command {}

  /** Replaces a write that is still being refused. */
  record Write(Action action, boolean last) implements Command {}

  private record Retry() implements Command {}

  private final String sweepId;
  private final ActorRef<SweepSupervisor.Command> sweep;
  private @Nullable Write refused;

  private JournalWriter(String sweepId, ActorRef<SweepSupervisor.Command> sweep) {
    this.sweepId = sweepId;
    this.sweep = sweep;
  }

  static ActorRef<Command> spawn(ActorContext<SweepSupervisor.Command> parent, String sweepId) {
    JournalWriter writer = new JournalWriter(sweepId, parent.getSelf());
    Behavior<Command> behavior =
        Behaviors.withTimers(
            timers ->
                Behaviors.receiveMessage(
                    command -> {
                      Write write = command instanceof Write given ? given : writer.refused;
                      if (write != null && !writer.attempt(write)) {
                        timers.startSingleTimer(new Retry(), RETRY);
                      }
                      return Behaviors.same();
                    }));
    return parent.spawn(
        behavior, "journal", DispatcherSelector.fromConfig(AkkaSetup.CHORE_DISPATCHER));
  }

  /** Returns false if the write is to be tried again. */
  private boolean attempt(Write write) {
    long start = System.nanoTime();
    try {
      write.action.run();
      if (refused != null) {
        LOG.info("sweep {} can save again", sweepId);
      }
      sweep.tell(new SweepSupervisor.Saved(write.last, System.nanoTime() - start));
    } catch (IOException e) {
      String message = "waiting until progress can be saved: " + Reasons.of(e);
      if (refused == null) {
        LOG.warn("sweep {} is {}", sweepId, message);
      }
      refused = write;
      sweep.tell(new SweepSupervisor.SaveRefused(write.last, message));
      return false;
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.debug("sweep {} could not save", sweepId, e);
      sweep.tell(new SweepSupervisor.SaveBroke(write.last, "saving failed: " + Reasons.of(e)));
    }
    refused = null;
    return true;
  }
}
