package biflow.sweep;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import biflow.heap.HeapAccount;
import biflow.landscape.SweepState;
import biflow.sweep.WorkerPool.Lease;
import biflow.sweep.WorkerPool.Member;
import biflow.sweep.WorkerPool.Share;
import biflow.sweep.worker.Work;
import biflow.sweep.worker.WorkResult;
import biflow.sweep.worker.WorkerSupervisor;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The engine's root actor. It starts sweep supervisors and brings free workers to them. */
final class Scheduler extends AbstractBehavior<Scheduler.Command> {
  /** How long a range of trials should take, so that its messages cost about a percent. */
  private static final long LOCAL_RANGE_NANOS = Duration.ofMillis(50).toNanos();

  private static final long REMOTE_RANGE_NANOS = Duration.ofMillis(250).toNanos();

  /** With many workers ranges grow, so that reports stay at about a thousand a second. */
  private static final long RANGE_NANOS_PER_WORKER = Duration.ofMillis(1).toNanos();

  sealed interface Command {}

  record Submit(Submission sweep) implements Command {}

  record Cancel(long sweep) implements Command {}

  /** The crew stays until its actor stops. */
  record CrewJoined(ActorRef<WorkerSupervisor.Command> crew, Gauges.CrewGauge gauge)
      implements Command {}

  record HasWork(long sweep) implements Command {}

  record Assigned(Work work, boolean repeat) implements Command {}

  /** The sweep wants no more workers until it says {@link HasWork}. */
  record Declined(long lease) implements Command {}

  /** The sweep's workers are to stop and free its memory. It gets no more until {@link HasWork}. */
  record Released(long sweep) implements Command {}

  /** The sweep gives its memory back, and queues again after a pause. */
  record Postponed(long sweep, Duration pause) implements Command {}

  record Close(CompletableFuture<Boolean> suspended) implements Command {}

  private record Reported(WorkResult report) implements Command {}

  private record MemoryFreed() implements Command {}

  private record Requeue(long sweep) implements Command {}

  private record CrewLeft(Member member) implements Command {}

  private record SweepStopped(Share share) implements Command {}

  private final Gauges gauges;
  private final HeapAccount heap;
  private final MemoryQueue memory;
  private final WorkerPool pool = new WorkerPool();
  private final Map<Long, Share> sweeps = new HashMap<>();
  private final ActorRef<WorkResult> reports;
  private Optional<Close> closing = Optional.empty();
  private boolean awaitsMemory;

  private Scheduler(ActorContext<Command> context, HeapAccount heap, Gauges gauges) {
    super(context);
    this.gauges = gauges;
    this.heap = heap;
    memory = new MemoryQueue(heap);
    reports = context.messageAdapter(WorkResult.class, Reported::new);
  }

  static Behavior<Command> create(HeapAccount heap, Gauges gauges) {
    return Behaviors.setup(context -> new Scheduler(context, heap, gauges));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Reported.class, reported -> onReport(reported.report))
        .onMessage(Assigned.class, this::onAssigned)
        .onMessage(Declined.class, this::onDeclined)
        .onMessage(HasWork.class, has -> withSweep(has.sweep, pool::want))
        .onMessage(Released.class, released -> withSweep(released.sweep, this::release))
        .onMessage(Cancel.class, this::onCancel)
        .onMessage(Submit.class, submit -> onSubmit(submit.sweep))
        .onMessage(SweepStopped.class, stopped -> onSweepStopped(stopped.share))
        .onMessage(MemoryFreed.class, freed -> onMemoryFreed())
        .onMessage(Postponed.class, this::onPostponed)
        .onMessage(Requeue.class, again -> withSweep(again.sweep, share -> enqueue(share.sweep)))
        .onMessage(CrewJoined.class, this::onCrewJoined)
        .onMessage(CrewLeft.class, left -> onCrewLeft(left.member))
        .onMessage(Close.class, this::onClose)
        .build();
  }

  private Behavior<Command> onSubmit(Submission sweep) {
    if (closing.isPresent()) {
      sweep.feed().close();
      return this;
    }
    ActorContext<Command> context = getContext();
    Share share =
        new Share(
            sweep,
            context.spawn(SweepLoader.create(sweep, context.getSelf()), "sweep-" + sweep.key()));
    context.watchWith(share.supervisor, new SweepStopped(share));
    sweeps.put(sweep.key(), share);
    enqueue(sweep);
    return this;
  }

  private void enqueue(Submission sweep) {
    memory.add(sweep.key(), sweep.bytes());
    admit();
    if (memory.isWaiting(sweep.key())) {
      sweep.feed().publish(SweepState.QUEUED, "waiting for other sweeps to free memory");
    }
  }

  private Behavior<Command> onPostponed(Postponed postponed) {
    memory.remove(postponed.sweep);
    getContext()
        .scheduleOnce(postponed.pause, getContext().getSelf(), new Requeue(postponed.sweep));
    admit();
    return this;
  }

  private Behavior<Command> onMemoryFreed() {
    awaitsMemory = false;
    admit();
    return this;
  }

  private void admit() {
    if (closing.isEmpty()) {
      // Asked for first, so that nothing which is freed meanwhile goes unnoticed.
      if (!awaitsMemory && memory.waitingCount() > 0) {
        awaitsMemory = true;
        ActorRef<Command> self = getContext().getSelf();
        heap.whenFreed(() -> self.tell(new MemoryFreed()));
      }
      for (long key : memory.admit()) {
        withSweep(key, share -> share.supervisor.tell(new SweepSupervisor.Admit()));
      }
    }
    gauges.queuedSweeps = memory.waitingCount();
    gauges.runningSweeps = memory.runningCount();
    gauges.reservedBytes = heap.lentTo(HeapAccount.Use.SWEEP);
  }

  private Behavior<Command> onCancel(Cancel cancel) {
    return withSweep(cancel.sweep, share -> share.supervisor.tell(new SweepSupervisor.Cancel()));
  }

  private Behavior<Command> onSweepStopped(Share share) {
    release(share);
    sweeps.remove(share.sweep.key());
    memory.remove(share.sweep.key());
    admit();
    if (closing.isPresent()) {
      share.sweep.feed().close();
      closing.filter(close -> sweeps.isEmpty()).ifPresent(close -> close.suspended.complete(true));
    } else {
      // A sweep that ended properly has said so already, and then this does nothing.
      share.sweep.feed().publish(SweepState.FAILED, "the sweep's supervisor failed; see the log");
    }
    return offerWorkers();
  }

  private void release(Share share) {
    pool.release(share)
        .forEach(member -> member.crew.tell(new WorkerSupervisor.Drop(share.sweep.key())));
  }

  private Behavior<Command> onClose(Close close) {
    closing = Optional.of(close);
    sweeps.values().forEach(share -> share.supervisor.tell(new SweepSupervisor.Suspend()));
    if (sweeps.isEmpty()) {
      close.suspended.complete(true);
    }
    return this;
  }

  private Behavior<Command> onCrewJoined(CrewJoined joined) {
    Member member = new Member(joined.crew, joined.gauge);
    getContext().watchWith(joined.crew, new CrewLeft(member));
    pool.add(member);
    return offerWorkers();
  }

  private Behavior<Command> onCrewLeft(Member member) {
    gauges.crews.remove(member.gauge);
    for (Lease lease : pool.remove(member, sweeps.values())) {
      lease.share.supervisor.tell(new SweepSupervisor.WorkerLost(lease.id));
    }
    return offerWorkers();
  }

  private Behavior<Command> onAssigned(Assigned assigned) {
    gauges.workRetried.addAndGet(assigned.repeat ? 1 : 0);
    Optional<Lease> found = pool.find(assigned.work.lease());
    if (found.isEmpty()) {
      // The offer was withdrawn while the sweep answered it.
      return withSweep(
          assigned.work.sweep(),
          share -> share.supervisor.tell(new SweepSupervisor.WorkerLost(assigned.work.lease())));
    }
    found.get().working = true;
    found.get().member.crew.tell(new WorkerSupervisor.Run(assigned.work, reports));
    return this;
  }

  private Behavior<Command> onDeclined(Declined declined) {
    pool.find(declined.lease)
        .ifPresent(
            lease -> {
              pool.stopWanting(lease.share);
              pool.end(lease);
            });
    return offerWorkers();
  }

  private Behavior<Command> onReport(WorkResult report) {
    pool.find(report.lease())
        .ifPresent(
            lease -> {
              pool.end(lease, report);
              if (report instanceof WorkResult.Finished finished) {
                gauges.trialsDone.addAndGet(finished.ticks().size());
                lease.member.gauge.trialsDone.addAndGet(finished.ticks().size());
              }
              lease.share.supervisor.tell(new SweepSupervisor.Reported(report));
            });
    return offerWorkers();
  }

  private Behavior<Command> withSweep(long key, Consumer<Share> action) {
    Share share = sweeps.get(key);
    if (share != null) {
      action.accept(share);
    }
    return offerWorkers();
  }

  private Behavior<Command> offerWorkers() {
    for (var offer = pool.nextOffer(); offer.isPresent(); offer = pool.nextOffer()) {
      Lease lease = offer.get();
      boolean local = lease.member.gauge.address.equals(WorkerNode.LOCAL);
      long target =
          Math.max(
              local ? LOCAL_RANGE_NANOS : REMOTE_RANGE_NANOS,
              RANGE_NANOS_PER_WORKER * pool.workers());
      lease.share.supervisor.tell(new SweepSupervisor.WorkerFree(lease.id, target, pool.workers()));
    }
    return this;
  }
}
