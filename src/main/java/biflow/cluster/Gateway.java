package biflow.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import biflow.cluster.proto.Hello;
import biflow.cluster.proto.Invitation;
import biflow.cluster.proto.NetworkName;
import biflow.cluster.proto.NetworkPiece;
import biflow.cluster.proto.Run;
import biflow.cluster.proto.ToServer;
import biflow.cluster.proto.ToWorker;
import biflow.heap.JvmHeap;
import biflow.heap.NetworkSize;
import biflow.network.Network;
import biflow.sweep.worker.WorkResult;
import biflow.sweep.worker.WorkerSupervisor;
import biflow.wire.NetworkAssembler;
import biflow.wire.SettingsMessages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A worker process's end of the link: it fetches networks, and passes work to the crew. */
final class Gateway extends AbstractBehavior<Object> {
  private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);

  private final WorkerSetup setup;
  private final NetworkCache cache;
  private final ActorRef<WorkerSupervisor.Command> crew;
  private final ActorRef<Membership.News> membership;
  private final MessageStream<ToServer> link;

  /** Work whose network is not here yet, oldest first. */
  private final List<Run> waiting = new ArrayList<>();

  private final Map<Long, String> digestByLease = new HashMap<>();
  private final Map<Long, String> digestBySweep = new HashMap<>();

  /** The server sends one network at a time. */
  private NetworkAssembler arriving = new NetworkAssembler();

  private long heardAt = MessageStream.Doubt.beforeFirstWord();

  private Gateway(
      ActorContext<Object> context,
      Invitation invitation,
      WorkerSetup setup,
      NetworkCache cache,
      ActorRef<WorkerSupervisor.Command> crew,
      ActorRef<Membership.News> membership) {
    super(context);
    this.setup = setup;
    this.cache = cache;
    this.crew = crew;
    this.membership = membership;
    cache.cancelReservations();
    ActorRef<Object> self = context.getSelf();
    Membership.Over over = new Membership.Over("the server ended the link");
    link = MessageStream.accept(context.getSystem(), invitation, self::tell, () -> self.tell(over));
    Hello.Builder hello =
        Hello.newBuilder()
            .setVersion(WorkMessages.release(setup.version()))
            .setWorkers(setup.resources().workers());
    link.send(ToServer.newBuilder().setHello(hello).build());
  }

  static Behavior<Object> create(
      Invitation invitation,
      WorkerSetup setup,
      NetworkCache cache,
      ActorRef<WorkerSupervisor.Command> crew,
      ActorRef<Membership.News> membership) {
    return Behaviors.setup(
        context -> new Gateway(context, invitation, setup, cache, crew, membership));
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(ToWorker.class, this::onReceived)
        .onMessage(WorkResult.class, this::onReport)
        .onMessage(
            MessageStream.Doubt.class,
            doubt ->
                doubt.isBorneOut(heardAt) ? stop(new Membership.Over("it does not answer")) : this)
        .onMessage(Membership.Over.class, this::stop)
        .onSignal(PostStop.class, stopped -> onStopped())
        .build();
  }

  private Behavior<Object> onReceived(ToWorker message) {
    heardAt = System.nanoTime();
    try {
      switch (message.getKindCase()) {
        case REFUSAL -> membership.tell(new Membership.Refused(message.getRefusal()));
        case WELCOME -> membership.tell(new Membership.Welcomed());
        case RUN -> queue(message.getRun());
        case DROP -> drop(message.getDrop());
        case NETWORK_PIECE -> assemble(message.getNetworkPiece());
        case KIND_NOT_SET -> {}
      }
      startWhatCanStart();
      return this;
    } catch (RuntimeException | OutOfMemoryError e) {
      return stop(new Membership.Over("what the server sent could not be used: " + e));
    }
  }

  private void queue(Run run) {
    long needed = bytesFor(run);
    if (needed <= setup.resources().heap().largestSweep()) {
      waiting.add(run);
    } else {
      fail(
          run,
          "the network needs about %s MiB there; give that worker more, as in %s"
              .formatted(JvmHeap.mebibytes(needed), JvmHeap.optionFor(needed)));
    }
  }

  /** Work that waits for room holds back later work, which would keep that room in use. */
  private void startWhatCanStart() {
    for (Iterator<Run> runs = waiting.iterator(); runs.hasNext(); ) {
      Run run = runs.next();
      String digest = run.getNetwork().getDigest();
      Optional<Network> network = cache.get(digest);
      if (network.isPresent()) {
        runs.remove();
        digestByLease.put(run.getLease(), digest);
        digestBySweep.put(run.getSweep(), digest);
        crew.tell(
            new WorkerSupervisor.Run(
                WorkMessages.decode(run, network.get()), getContext().getSelf().narrow()));
      } else if (!cache.hasSlotFor(digest) && !request(run)) {
        return;
      }
    }
  }

  private boolean request(Run run) {
    NetworkName network = run.getNetwork();
    if (!cache.reserve(network.getDigest(), bytesFor(run), digestByLease::containsValue)) {
      return false;
    }
    Map.copyOf(digestBySweep)
        .forEach(
            (sweep, digest) -> {
              if (!cache.hasSlotFor(digest)) {
                forget(sweep);
              }
            });
    link.send(ToServer.newBuilder().setNetworkRequest(network.getDigest()).build());
    return true;
  }

  private void assemble(NetworkPiece piece) {
    arriving.add(piece.getPiece());
    if (piece.getLast()) {
      Network network = arriving.build();
      arriving = new NetworkAssembler();
      cache.fill(piece.getDigest(), network);
      LOG.info("received a network of {} links", network.linkCount());
    }
  }

  private void drop(long sweep) {
    forget(sweep);
    List<Run> dropped = waiting.stream().filter(run -> run.getSweep() == sweep).toList();
    waiting.removeIf(run -> run.getSweep() == sweep);
    dropped.forEach(run -> fail(run, "the work was cancelled"));
  }

  private void forget(long sweep) {
    digestBySweep.remove(sweep);
    crew.tell(new WorkerSupervisor.Drop(sweep));
  }

  private Behavior<Object> onReport(WorkResult report) {
    digestByLease.remove(report.lease());
    link.send(WorkMessages.encode(report));
    startWhatCanStart();
    return this;
  }

  private void fail(Run run, String reason) {
    link.send(WorkMessages.encode(new WorkResult.Failed(run.getLease(), reason)));
  }

  private long bytesFor(Run run) {
    NetworkName network = run.getNetwork();
    NetworkSize size =
        new NetworkSize(network.getNodes(), network.getLinks(), network.getNameBytes());
    return setup.resources().bytesToWork(size, SettingsMessages.decode(run.getSettings()));
  }

  private Behavior<Object> stop(Membership.Over over) {
    membership.tell(over);
    return Behaviors.stopped();
  }

  private Behavior<Object> onStopped() {
    link.close();
    return this;
  }
}
