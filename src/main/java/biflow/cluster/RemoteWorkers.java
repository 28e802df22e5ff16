package biflow.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import biflow.Version;
import biflow.cluster.proto.Hello;
import biflow.cluster.proto.Invitation;
import biflow.cluster.proto.ToServer;
import biflow.cluster.proto.ToWorker;
import biflow.network.Network;
import biflow.sweep.ActorEngine;
import biflow.sweep.worker.WorkResult;
import biflow.sweep.worker.WorkerSupervisor;
import java.util.HashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stands in the server for the crew of one worker process, for as long as their link lasts. It
 * takes the commands of a {@link WorkerSupervisor} as well as what comes over the link.
 */
final class RemoteWorkers extends AbstractBehavior<Object> {
  private static final Logger LOG = LoggerFactory.getLogger(RemoteWorkers.class);

  private record LinkEnded() {}

  private final ActorEngine engine;
  private final String address;
  private final MessageStream<ToWorker> link;
  private final Map<Long, WorkerSupervisor.Run> unanswered = new HashMap<>();
  private boolean welcomed;
  private long heardAt = MessageStream.Doubt.beforeFirstWord();

  private RemoteWorkers(
      ActorContext<Object> context, ActorRef<Invitation> worker, ActorEngine engine) {
    super(context);
    this.engine = engine;
    address = Members.label(worker.path().address());
    ActorRef<Object> self = context.getSelf();
    var opened =
        MessageStream.invite(context.getSystem(), self::tell, () -> self.tell(new LinkEnded()));
    link = opened.first();
    worker.tell(opened.second());
  }

  static Behavior<Object> create(ActorRef<Invitation> worker, ActorEngine engine) {
    return Behaviors.setup(context -> new RemoteWorkers(context, worker, engine));
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(WorkerSupervisor.Run.class, this::onRun)
        .onMessage(ToServer.class, this::onReceived)
        .onMessage(
            WorkerSupervisor.Drop.class, drop -> send(ToWorker.newBuilder().setDrop(drop.sweep())))
        .onMessage(
            MessageStream.Doubt.class,
            doubt -> doubt.isBorneOut(heardAt) ? Behaviors.stopped() : this)
        .onMessage(LinkEnded.class, ended -> Behaviors.stopped())
        .onSignal(PostStop.class, stopped -> onStopped())
        .build();
  }

  private Behavior<Object> onRun(WorkerSupervisor.Run run) {
    unanswered.put(run.work().lease(), run);
    link.send(WorkMessages.encode(run.work()));
    return this;
  }

  private Behavior<Object> onReceived(ToServer message) {
    heardAt = System.nanoTime();
    try {
      switch (message.getKindCase()) {
        case HELLO -> greet(message.getHello());
        case NETWORK_REQUEST -> sendNetwork(message.getNetworkRequest());
        case FINISHED -> {
          WorkerSupervisor.Run run = answered(message.getFinished().getLease());
          run.replyTo().tell(WorkMessages.decode(message.getFinished(), run.work()));
        }
        case FAILED -> {
          long lease = message.getFailed().getLease();
          String reason = "worker " + address + ": " + message.getFailed().getReason();
          answered(lease).replyTo().tell(new WorkResult.Failed(lease, reason));
        }
        case KIND_NOT_SET -> {}
      }
      return this;
    } catch (IllegalArgumentException | OutOfMemoryError e) {
      LOG.warn("worker {} is dropped: {}", address, e.getMessage());
      return Behaviors.stopped();
    }
  }

  private void greet(Hello hello) {
    String release = WorkMessages.release(Version.number());
    if (!hello.getVersion().equals(release)) {
      String refusal =
          "the server runs biflow %s and the worker %s; install the same release on both"
              .formatted(release, hello.getVersion());
      LOG.warn("worker {} is turned away: {}", address, refusal);
      send(ToWorker.newBuilder().setRefusal(refusal));
    } else if (!welcomed && hello.getWorkers() > 0) {
      welcomed = true;
      LOG.info("worker {} joined with {} cores", address, hello.getWorkers());
      send(ToWorker.newBuilder().setWelcome(true));
      engine.addCrew(address, hello.getWorkers(), getContext().getSelf().narrow());
    }
  }

  private void sendNetwork(String digest) {
    Network network =
        unanswered.values().stream()
            .map(run -> run.work().network())
            .filter(candidate -> candidate.digest().equals(digest))
            .findAny()
            .orElseThrow(() -> new IllegalArgumentException("it has no work on " + digest));
    link.stream(WorkMessages.pieces(network));
  }

  private WorkerSupervisor.Run answered(long lease) {
    WorkerSupervisor.Run run = unanswered.remove(lease);
    if (run == null) {
      throw new IllegalArgumentException("it reported work that it was not given");
    }
    return run;
  }

  private Behavior<Object> send(ToWorker.Builder message) {
    link.send(message.build());
    return this;
  }

  private Behavior<Object> onStopped() {
    link.close();
    if (welcomed) {
      LOG.info("worker {} left", address);
    }
    return this;
  }
}
