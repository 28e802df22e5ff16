package biflow.sweep.worker;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.Behaviors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one piece of work at a time on its own thread, and is restarted when that throws. */
final class Worker {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  record Run(Work work, Workspace workspace, ActorRef<WorkResult> replyTo) {}

  private Worker() {}

  static Behavior<Run> create(ActorRef<WorkerSupervisor.Command> crew) {
    Behavior<Run> working =
        Behaviors.receive(
            (context, run) -> {
              try {
                crew.tell(
                    new WorkerSupervisor.Done(
                        context.getSelf(), TaskRunner.of(run.work, run.workspace), run.replyTo));
                return Behaviors.same();
              } catch (RuntimeException | Error e) {
                // Errors are wrapped too: running out of memory would otherwise end every actor.
                WorkResult failed = new WorkResult.Failed(run.work.lease(), Reasons.of(e));
                crew.tell(new WorkerSupervisor.Done(context.getSelf(), failed, run.replyTo));
                LOG.debug("a worker failed", e);
                throw new IllegalStateException(e);
              }
            });
    return Behaviors.supervise(working)
        .onFailure(SupervisorStrategy.restart().withLoggingEnabled(false));
  }
}
