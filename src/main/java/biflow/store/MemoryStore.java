package biflow.store;

import biflow.landscape.SweepState;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepJournal;
import biflow.wire.AssessmentMessages;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A store that lasts as long as the process. It shares its values and copies none. */
public final class MemoryStore implements Store {
  private record UsedNetwork(Network network, Instant usedAt) {}

  private final Map<String, UsedNetwork> networks = new HashMap<>();
  private final Map<String, StoredSweep> sweeps = new LinkedHashMap<>();
  private final Map<String, Checkpoint> checkpoints = new HashMap<>();
  private final Map<String, List<biflow.v1.Assessment>> assessments = new HashMap<>();

  @Override
  public synchronized void putNetwork(Network network) {
    Network kept = loadNetwork(network.digest()).orElse(network);
    networks.put(network.digest(), new UsedNetwork(kept, Instant.now()));
  }

  @Override
  public Optional<StoredNetwork> findNetwork(String id) {
    return loadNetwork(id).map(StoredNetwork::of);
  }

  @Override
  public synchronized Optional<Network> loadNetwork(String id) {
    return Optional.ofNullable(networks.get(id)).map(UsedNetwork::network);
  }

  @Override
  public synchronized boolean deleteNetwork(String id) {
    return !hasSweeps(id) && networks.remove(id) != null;
  }

  @Override
  public synchronized void deleteNetworksUnusedSince(Instant time) {
    networks
        .values()
        .removeIf(used -> used.usedAt().isBefore(time) && !hasSweeps(used.network().digest()));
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
    return sweeps.remove(id) != null;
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
        }
      }

      @Override
      public void endUnloaded(SweepState state, String message) {
        synchronized (MemoryStore.this) {
          sweeps.computeIfPresent(sweep.id(), (id, last) -> last.in(state, message));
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
    networks.clear();
    sweeps.clear();
    checkpoints.clear();
    assessments.clear();
  }

  synchronized Optional<Checkpoint> lastCheckpoint(String sweepId) {
    return Optional.ofNullable(checkpoints.get(sweepId));
  }

  private boolean hasSweeps(String networkId) {
    return sweeps.values().stream().anyMatch(sweep -> sweep.networkId().equals(networkId));
  }
}
