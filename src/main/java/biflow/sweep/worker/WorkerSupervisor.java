package biflow.sweep.worker;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Supervises a crew: the workers of one process. A busy worker reads no messages, so this actor is
 * the one that can stop it. The scheduler decides how much work a crew has at once; the crew starts
 * a worker whenever it has no idle one.
 */
public final class WorkerSupervisor extends AbstractBehavior<WorkerSupervisor.Command> {
  /** What a crew is told, whether it is in this process or in another. */
  public sealed interface Command {}

  /** Is answered by exactly one report. */
  public record Run(Work work, ActorRef<WorkResult> replyTo) implements Command {}

  /** Stops a sweep's running work and frees its memory. */
  public record Drop(long sweep) implements Command {}

  record Done(ActorRef<Worker.Run> worker, WorkResult report, ActorRef<WorkResult> replyTo)
      implements Command {}

  private final Search.Factory searches;
  private final Map<Long, Workspace> workspaces = new ConcurrentHashMap<>();
  private final Deque<ActorRef<Worker.Run>> idle = new ArrayDeque<>();
  private int started;

  private WorkerSupervisor(ActorContext<Command> context, Search.Factory searches) {
    super(context);
    this.searches = searches;
    context.spawn(dropAllWhenStopped(), "stopper");
  }

  /** An actor learns of its own stop only after its children have ended, so a child does this. */
  private Behavior<Void> dropAllWhenStopped() {
    return Behaviors.receive(Void.class)
        .onSignal(
            PostStop.class,
            stopped -> {
              workspaces.values().forEach(Workspace::drop);
              return Behaviors.same();
            })
        .build();
  }

  public static Behavior<Command> create(Search.Factory searches) {
    return Behaviors.setup(context -> new WorkerSupervisor(context, searches));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Run.class, this::onRun)
        .onMessage(Done.class, this::onDone)
        .onMessage(Drop.class, this::onDrop)
        .build();
  }

  private Behavior<Command> onRun(Run run) {
    Workspace workspace =
        workspaces.computeIfAbsent(
            run.work.sweep(), sweep -> new Workspace(run.work.network(), searches));
    ActorRef<Worker.Run> worker = idle.isEmpty() ? startWorker() : idle.pop();
    worker.tell(new Worker.Run(run.work, workspace, run.replyTo));
    return this;
  }

  private ActorRef<Worker.Run> startWorker() {
    started++;
    return getContext()
        .spawn(
            Worker.create(getContext().getSelf()),
            "worker-" + started,
            DispatcherSelector.fromConfig(AkkaSetup.WORKER_DISPATCHER));
  }

  private Behavior<Command> onDone(Done done) {
    idle.push(done.worker);
    done.replyTo.tell(done.report);
    return this;
  }

  private Behavior<Command> onDrop(Drop drop) {
    Workspace workspace = workspaces.remove(drop.sweep);
    if (workspace != null) {
      workspace.drop();
    }
    return this;
  }
}
