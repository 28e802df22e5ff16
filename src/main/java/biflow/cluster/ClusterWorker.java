package biflow.cluster;

import akka.actor.typed.ActorSystem;
import biflow.FailureException;
import biflow.Version;
import biflow.sweep.EngineSettings;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lends this process's cores to a server, and joins again whenever the server is lost. */
public final class ClusterWorker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ClusterWorker.class);
  private static final int RETRY_SECONDS = 1;
  private static final int CLOSE_SECONDS = 15;

  private final ClusterSettings cluster;
  private final Optional<Endpoint> bind;
  private final WorkerSetup setup;
  private final NetworkCache cache;
  private final CompletableFuture<Boolean> returned = new CompletableFuture<>();
  private volatile boolean closed;

  /** What {@link #run()} is waiting for. */
  private volatile CompletableFuture<Membership.Ending> awaited = new CompletableFuture<>();

  /**
   * Prepares a worker process.
   *
   * @param bind where it listens; by default a free port, on the address that leads to the server
   */
  public ClusterWorker(ClusterSettings cluster, Optional<Endpoint> bind, int workers) {
    this(
        cluster,
        bind,
        new WorkerSetup(EngineSettings.withWorkers(workers), Search.OPTIMIZERS, Version.number()));
  }

  ClusterWorker(ClusterSettings cluster, Optional<Endpoint> bind, WorkerSetup setup) {
    this.cluster = cluster;
    this.bind = bind;
    this.setup = setup;
    cache = new NetworkCache(setup.resources().heap().largestSweep());
  }

  /**
   * Works until closed.
   *
   * @throws FailureException if the server is of another release, or is not trusted, or if this
   *     process cannot listen
   */
  public void run() {
    try {
      String lastTrouble = "";
      while (!closed) {
        String trouble = tryToWork();
        if (!closed && !trouble.equals(lastTrouble)) {
          LOG.warn("waiting for the server at {}: {}", cluster.server(), trouble);
        }
        lastTrouble = trouble;
        nextEnding()
            .completeOnTimeout(new Membership.Over("paused"), RETRY_SECONDS, TimeUnit.SECONDS)
            .join();
      }
    } finally {
      returned.complete(true);
    }
  }

  /** Returns why this stay ended or never began. The name is looked up anew each time. */
  private String tryToWork() {
    try {
      InetSocketAddress server = cluster.server().resolve();
      cluster.requireProtected(server);
      Optional<InetSocketAddress> given = bind.map(endpoint -> endpoint.resolveOwn("--bind"));
      given.ifPresent(cluster::requireProtected);
      InetAddress own = ServerProbe.reach(server, cluster.tls());
      return stay(server, given.orElse(new InetSocketAddress(own, 0)));
    } catch (UnknownHostException e) {
      return "the host is unknown";
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private String stay(InetSocketAddress server, InetSocketAddress own) {
    CompletableFuture<Membership.Ending> ending = nextEnding();
    ActorSystem<?> system =
        Members.start(
            Membership.create(Members.akkaAddress(server), setup, cache, ending),
            own,
            cluster.tls());
    var unused =
        system
            .getWhenTerminated()
            .whenComplete((done, e) -> ending.complete(new Membership.Over("the cluster ended")));
    Membership.Ending how = ending.join();
    AkkaSetup.stop(system);
    if (how instanceof Membership.Refused refused) {
      throw new FailureException("turned away: " + refused.reason());
    }
    return ((Membership.Over) how).reason();
  }

  private CompletableFuture<Membership.Ending> nextEnding() {
    CompletableFuture<Membership.Ending> ending = new CompletableFuture<>();
    awaited = ending;
    if (closed) {
      ending.complete(new Membership.Over("closed"));
    }
    return ending;
  }

  /** Leaves the cluster, so that the server hands this worker's trials out again at once. */
  @Override
  public void close() {
    closed = true;
    awaited.complete(new Membership.Over("closed"));
    returned.completeOnTimeout(false, CLOSE_SECONDS, TimeUnit.SECONDS).join();
  }
}
