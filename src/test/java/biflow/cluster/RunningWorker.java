package biflow.cluster;

import biflow.Version;
import biflow.sweep.EngineSettings;
import biflow.sweep.worker.Search;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A cluster worker on a thread of this JVM, with real sockets. */
public record RunningWorker(ClusterWorker worker, CompletableFuture<Void> returned)
    implements AutoCloseable {

  public static RunningWorker start(ClusterEngine server, int workers, Search.Factory searches) {
    return start(
        new ClusterSettings(server.address(), Optional.empty(), false),
        new WorkerSetup(EngineSettings.withWorkers(workers), searches, Version.number()));
  }

  static RunningWorker start(ClusterSettings cluster, WorkerSetup setup) {
    ClusterWorker worker = new ClusterWorker(cluster, Optional.empty(), setup);
    return new RunningWorker(
        worker, CompletableFuture.runAsync(worker::run, task -> new Thread(task).start()));
  }

  /** A server on a free loopback port that runs no trial itself. */
  public static ClusterEngine startServer() {
    return ClusterEngine.start(
        EngineSettings.withWorkers(0),
        new ClusterSettings(new Endpoint("127.0.0.1", 0), Optional.empty(), false));
  }

  @Override
  public void close() {
    worker.close();
  }
}
