package biflow.cluster;

import akka.actor.Address;
import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.receptionist.Receptionist;
import akka.cluster.ClusterEvent;
import akka.cluster.Member;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.JoinSeedNodes;
import akka.cluster.typed.Subscribe;
import biflow.cluster.proto.Invitation;
import biflow.sweep.worker.WorkerSupervisor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A worker process's root actor: one stay in the cluster, from joining until the link ends. */
final class Membership extends AbstractBehavior<Object> {
  private static final Logger LOG = LoggerFactory.getLogger(Membership.class);

  sealed interface News {}

  record Welcomed() implements News {}

  /** How a stay ends. */
  sealed interface Ending extends News {}

  /** Joining again may help. */
  record Over(String reason) implements Ending {}

  /** Joining again cannot help. */
  record Refused(String reason) implements Ending {}

  private record JoinTimeUp() {}

  private record Tick() {}

  private final Address server;
  private final WorkerSetup setup;
  private final NetworkCache cache;
  private final CompletableFuture<Ending> ending;
  private final Cluster cluster;
  private @Nullable ActorRef<Object> gateway;
  private boolean welcomed;

  private Membership(
      ActorContext<Object> context,
      Address server,
      WorkerSetup setup,
      NetworkCache cache,
      CompletableFuture<Ending> ending) {
    super(context);
    this.server = server;
    this.setup = setup;
    this.cache = cache;
    this.ending = ending;
    ActorRef<Object> self = context.getSelf();
    cluster = Cluster.get(context.getSystem());
    cluster.subscriptions().tell(Subscribe.create(self.narrow(), ClusterEvent.MemberEvent.class));
    cluster.manager().tell(new JoinSeedNodes(List.of(server)));
    context.getSystem().receptionist().tell(Receptionist.register(Members.WORKERS, self.narrow()));
    context.scheduleOnce(Members.JOIN_TIME, self, new JoinTimeUp());
  }

  static Behavior<Object> create(
      Address server, WorkerSetup setup, NetworkCache cache, CompletableFuture<Ending> ending) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), MessageStream.Doubt.PERIOD);
          return Behaviors.setup(context -> new Membership(context, server, setup, cache, ending));
        });
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Invitation.class, this::onInvitation)
        .onMessage(Welcomed.class, welcome -> onWelcomed())
        .onMessage(Ending.class, this::end)
        .onMessage(JoinTimeUp.class, up -> onJoinTimeUp())
        .onMessage(Tick.class, tick -> doubtAnUnreachableServer())
        .onMessage(ClusterEvent.MemberDowned.class, down -> onDowned(down.member()))
        .onMessage(ClusterEvent.MemberEvent.class, other -> this)
        .build();
  }

  private Behavior<Object> onInvitation(Invitation invitation) {
    if (gateway != null) {
      return end(new Over("the server has started a new link"));
    }
    ActorContext<Object> context = getContext();
    ActorRef<WorkerSupervisor.Command> crew =
        context.spawn(WorkerSupervisor.create(setup.searches()), "crew");
    gateway =
        context.spawn(
            Gateway.create(invitation, setup, cache, crew, context.getSelf().narrow()),
            "gateway",
            DispatcherSelector.fromConfig(MessageStream.DISPATCHER));
    context.watchWith(gateway, new Over("the link failed"));
    context.watchWith(crew, new Over("the workers failed"));
    return this;
  }

  private Behavior<Object> onWelcomed() {
    welcomed = true;
    LOG.info("joined {} with {} cores", Members.label(server), setup.resources().workers());
    return this;
  }

  private Behavior<Object> onJoinTimeUp() {
    return welcomed
        ? this
        : end(
            new Over(
                ("it did not let this worker join; check that this is its --cluster address, that"
                        + " both have --cluster-tls or neither, and that it can reach %s")
                    .formatted(Members.label(getContext().getSystem().address()))));
  }

  private Behavior<Object> doubtAnUnreachableServer() {
    if (gateway != null
        && cluster.state().getUnreachable().stream()
            .map(Member::address)
            .anyMatch(server::equals)) {
      gateway.tell(new MessageStream.Doubt(System.nanoTime()));
    }
    return this;
  }

  private Behavior<Object> onDowned(Member member) {
    if (member.address().equals(getContext().getSystem().address())) {
      return end(new Over("it has removed this worker"));
    }
    return member.address().equals(server) ? end(new Over("it has stopped")) : this;
  }

  private Behavior<Object> end(Ending how) {
    ending.complete(how);
    return this;
  }
}
