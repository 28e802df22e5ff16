package biflow.store;

import biflow.heap.NetworkSize;
import biflow.network.Network;
import biflow.sweep.state.SweepJournal;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Where a service keeps its networks, sweeps and results. Safe for any thread. Each change happens
 * whole or not at all, and a store on disk has synced it before the call returns.
 */
public interface Store extends AutoCloseable {
  /** Whether what is stored takes room in the heap. The caller checks for that room beforehand. */
  boolean isInHeap();

  /** Stores a network under its digest unless it is there, and marks it as used now. */
  void putNetwork(Network network) throws IOException;

  Optional<StoredNetwork> findNetwork(String id) throws IOException;

  /** May take a pass over the stored names, but holds none of them. */
  Optional<NetworkSize> measureNetwork(String id) throws IOException;

  Optional<Network> loadNetwork(String id) throws IOException;

  /** Removes a network unless it has sweeps, and says whether it did. */
  boolean deleteNetwork(String id) throws IOException;

  /** Removes the networks that have no sweep and were last used before a time. */
  void deleteNetworksUnusedSince(Instant time) throws IOException;

  /** Adds a sweep and marks its network as used. False if that network is not stored. */
  boolean addSweep(StoredSweep sweep) throws IOException;

  Optional<StoredSweep> findSweep(String id) throws IOException;

  Optional<StoredSweep> findSweepByRequest(String requestId) throws IOException;

  /** At most this many of the sweeps created before a time, newest first. */
  List<StoredSweep> sweepsBefore(Instant time, int count) throws IOException;

  /** The sweeps that have not ended, oldest first. */
  List<StoredSweep> unfinishedSweeps() throws IOException;

  /** The ids of the sweeps that ended before a time. */
  List<String> sweepsEndedBefore(Instant time) throws IOException;

  /** Removes a sweep with its results, and says whether there was one. */
  boolean deleteSweep(String id) throws IOException;

  /** Where the engine saves a stored sweep. Keep one for each sweep, as it skips what it wrote. */
  SweepJournal journal(StoredSweep sweep);

  /** The last saved best at one grid point. */
  Optional<StoredResult> findResult(String sweepId, int gridIndex, boolean withPartition)
      throws IOException;

  /** A piece of a finished assessment, counted from 0; empty past the last. */
  Optional<biflow.v1.Assessment> findAssessmentPiece(String sweepId, int position)
      throws IOException;

  @Override
  void close();
}
