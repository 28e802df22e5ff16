package biflow.server;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import biflow.FailureException;
import biflow.network.Network;
import biflow.store.MemoryStore;
import biflow.store.ResumeDirectory;
import biflow.sweep.EngineSettings;
import biflow.sweep.SweepEngine;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The service inside this process, on gRPC's in-process transport. It keeps its sweeps in memory.
 * The actors start on another thread, so start it before reading the network.
 */
public final class LocalService implements AutoCloseable {
  private static final Duration CHECKPOINT_PERIOD = Duration.ofSeconds(5);
  private static final Duration LONGEST_CHECKPOINT_PERIOD = Duration.ofMinutes(5);
  // Waiting this many times as long as the last checkpoint took keeps them under 2% of one core.
  private static final int PAUSE_FACTOR = 50;
  private static final Duration KEEP_NETWORKS = Duration.ofMinutes(1);
  private static final AtomicLong SERVICES = new AtomicLong();

  private record Transport(Backend backend, Server server) {}

  private final String name = "biflow-" + SERVICES.incrementAndGet();
  private final MemoryStore store;
  private final EngineSettings settings;
  private final CompletableFuture<SweepEngine> engine;
  private final Optional<ResumeDirectory> checkpoint;
  private @Nullable Transport transport;
  private boolean closed;

  private LocalService(int workers, Optional<Path> checkpointPath) {
    EngineSettings engineSettings = EngineSettings.withWorkers(workers);
    settings = engineSettings;
    store = new MemoryStore(settings.heap());
    engine =
        CompletableFuture.supplyAsync(
            () -> SweepEngine.start(engineSettings),
            boot -> CallThreads.daemons("biflow-boot").newThread(boot).start());
    checkpoint = checkpointPath.map(path -> new ResumeDirectory(path, store));
  }

  /** Starts a service that writes nothing. */
  public static LocalService start(int workers) {
    return new LocalService(workers, Optional.empty());
  }

  /**
   * Starts a service that keeps a checkpoint in a directory, in place of any older one there. The
   * first is written when a sweep has run for a few seconds, or when it is closed unfinished.
   */
  public static LocalService start(int workers, Path checkpoint) {
    LocalService service = new LocalService(workers, Optional.of(checkpoint));
    service.openCheckpoint(ResumeDirectory::erase);
    return service;
  }

  /** Starts a service that goes on with the sweep in a checkpoint. */
  public static LocalService resume(int workers, Path checkpoint) {
    LocalService service = new LocalService(workers, Optional.of(checkpoint));
    service.openCheckpoint(ResumeDirectory::load);
    return service;
  }

  public static boolean canResume(Path checkpoint) {
    return ResumeDirectory.exists(checkpoint);
  }

  /** Lets the service use this very network, which saves the time and memory of an upload. */
  public void share(Network network) {
    store.putNetwork(network);
  }

  /** A new channel to the service, which its user closes. */
  public synchronized ManagedChannel channel() {
    if (transport == null) {
      transport = listen();
    }
    return InProcessChannelBuilder.forName(name).directExecutor().build();
  }

  /** Removes the checkpoint and keeps no other, once the sweep's results are safe elsewhere. */
  public void discardCheckpoint() {
    checkpoint.ifPresent(ResumeDirectory::close);
    tryCheckpoint("remove", ResumeDirectory::erase);
  }

  /** Stops the search, and saves an unfinished sweep to the checkpoint. */
  @Override
  public synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (transport == null) {
      var unused = engine.thenAccept(SweepEngine::close);
    } else {
      transport.backend().stop(transport.server(), Duration.ZERO);
      tryCheckpoint("save", ResumeDirectory::save);
    }
    checkpoint.ifPresent(ResumeDirectory::close);
    store.close();
  }

  private Transport listen() {
    Backend backend = new Backend(store, engine::join, settings, Limits.widest());
    backend.start(Optional.empty(), KEEP_NETWORKS);
    if (checkpoint.isPresent()) {
      checkpointLater(backend, CHECKPOINT_PERIOD.toNanos());
    }
    try {
      return new Transport(
          backend,
          InProcessServerBuilder.forName(name)
              .executor(backend.threads().usual())
              .addService(backend.definition())
              .build()
              .start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void checkpointLater(Backend backend, long nanos) {
    Runnable save =
        () -> {
          long start = System.nanoTime();
          long longest = LONGEST_CHECKPOINT_PERIOD.toNanos();
          long pause =
              tryCheckpoint("save", ResumeDirectory::save)
                  ? Math.max(
                      CHECKPOINT_PERIOD.toNanos(), (System.nanoTime() - start) * PAUSE_FACTOR)
                  : longest;
          checkpointLater(backend, Math.min(pause, longest));
        };
    try {
      var unused = backend.timer().schedule(save, nanos, NANOSECONDS);
    } catch (RejectedExecutionException e) {
      // The service is closing, and saves by itself.
    }
  }

  private interface CheckpointAction {
    void run(ResumeDirectory directory) throws IOException;
  }

  private void openCheckpoint(CheckpointAction action) {
    try {
      action.run(checkpoint.orElseThrow());
    } catch (IOException | FailureException e) {
      close();
      throw new FailureException("cannot use the checkpoint: " + e.getMessage(), e);
    }
  }

  // The search is worth more than its checkpoint, so it goes on without one.
  private boolean tryCheckpoint(String verb, CheckpointAction action) {
    try {
      if (checkpoint.isPresent()) {
        action.run(checkpoint.get());
      }
      return true;
    } catch (IOException | FailureException e) {
      LoggerFactory.getLogger(LocalService.class)
          .warn("cannot {} the checkpoint for --resume: {}", verb, e.getMessage());
      return false;
    }
  }
}
