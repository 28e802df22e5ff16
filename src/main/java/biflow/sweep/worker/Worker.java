package biflow.sweep.worker;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.Behaviors;
import biflow.mapequation.Bits;
import biflow.mapequation.Partition;
import biflow.search.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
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
                crew.tell(new WorkerSupervisor.Done(context.getSelf(), perform(run), run.replyTo));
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

  private static WorkResult perform(Run run) {
    Work work = run.work;
    BooleanSupplier cancelled = run.workspace::isDropped;
    Search search = run.workspace.borrow();
    long start = System.nanoTime();
    List<Long> ticks = new ArrayList<>();
    try {
      Optional<Winner> winner =
          work.task() instanceof Work.Trials trials
              ? runTrials(work, trials, search, cancelled, ticks)
              : refine(work, (Work.Refine) work.task(), search, cancelled);
      run.workspace.giveBack(search);
      return new WorkResult.Finished(work.lease(), ticks, winner, System.nanoTime() - start);
    } catch (CancellationException e) {
      return new WorkResult.Failed(work.lease(), "the work was cancelled");
    }
  }

  private static Optional<Winner> runTrials(
      Work work, Work.Trials trials, Search search, BooleanSupplier cancelled, List<Long> ticks) {
    TrialRank toBeat = trials.toBeat();
    Partition best = null;
    for (int trial = trials.first(); trial < trials.first() + trials.count(); trial++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      Outcome outcome = search.trial(work.point(), work.seed(), trial, cancelled);
      long length = TrialRank.ticksOf(outcome.codelength());
      ticks.add(length);
      if (toBeat.isBeatenBy(length, trial)) {
        toBeat = new TrialRank(length, trial);
        best = outcome.partition();
      }
    }
    return Optional.ofNullable(best).map(found -> Winner.of(work.network(), found, work.point()));
  }

  private static Optional<Winner> refine(
      Work work, Work.Refine task, Search search, BooleanSupplier cancelled) {
    Outcome outcome =
        search.refine(task.starts(), work.point(), work.seed(), task.round(), cancelled);
    double bar = task.toBeat() - Bits.TOLERANCE;
    if (outcome.codelength() >= bar) {
      return Optional.empty();
    }
    return Optional.of(Winner.of(work.network(), outcome.partition(), work.point()))
        .filter(winner -> winner.score().codelength() < bar);
  }
}
