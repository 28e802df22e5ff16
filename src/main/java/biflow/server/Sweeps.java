package biflow.server;

import static biflow.wire.InvalidFieldException.quote;

import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import biflow.heap.NetworkSize;
import biflow.heap.NoRoomException;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.network.Network;
import biflow.server.Admission.Order;
import biflow.store.Store;
import biflow.store.StoredSweep;
import biflow.sweep.EngineSettings;
import biflow.sweep.Sweep;
import biflow.sweep.SweepEngine;
import biflow.sweep.SweepJob;
import biflow.sweep.state.SweepStatus;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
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

  /** The lease lasts until the sweep's end. */
  private record Accepted(StoredSweep sweep, NetworkSize size, Lease lease, Callers callers) {}

  private final Store store;
  private final HeapAccount heap;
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
    heap = admission.engine().heap();
  }

  /** Goes on with what an earlier process left unfinished. */
  synchronized void resume() throws IOException {
    store.sweepsBefore(END_OF_TIME, 1).forEach(newest -> lastCreated = newest.createTime());
    Map<String, NetworkSize> sizes = new HashMap<>();
    List<Accepted> unfinished = new ArrayList<>();
    for (StoredSweep sweep : store.unfinishedSweeps()) {
      NetworkSize size = sizes.get(sweep.networkId());
      size = size == null ? sizeOf(sweep.networkId()) : size;
      sizes.put(sweep.networkId(), size);
      Lease lease = heap.lease(Use.STORE);
      lease.setTo(admission.bytesToHold(sweep, size));
      unfinished.add(new Accepted(sweep, size, lease, new Callers()));
    }
    // Only now is it known what the queue leaves for each to run in.
    for (Accepted accepted : unfinished) {
      WatchedJournal journal = new WatchedJournal(store.journal(accepted.sweep));
      try {
        admission.promise(
            accepted.lease,
            admission.bytesToHold(accepted.sweep, accepted.size),
            accepted.size,
            accepted.sweep.settings());
        follow(accepted, journal, submit(accepted, journal));
      } catch (NoRoomException e) {
        Sweep parked = new ParkedSweep(accepted.sweep, journal, String.valueOf(e.getMessage()));
        LOG.warn("sweep {} is {}", accepted.sweep.id(), parked.snapshot().status().message());
        follow(accepted, journal, parked);
      }
    }
  }

  /** Starts a sweep on a stored network. */
  StoredSweep start(String networkId, Order order) throws IOException {
    return start(networkId, sizeOf(networkId), Optional.empty(), order);
  }

  /** Starts a sweep on a network that is stored only if the sweep is accepted. */
  StoredSweep start(Network network, Order order) throws IOException {
    return start(network.digest(), NetworkSize.of(network), Optional.of(network), order);
  }

  private synchronized StoredSweep start(
      String networkId, NetworkSize size, Optional<Network> brought, Order order)
      throws IOException {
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
    admission.requireWithinLimits(size);
    admission.limits().require(Limit.QUEUED_SWEEPS, live.size() + 1L);
    StoredSweep sweep = newSweep(earlier.map(StoredSweep::id), networkId, order);
    Accepted accepted = new Accepted(sweep, size, heap.lease(Use.STORE), new Callers());
    try {
      long held = admission.bytesToHold(sweep, size);
      long network = brought.isPresent() ? Networks.bytesToKeep(store, brought.get()) : 0;
      admission.promise(accepted.lease, held + network, size, order.settings());
      if (earlier.isPresent()) {
        // It starts over: the adoption at its end has changed what later rounds would start from.
        store.deleteSweep(sweep.id());
      }
      if (brought.isPresent()) {
        store.putNetwork(brought.get());
      }
      if (!store.addSweep(sweep)) {
        throw Refusal.noNetwork(networkId);
      }
      accepted.lease.setTo(held);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      accepted.lease.close();
      throw e;
    }
    LOG.info(
        "sweep {} accepted: {} trials on {} nodes and {} links",
        sweep.id(),
        sweep.status().trialsTotal(),
        size.nodes(),
        size.links());
    accepted.callers.join();
    WatchedJournal journal = new WatchedJournal(store.journal(sweep));
    follow(accepted, journal, submit(accepted, journal));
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

  private StoredSweep newSweep(Optional<String> id, String networkId, Order order) {
    // Lists are paged by creation time, so no two sweeps may share one, whatever the clock does.
    Instant now = Instant.now().truncatedTo(ChronoUnit.MICROS);
    lastCreated = now.isAfter(lastCreated) ? now : lastCreated.plus(1, ChronoUnit.MICROS);
    long trials = (long) order.settings().grid().size() * order.settings().trials();
    return new StoredSweep(
        id.orElseGet(() -> HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong())),
        order.requestId(),
        networkId,
        order.settings(),
        order.annotations(),
        lastCreated,
        new SweepStatus(SweepState.QUEUED, 0, trials, 0, 0, SweepTimes.NONE, ""),
        Optional.empty());
  }

  private NetworkSize sizeOf(String networkId) throws IOException {
    return store.measureNetwork(networkId).orElseThrow(() -> Refusal.noNetwork(networkId));
  }

  private Sweep submit(Accepted accepted, WatchedJournal journal) {
    StoredSweep sweep = accepted.sweep;
    return engine
        .get()
        .submit(
            new SweepJob(
                sweep.id(),
                sweep.settings(),
                accepted.size,
                admission.bytesHeld(accepted.size, sweep.settings()),
                () -> store.loadNetwork(sweep.networkId()).orElseThrow(),
                journal));
  }

  /** Lists a sweep as live until it has ended. */
  private void follow(Accepted accepted, WatchedJournal journal, Sweep handle) {
    StoredSweep sweep = accepted.sweep;
    Callers callers = accepted.callers;
    Readers readers = new Readers(heap.lease(Use.CALL));
    LiveSweep running =
        new LiveSweep(sweep, handle, journal, callers, readers, new CompletableFuture<>());
    live.put(sweep.id(), running);
    var unused =
        handle
            .ended()
            .thenApplyAsync(last -> retire(sweep, last.status(), callers), blocking)
            .whenComplete(
                (ended, failure) -> {
                  if (!store.isInHeap()) {
                    readers.sweepEnded(
                        EngineSettings.bytesOfResults(accepted.size, sweep.settings()));
                  }
                  accepted.lease.close();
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
