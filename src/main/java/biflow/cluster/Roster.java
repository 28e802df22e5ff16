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
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import akka.cluster.typed.Join;
import akka.cluster.typed.Subscribe;
import biflow.cluster.proto.Invitation;
import biflow.sweep.ActorEngine;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The server's root actor in the cluster. It invites each worker that the receptionist lists, and
 * removes those that the failure detector gives up on.
 *
 * <p>Akka's split brain resolver is not used, because every strategy of it can decide against the
 * server. Here the side with the server always stays, and workers without one start over.
 */
final class Roster extends AbstractBehavior<Object> {
  private record CrewStopped(Address address) {}

  private record Tick() {}

  private final ActorEngine engine;
  private final Cluster cluster;
  private final Set<ActorRef<Invitation>> invited = new HashSet<>();
  private final Map<Address, ActorRef<Object>> crews = new HashMap<>();

  /** The members that may still be starting, and when their silence begins to count. */
  private final Map<Address, Long> newcomers = new HashMap<>();

  private Roster(ActorContext<Object> context, ActorEngine engine) {
    super(context);
    this.engine = engine;
    cluster = Cluster.get(context.getSystem());
    ActorRef<Object> self = context.getSelf();
    cluster.manager().tell(Join.create(cluster.selfMember().address()));
    cluster.subscriptions().tell(Subscribe.create(self.narrow(), ClusterEvent.MemberEvent.class));
    context.getSystem().receptionist().tell(Receptionist.subscribe(Members.WORKERS, self.narrow()));
  }

  static Behavior<Object> create(ActorEngine engine) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), MessageStream.Doubt.PERIOD);
          return Behaviors.setup(context -> new Roster(context, engine));
        });
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Receptionist.Listing.class, this::onListing)
        .onMessage(Tick.class, tick -> doubtTheUnreachable())
        .onMessage(ClusterEvent.MemberJoined.class, joined -> onJoined(joined.member()))
        .onMessage(ClusterEvent.MemberDowned.class, down -> stopCrew(down.member().address()))
        .onMessage(ClusterEvent.MemberEvent.class, other -> this)
        .onMessage(CrewStopped.class, stopped -> remove(stopped.address))
        .build();
  }

  private Behavior<Object> onJoined(Member member) {
    newcomers.put(member.address(), MessageStream.Doubt.beforeFirstWord());
    return this;
  }

  private Behavior<Object> onListing(Receptionist.Listing listing) {
    invited.retainAll(listing.getAllServiceInstances(Members.WORKERS));
    for (ActorRef<Invitation> worker : listing.getServiceInstances(Members.WORKERS)) {
      if (invited.add(worker)) {
        Address address = worker.path().address();
        stopCrew(address);
        ActorRef<Object> crew =
            getContext()
                .spawnAnonymous(
                    RemoteWorkers.create(worker, engine),
                    DispatcherSelector.fromConfig(MessageStream.DISPATCHER));
        getContext().watchWith(crew, new CrewStopped(address));
        crews.put(address, crew);
      }
    }
    return this;
  }

  private Behavior<Object> doubtTheUnreachable() {
    MessageStream.Doubt doubt = new MessageStream.Doubt(System.nanoTime());
    newcomers.values().removeIf(doubt::isBorneOut);
    for (Member member : cluster.state().getUnreachable()) {
      ActorRef<Object> crew = crews.get(member.address());
      if (crew != null) {
        crew.tell(doubt);
      } else if (!newcomers.containsKey(member.address())
          && !member.status().equals(MemberStatus.down())) {
        remove(member.address());
      }
    }
    return this;
  }

  private Behavior<Object> remove(Address address) {
    if (!address.equals(cluster.selfMember().address())) {
      cluster.manager().tell(new Down(address));
    }
    return stopCrew(address);
  }

  private Behavior<Object> stopCrew(Address address) {
    ActorRef<Object> crew = crews.remove(address);
    if (crew != null) {
      getContext().unwatch(crew);
      getContext().stop(crew);
    }
    return this;
  }
}
