package biflow.store;

import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import biflow.heap.NetworkSize;
import biflow.landscape.PointResult;
import biflow.landscape.SweepState;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import biflow.wire.AssessmentMessages;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A store that lasts as long as the process. It shares its values and copies none. It enters its
 * networks and ended sweeps in the account; other sweeps are in it already.
 */
public final class MemoryStore implements Store {
  private static final int BYTES_PER_RESULT = 640;
  private static final int BYTES_PER_MODULE_SUMMARY = 200;

  /** A network is spent from the deletion of its last sweep until it is used again. */
  private record UsedNetwork(Network network, Instant usedAt, boolean spent, Lease memory) {}

  private final HeapAccount heap;
  private final Map<String, Lease> endedSweeps = new HashMap<>();
  private final Map<String, UsedNetwork> networks = new HashMap<>();
  private final Map<String, StoredSweep> sweeps = new LinkedHashMap<>();
  private final Map<String, Checkpoint> checkpoints = new HashMap<>();
  private final Map<String, List<biflow.v1.Assessment>> assessments = new HashMap<>();

  public MemoryStore(HeapAccount heap) {
    this.heap = heap;
    heap.whenShort(() -> deleteNetworks(UsedNetwork::spent));
  }

  @Override
  public boolean isInHeap() {
    return true;
  }

  @Override
  public synchronized void putNetwork(Network network) {
    UsedNetwork known = networks.get(network.digest());
    Lease memory = known == null ? heap.lease(Use.STORE) : known.memory;
    memory.setTo(NetworkSize.of(network).bytes());
    Network kept = known == null ? network : known.network;
    networks.put(network.digest(), new UsedNetwork(kept, Instant.now(), false, memory));
  }

  @Override
  public Optional<StoredNetwork> findNetwork(String id) {
    return loadNetwork(id).map(StoredNetwork::of);
  }

  @Override
  public Optional<NetworkSize> measureNetwork(String id) {
    return loadNetwork(id).map(NetworkSize::of);
  }

  @Override
  public synchronized Optional<Network> loadNetwork(String id) {
    return Optional.ofNullable(networks.get(id)).map(UsedNetwork::network);
  }

  @Override
  public synchronized boolean deleteNetwork(String id) {
    return deleteNetworks(used -> used.network.digest().equals(id));
  }

  @Override
  public synchronized void deleteNetworksUnusedSince(Instant time) {
    deleteNetworks(used -> used.usedAt.isBefore(time));
  }

  @Override
  public synchronized boolean addSweep(StoredSweep sweep) {
    Optional<Network> network = loadNetwork(sweep.networkId());
    if (network.isEmpty()) {
      return false;
    }
    putNetwork(network.get());
    sweeps.put(sweep.id(), sweep);
    return true;
  }

  @Override
  public synchronized Optional<StoredSweep> findSweep(String id) {
    return Optional.ofNullable(sweeps.get(id));
  }

  @Override
  public synchronized Optional<StoredSweep> findSweepByRequest(String requestId) {
    return sweeps.values().stream().filter(sweep -> sweep.requestId().equals(requestId)).findAny();
  }

  @Override
  public synchronized List<StoredSweep> sweepsBefore(Instant time, int count) {
    return sweeps.values().stream()
        .filter(sweep -> sweep.createTime().isBefore(time))
        .sorted(Comparator.comparing(StoredSweep::createTime).reversed())
        .limit(count)
        .toList();
  }

  @Override
  public synchronized List<StoredSweep> unfinishedSweeps() {
    return sweeps.values().stream().filter(sweep -> sweep.endTime().isEmpty()).toList();
  }

  @Override
  public synchronized List<String> sweepsEndedBefore(Instant time) {
    return sweeps.values().stream()
        .filter(sweep -> sweep.endTime().filter(time::isAfter).isPresent())
        .map(StoredSweep::id)
        .toList();
  }

  @Override
  public synchronized boolean deleteSweep(String id) {
    checkpoints.remove(id);
    assessments.remove(id);
    Optional.ofNullable(endedSweeps.remove(id)).ifPresent(Lease::close);
    StoredSweep deleted = sweeps.remove(id);
    if (deleted != null && !hasSweeps(deleted.networkId())) {
      networks.computeIfPresent(
          deleted.networkId(),
          (key, used) -> new UsedNetwork(used.network, used.usedAt, true, used.memory));
    }
    return deleted != null;
  }

  @Override
  public SweepJournal journal(StoredSweep sweep) {
    return new SweepJournal() {
      @Override
      public Optional<Checkpoint> restore(Network network) {
        return lastCheckpoint(sweep.id());
      }

      @Override
      public void save(Checkpoint checkpoint) {
        var pieces = checkpoint.assessment().map(AssessmentMessages::encode);
        synchronized (MemoryStore.this) {
          pieces.ifPresent(encoded -> assessments.put(sweep.id(), encoded));
          checkpoints.put(sweep.id(), checkpoint.withoutAssessment());
          sweeps.put(sweep.id(), sweep.at(checkpoint.status()));
          enterIfEnded(sweep.id());
        }
      }

      @Override
      public void endUnloaded(SweepState state, String message) {
        synchronized (MemoryStore.this) {
          sweeps.computeIfPresent(sweep.id(), (id, last) -> last.in(state, message));
          enterIfEnded(sweep.id());
        }
      }
    };
  }

  @Override
  public Optional<StoredResult> findResult(String sweepId, int gridIndex, boolean withPartition) {
    return lastCheckpoint(sweepId)
        .map(checkpoint -> checkpoint.best().get(gridIndex))
        .map(
            best ->
                new StoredResult(
                    best.score(),
                    best.spread(),
                    best.convergence(),
                    withPartition
                        ? Optional.of(StoredPartition.of(best.partition()))
                        : Optional.empty()));
  }

  @Override
  public synchronized Optional<biflow.v1.Assessment> findAssessmentPiece(
      String sweepId, int position) {
    return assessments.getOrDefault(sweepId, List.of()).stream().skip(position).findFirst();
  }

  @Override
  public synchronized void close() {
    sweeps.clear();
    deleteNetworks(used -> true);
    endedSweeps.values().forEach(Lease::close);
    endedSweeps.clear();
    checkpoints.clear();
    assessments.clear();
  }

  synchronized Optional<Checkpoint> lastCheckpoint(String sweepId) {
    return Optional.ofNullable(checkpoints.get(sweepId));
  }

  private void enterIfEnded(String id) {
    StoredSweep sweep = sweeps.get(id);
    if (sweep == null || sweep.endTime().isEmpty()) {
      return;
    }
    Set<Partition> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
    long bytes = sweep.heapBytes();
    for (PointResult best : lastCheckpoint(id).map(Checkpoint::best).orElse(Map.of()).values()) {
      Partition partition = best.partition();
      bytes += BYTES_PER_RESULT;
      bytes +=
          distinct.add(partition) ? 4L * partition.nodeCount() + 16L * partition.moduleCount() : 0;
    }
    for (biflow.v1.Assessment piece : assessments.getOrDefault(id, List.of())) {
      bytes +=
          2L * piece.getSerializedSize()
              + (long) BYTES_PER_MODULE_SUMMARY * piece.getModulesCount();
    }
    endedSweeps.computeIfAbsent(id, first -> heap.lease(Use.STORE)).setTo(bytes);
  }

  /** Spares those that have sweeps, and says whether any went. */
  private synchronized boolean deleteNetworks(Predicate<UsedNetwork> unwanted) {
    List<UsedNetwork> deleted =
        networks.values().stream()
            .filter(unwanted)
            .filter(used -> !hasSweeps(used.network.digest()))
            .toList();
    for (UsedNetwork used : deleted) {
      networks.remove(used.network.digest());
      used.memory.close();
    }
    return !deleted.isEmpty();
  }

  private boolean hasSweeps(String networkId) {
    return sweeps.values().stream().anyMatch(sweep -> sweep.networkId().equals(networkId));
  }
}
