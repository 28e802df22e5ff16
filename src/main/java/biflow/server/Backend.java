package biflow.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import biflow.FailureException;
import biflow.store.Store;
import biflow.sweep.EngineSettings;
import biflow.sweep.SweepEngine;
import biflow.v1.BiflowGrpc;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** The service and its threads, without a transport. */
final class Backend {
  private static final Duration SHORTEST_TIDY_PERIOD = Duration.ofSeconds(1);
  private static final Duration LONGEST_TIDY_PERIOD = Duration.ofMinutes(1);

  private final Store store;
  private final BiflowService service;
  private final CallThreads threads = new CallThreads();
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(2, CallThreads.daemons("biflow-timer"));

  /** The engine may still be starting; it is waited for when first needed. */
  Backend(Store store, Supplier<SweepEngine> engine, EngineSettings settings, Limits limits) {
    this.store = store;
    timer.setRemoveOnCancelPolicy(true);
    timer.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    Admission admission = new Admission(limits, settings, store.isInHeap());
    Calls calls = new Calls(limits, settings.heap(), () -> engine.get().materializer(), timer);
    Networks networks = new Networks(store, limits);
    Sweeps sweeps = new Sweeps(store, engine, admission, threads.errands());
    service =
        new BiflowService(
            calls,
            admission,
            networks,
            sweeps,
            new Results(sweeps, networks, store),
            new ReaderMemory(sweeps, store, settings.heap()),
            engine);
  }

  /**
   * Goes on with unfinished sweeps and begins to remove what is old.
   *
   * @param keepSweeps how long a sweep stays after its end; for ever if empty
   * @param keepNetworks how long a network without sweeps stays after its last use
   */
  void start(Optional<Duration> keepSweeps, Duration keepNetworks) {
    try {
      service.sweeps().resume();
    } catch (IOException e) {
      throw new FailureException("cannot resume the stored sweeps: " + e.getMessage(), e);
    }
    boolean brief = keepSweeps.filter(keep -> keep.compareTo(LONGEST_TIDY_PERIOD) < 0).isPresent();
    long period = (brief ? SHORTEST_TIDY_PERIOD : LONGEST_TIDY_PERIOD).toMillis();
    var unused =
        timer.scheduleWithFixedDelay(
            () -> tidy(keepSweeps, keepNetworks),
            keepSweeps.isPresent() ? 0 : period,
            period,
            MILLISECONDS);
  }

  ServerServiceDefinition definition() {
    return BiflowGrpc.bindService(service);
  }

  CallThreads threads() {
    return threads;
  }

  ScheduledExecutorService timer() {
    return timer;
  }

  Calls calls() {
    return service.calls();
  }

  /** Takes no more calls, saves the running sweeps, and gives open calls a moment to end. */
  void stop(Server transport, Duration grace) {
    service.calls().stop();
    transport.shutdown();
    try {
      service.engine().get().close();
      transport.awaitTermination(grace.toMillis(), MILLISECONDS);
      transport.shutdownNow().awaitTermination(grace.toMillis(), MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      transport.shutdownNow();
      timer.shutdown();
    }
  }

  private void tidy(Optional<Duration> keepSweeps, Duration keepNetworks) {
    try {
      if (keepSweeps.isPresent()) {
        service.sweeps().expireEndedBefore(ago(keepSweeps.get()));
      }
      store.deleteNetworksUnusedSince(ago(keepNetworks));
    } catch (IOException | RuntimeException e) {
      LoggerFactory.getLogger(Backend.class).warn("cannot remove old data: {}", e.getMessage());
    }
  }

  private static Instant ago(Duration age) {
    Instant now = Instant.now();
    return age.toSeconds() < now.getEpochSecond() ? now.minus(age) : Instant.EPOCH;
  }
}
