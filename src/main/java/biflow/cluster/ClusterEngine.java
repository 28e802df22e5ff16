package biflow.cluster;

import akka.actor.typed.ActorSystem;
import akka.stream.Materializer;
import biflow.sweep.ActorEngine;
import biflow.sweep.EngineMetrics;
import biflow.sweep.EngineSettings;
import biflow.sweep.Sweep;
import biflow.sweep.SweepEngine;
import biflow.sweep.SweepJob;
import biflow.sweep.WorkerNode;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import com.typesafe.config.ConfigFactory;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An engine that remote workers can join. The cluster has an actor system of its own, which is
 * started again if it ever ends, so nothing that happens in the cluster can take the sweeps down.
 */
public final class ClusterEngine implements SweepEngine {
  private static final Logger LOG = LoggerFactory.getLogger(ClusterEngine.class);

  private final ActorEngine engine;
  private final Optional<ClusterTls> tls;
  private InetSocketAddress address;
  private @Nullable ActorSystem<?> member;
  private boolean closed;

  private ClusterEngine(ActorEngine engine, InetSocketAddress address, Optional<ClusterTls> tls) {
    this.engine = engine;
    this.address = address;
    this.tls = tls;
  }

  /** Listens on the cluster's address; port 0 picks a free one. */
  public static ClusterEngine start(EngineSettings settings, ClusterSettings cluster) {
    InetSocketAddress address = cluster.server().resolveOwn("--cluster");
    cluster.requireProtected(address);
    ActorEngine engine =
        ActorEngine.start(settings, Search.OPTIMIZERS, AkkaSetup.with(ConfigFactory.empty()));
    ClusterEngine started = new ClusterEngine(engine, address, cluster.tls());
    try {
      started.listen();
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
    return started;
  }

  /** What workers join. */
  public synchronized Endpoint address() {
    return new Endpoint(Endpoint.numeric(address.getAddress()), address.getPort());
  }

  private synchronized void listen() {
    ActorSystem<?> system = Members.start(Roster.create(engine), address, tls);
    member = system;
    address = new InetSocketAddress(address.getAddress(), system.address().getPort().orElseThrow());
    LOG.info("workers can join at {}{}", address(), tls.isPresent() ? " with mutual TLS" : "");
    var unused = system.getWhenTerminated().whenComplete((done, failure) -> listenAgainSoon());
  }

  private void listenAgainSoon() {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(this::listenAgain);
  }

  private synchronized void listenAgain() {
    if (!closed) {
      try {
        LOG.warn("the cluster has ended and is starting again");
        listen();
      } catch (RuntimeException e) {
        LOG.warn("{}", e.getMessage());
        listenAgainSoon();
      }
    }
  }

  @Override
  public Sweep submit(SweepJob job) {
    return engine.submit(job);
  }

  @Override
  public List<WorkerNode> workers() {
    return engine.workers();
  }

  @Override
  public EngineMetrics metrics() {
    return engine.metrics();
  }

  @Override
  public Materializer materializer() {
    return engine.materializer();
  }

  @Override
  public void whenBroken(Runnable action) {
    engine.whenBroken(action);
  }

  @Override
  public synchronized void close() {
    closed = true;
    engine.close();
    if (member != null) {
      AkkaSetup.stop(member);
    }
  }
}
