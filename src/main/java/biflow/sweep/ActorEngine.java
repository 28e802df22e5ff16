package biflow.sweep;

import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Props;
import akka.stream.Materializer;
import akka.stream.SystemMaterializer;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import biflow.sweep.worker.WorkerSupervisor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** The engine, to which a cluster can add workers. */
public final class ActorEngine implements SweepEngine {
  private static final int SUSPEND_SECONDS = 20;

  private final EngineSettings settings;
  private final Gauges gauges = new Gauges();
  private final ActorSystem<Scheduler.Command> system;
  private final AtomicLong nextKey = new AtomicLong();
  private final Set<SweepFeed> unended = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final CompletableFuture<Boolean> broken = new CompletableFuture<>();

  private ActorEngine(EngineSettings settings, ActorSystemSetup setup) {
    this.settings = settings;
    system = ActorSystem.create(Scheduler.create(settings.heap(), gauges), "biflow", setup);
  }

  public static ActorEngine start(
      EngineSettings settings, Search.Factory searches, ActorSystemSetup setup) {
    ActorEngine engine = new ActorEngine(settings, setup);
    var unused = engine.system.getWhenTerminated().whenComplete((done, e) -> engine.onTerminated());
    if (settings.workers() > 0) {
      engine.addCrew(
          WorkerNode.LOCAL,
          settings.workers(),
          engine.system.systemActorOf(WorkerSupervisor.create(searches), "crew", Props.empty()));
    }
    return engine;
  }

  /** Adds workers. When their actor stops, they are gone and their work runs again elsewhere. */
  public void addCrew(String address, int workers, ActorRef<WorkerSupervisor.Command> crew) {
    Gauges.CrewGauge gauge = new Gauges.CrewGauge(address, workers);
    gauges.crews.add(gauge);
    system.tell(new Scheduler.CrewJoined(crew, gauge));
  }

  @Override
  public Sweep submit(SweepJob job) {
    long bytes = settings.requireRoomFor(job.size(), job.settings()) - job.heldBytes();
    long key = nextKey.getAndIncrement();
    SweepProgress nothing = new SweepProgress(job.settings());
    SweepFeed feed =
        new SweepFeed(
            new SweepSnapshot(nothing.status(SweepState.QUEUED, SweepTimes.NONE, ""), Map.of()),
            nothing.grid().size(),
            () -> system.tell(new Scheduler.Cancel(key)));
    unended.add(feed);
    var unused = feed.ended().whenComplete((snapshot, failure) -> unended.remove(feed));
    if (closed.get()) {
      feed.close();
    } else {
      system.tell(new Scheduler.Submit(new Submission(key, job, bytes, feed, gauges)));
    }
    return feed;
  }

  @Override
  public List<WorkerNode> workers() {
    return gauges.workers();
  }

  @Override
  public EngineMetrics metrics() {
    return gauges.metrics();
  }

  @Override
  public Materializer materializer() {
    return SystemMaterializer.get(system).materializer();
  }

  @Override
  public void whenBroken(Runnable action) {
    var unused = broken.thenRun(action);
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      CompletableFuture<Boolean> suspended = new CompletableFuture<>();
      system.tell(new Scheduler.Close(suspended));
      suspended.completeOnTimeout(false, SUSPEND_SECONDS, TimeUnit.SECONDS).join();
      unended.forEach(SweepFeed::close);
      AkkaSetup.stop(system);
    }
  }

  private void onTerminated() {
    if (!closed.getAndSet(true)) {
      String reason = "the engine stopped on a fatal error, such as running out of memory";
      broken.complete(true);
      unended.forEach(feed -> feed.publish(SweepState.FAILED, reason));
    }
  }
}
