package biflow.server;

import static biflow.wire.InvalidFieldException.quote;

import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.server.Admission.Order;
import biflow.store.Store;
import biflow.store.StoredNetwork;
import biflow.store.StoredSweep;
import biflow.sweep.Sweep;
import biflow.sweep.SweepEngine;
import biflow.sweep.SweepJob;
import biflow.sweep.SweepTooLargeException;
import biflow.sweep.state.SweepStatus;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * All sweeps, from their start to their removal. Every one is in the store. Those that have not
 * ended are also in the engine, which is ahead of the store by the work since the last checkpoint.
 */
final class Sweeps {
  /** Later than any sweep's creation. */
  static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

  private static final Logger LOG = LoggerFactory.getLogger(Sweeps.class);

  private final Store store;
  private final Supplier<SweepEngine> engine;
  private final Admission admission;
  private final Executor blocking;
  private final Map<String, LiveSweep> live = new ConcurrentHashMap<>();
  private Instant lastCreated = Instant.EPOCH;

  Sweeps(Store store, Supplier<SweepEngine> engine, Admission admission, Executor blocking) {
    this.store = store;
    this.engine = engine;
    this.admission = admission;
    this.blocking = blocking;
  }

  /** Goes on with what an earlier process left unfinished. */
  synchronized void resume() throws IOException {
    store.sweepsBefore(END_OF_TIME, 1).forEach(newest -> lastCreated = newest.createTime());
    for (StoredSweep sweep : store.unfinishedSweeps()) {
      submit(sweep, store.findNetwork(sweep.networkId()).orElseThrow(), new Callers());
    }
  }

  synchronized StoredSweep start(String networkId, Order order) throws IOException {
    Optional<StoredSweep> earlier =
        order.requestId().isEmpty()
            ? Optional.empty()
            : store.findSweepByRequest(order.requestId());
    if (earlier.isPresent()) {
      requireSame(earlier.get(), networkId, order);
      StoredSweep same = rejoin(earlier.get().id());
      if (!same.status().message().equals(Callers.HUNG_UP)) {
        return same;
      }
    }
    StoredNetwork network =
        store.findNetwork(networkId).orElseThrow(() -> Refusal.noNetwork(networkId));
    admission.requireRoom(network.nodes(), network.links(), order.settings());
    admission.limits().require(Limit.QUEUED_SWEEPS, live.size() + 1L);
    String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    if (earlier.isPresent()) {
      // It starts over: the adoption at its end has changed what later rounds would start from.
      id = earlier.get().id();
      store.deleteSweep(id);
    }
    StoredSweep sweep = newSweep(id, networkId, order);
    if (!store.addSweep(sweep)) {
      throw Refusal.noNetwork(networkId);
    }
    LOG.info(
        "sweep {} accepted: {} trials on {} nodes and {} links",
        sweep.id(),
        sweep.status().trialsTotal(),
        network.nodes(),
        network.links());
    Callers callers = new Callers();
    callers.join();
    submit(sweep, network, callers);
    return sweep;
  }

  StoredSweep get(String id) throws IOException {
    LiveSweep running = live.get(id);
    return running == null ? stored(id) : running.now();
  }

  /** Empty for a sweep that has ended. */
  Optional<LiveSweep> live(String id) throws IOException {
    LiveSweep running = live.get(id);
    if (running == null && stored(id).endTime().isEmpty()) {
      // It is stored but still on its way to the engine, under this lock.
      synchronized (this) {
        running = live.get(id);
      }
    }
    return Optional.ofNullable(running);
  }

  /** At most this many of the sweeps created before a time, newest first. */
  List<StoredSweep> before(Instant time, int count) throws IOException {
    return store.sweepsBefore(time, count).stream()
        .map(sweep -> Optional.ofNullable(live.get(sweep.id())).map(LiveSweep::now).orElse(sweep))
        .toList();
  }

  StoredSweep cancel(String id) throws IOException {
    Optional<LiveSweep> running = live(id);
    if (running.isEmpty()) {
      return stored(id);
    }
    LiveSweep sweep = running.get();
    sweep.handle().cancel();
    while (true) {
      Optional<StoredSweep> ended =
          sweep
              .ended()
              .thenApply(Optional::of)
              .completeOnTimeout(Optional.empty(), 2, TimeUnit.SECONDS)
              .join();
      if (ended.isPresent()) {
        return ended.get();
      }
      sweep.journal().requireWritable();
    }
  }

  void delete(String id) throws IOException {
    cancel(id);
    if (store.deleteSweep(id)) {
      live.remove(id);
      LOG.info("sweep {} deleted", id);
    }
  }

  void expireEndedBefore(Instant time) throws IOException {
    for (String id : store.sweepsEndedBefore(time)) {
      if (!live.containsKey(id) && store.deleteSweep(id)) {
        LOG.info("sweep {} expired", id);
      }
    }
  }

  private StoredSweep stored(String id) throws IOException {
    return store.findSweep(id).orElseThrow(() -> Refusal.noSweep(id));
  }

  /** A sweep as a repeat of its start finds it, after its end if that is under way. */
  private StoredSweep rejoin(String id) throws IOException {
    LiveSweep running = live.get(id);
    return running == null || running.callers().join() ? get(id) : cancel(id);
  }

  private static void requireSame(StoredSweep earlier, String networkId, Order order) {
    if (!earlier.networkId().equals(networkId)
        || !earlier.settings().equals(order.settings())
        || !earlier.annotations().equals(order.annotations())) {
      throw Refusal.REQUEST_ID_REUSED.error(
          "request_id %s started the sweep %s from a different request; give each its own id"
              .formatted(quote(order.requestId()), earlier.id()),
          Map.of("field", "request_id", "sweep_id", earlier.id()));
    }
  }

  private StoredSweep newSweep(String id, String networkId, Order order) {
    // Lists are paged by creation time, so no two sweeps may share one, whatever the clock does.
    Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
    lastCreated = now.isAfter(lastCreated) ? now : lastCreated.plus(1, ChronoUnit.MICROS);
    long trials = (long) order.settings().grid().size() * order.settings().trials();
    return new StoredSweep(
        id,
        order.requestId(),
        networkId,
        order.settings(),
        order.annotations(),
        lastCreated,
        new SweepStatus(SweepState.QUEUED, 0, trials, 0, 0, SweepTimes.NONE, ""),
        Optional.empty());
  }

  private void submit(StoredSweep sweep, StoredNetwork network, Callers callers) {
    WatchedJournal journal = new WatchedJournal(store.journal(sweep));
    Sweep handle;
    try {
      handle =
          engine
              .get()
              .submit(
                  new SweepJob(
                      sweep.id(),
                      sweep.settings(),
                      network.nodes(),
                      network.links(),
                      () -> store.loadNetwork(network.id()).orElseThrow(),
                      journal));
    } catch (SweepTooLargeException e) {
      handle = new ParkedSweep(sweep, journal, String.valueOf(e.getMessage()));
      LOG.warn("sweep {} is {}", sweep.id(), handle.snapshot().status().message());
    }
    LiveSweep running = new LiveSweep(sweep, handle, journal, callers, new CompletableFuture<>());
    live.put(sweep.id(), running);
    var unused =
        handle
            .ended()
            .thenApplyAsync(last -> retire(sweep, last.status(), callers), blocking)
            .whenComplete(
                (ended, failure) -> {
                  if (failure == null) {
                    running.ended().complete(ended);
                  } else {
                    running.ended().completeExceptionally(failure);
                  }
                });
  }

  private StoredSweep retire(StoredSweep sweep, SweepStatus last, Callers callers) {
    LOG.info(
        "sweep {} ended {} after {} trials and {} s{}",
        sweep.id(),
        last.state(),
        last.trialsDone(),
        Math.round(last.searchSeconds()),
        last.message().isEmpty() ? "" : ": " + last.message());
    try {
      if (last.state() == SweepState.CANCELLED && callers.areGone()) {
        store.journal(sweep).endUnloaded(last.state(), Callers.HUNG_UP);
      } else if (stored(sweep.id()).endTime().isEmpty()) {
        // The engine could not save its last checkpoint.
        store.journal(sweep).endUnloaded(last.state(), last.message());
      }
      StoredSweep ended = stored(sweep.id());
      live.remove(sweep.id());
      return ended;
    } catch (IOException e) {
      LOG.warn("sweep {} will go on after a restart: {}", sweep.id(), e.getMessage());
      return sweep.at(last);
    }
  }
}
