package biflow.server;

import akka.NotUsed;
import akka.japi.Pair;
import akka.stream.javadsl.Source;
import biflow.heap.HeapAccount.Lease;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableRanges;
import biflow.landscape.SweepState;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.store.Store;
import biflow.store.StoredResult;
import biflow.store.StoredSweep;
import biflow.sweep.state.SweepEvent;
import biflow.sweep.state.SweepSnapshot;
import biflow.v1.StableRange;
import biflow.v1.SweepUpdate;
import biflow.wire.InvalidFieldException;
import biflow.wire.PartitionPieces;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Streams a sweep's results: from the engine while it searches, and otherwise from the store, one
 * partition at a time.
 */
public final class Results {
  private static final int BYTES_PER_NODE_OF_A_PARTITION = 8;

  /** Decoding, scoring and comparing take as much memory as so many more partitions. */
  private static final long PARTITIONS_TO_COMPARE = 6;

  private final Sweeps sweeps;
  private final Networks networks;
  private final Store store;

  Results(Sweeps sweeps, Networks networks, Store store) {
    this.sweeps = sweeps;
    this.networks = networks;
    this.store = store;
  }

  Source<SweepUpdate, NotUsed> watch(String id, boolean withPartitions) throws IOException {
    Optional<LiveSweep> live = sweeps.live(id);
    StoredSweep first = live.isPresent() ? live.get().now() : sweeps.get(id);
    View view = new View(first, withPartitions);
    Source<SweepUpdate, NotUsed> state = Source.single(view.messages.state(first));
    if (live.isEmpty() || first.endTime().isPresent()) {
      return state.concatLazy(view.stored(view.wholeGrid())).concatLazy(state);
    }
    LiveSweep sweep = live.get();
    // A sweep that is queued after a restart has results which the engine has yet to load.
    boolean onlyStored =
        first.status().state() == SweepState.QUEUED && first.status().trialsDone() > 0;
    return state
        .concatLazy(view.stored(onlyStored ? view.wholeGrid() : List.of()))
        .concatLazy(sweep.handle().watch().mapConcat(event -> view.updates(sweep, event)))
        .concatLazy(Source.completionStage(sweep.ended()).map(view.messages::state));
  }

  Source<SweepUpdate, NotUsed> fetch(String id, List<Integer> asked, boolean withPartitions)
      throws IOException {
    Moment moment = moment(id);
    View view = new View(moment.sweep(), withPartitions);
    for (int index : asked) {
      if (index < 0 || index >= view.messages.gridSize()) {
        throw new InvalidFieldException(
            "grid_indexes",
            "has %s, but this sweep's grid runs from 0 to %s"
                .formatted(index, view.messages.gridSize() - 1));
      }
    }
    List<Integer> indexes = asked.isEmpty() ? view.wholeGrid() : asked;
    Map<Integer, PointResult> best = moment.inEngine();
    return Source.single(view.messages.state(moment.sweep()))
        .concatLazy(
            best.isEmpty()
                ? view.stored(indexes)
                : Source.from(indexes)
                    .mapConcat(
                        index -> {
                          PointResult result = best.get(index);
                          return result == null ? List.of() : view.result(index, result, true);
                        }));
  }

  Source<biflow.v1.Assessment, NotUsed> assessment(String id) {
    return Source.unfold(
        0,
        position -> {
          Optional<biflow.v1.Assessment> piece = store.findAssessmentPiece(id, position);
          if (piece.isEmpty() && store.findSweep(id).isEmpty()) {
            throw Refusal.noSweep(id);
          }
          return piece.map(found -> Pair.create(position + 1, found));
        });
  }

  List<StableRange> stableRanges(String id, Lease memory) throws IOException {
    Moment moment = moment(id);
    StoredSweep sweep = moment.sweep();
    long partitions =
        PARTITIONS_TO_COMPARE + (moment.inEngine().isEmpty() ? sweep.settings().grid().size() : 0);
    Network network =
        networks.load(sweep.networkId(), memory, partitions * BYTES_PER_NODE_OF_A_PARTITION);
    List<PointResult> points =
        moment.inEngine().isEmpty()
            ? load(sweep, network)
            : List.copyOf(moment.inEngine().values());
    Landscape landscape =
        new Landscape(
            network,
            sweep.settings(),
            points,
            sweep.status().searchSeconds(),
            sweep.status().state() == SweepState.COMPLETE);
    return StableRanges.of(landscape).ranges().stream()
        .map(new UpdateMessages(sweep)::range)
        .toList();
  }

  /**
   * A sweep's state and the results that go with it, unless those are to be read from the store.
   */
  private record Moment(StoredSweep sweep, Map<Integer, PointResult> inEngine) {}

  private Moment moment(String id) throws IOException {
    Optional<LiveSweep> live = sweeps.live(id);
    if (live.isEmpty()) {
      return new Moment(sweeps.get(id), Map.of());
    }
    SweepSnapshot snapshot = live.get().handle().settledSnapshot();
    return new Moment(live.get().at(snapshot.status()), snapshot.best());
  }

  private List<PointResult> load(StoredSweep sweep, Network network) throws IOException {
    List<GridPoint> grid = sweep.settings().grid();
    List<PointResult> points = new ArrayList<>();
    Map<Partition, Partition> distinct = new HashMap<>();
    for (int index = 0; index < grid.size(); index++) {
      Optional<StoredResult> result = find(sweep.id(), index, true);
      if (result.isPresent()) {
        Partition partition = result.get().partition().orElseThrow().on(network);
        points.add(
            result
                .get()
                .at(grid.get(index))
                .with(distinct.computeIfAbsent(partition, same -> same)));
      }
    }
    return points;
  }

  // A sweep that is deleted meanwhile must not pass for one with fewer results.
  private Optional<StoredResult> find(String id, int index, boolean withPartition)
      throws IOException {
    Optional<StoredResult> result = store.findResult(id, index, withPartition);
    if (result.isEmpty() && store.findSweep(id).isEmpty()) {
      throw Refusal.noSweep(id);
    }
    return result;
  }

  /** One sweep as one caller wants it. */
  private final class View {
    private final String id;
    private final UpdateMessages messages;
    private final boolean withPartitions;

    View(StoredSweep sweep, boolean withPartitions) {
      id = sweep.id();
      messages = new UpdateMessages(sweep);
      this.withPartitions = withPartitions;
    }

    List<Integer> wholeGrid() {
      return IntStream.range(0, messages.gridSize()).boxed().toList();
    }

    Source<SweepUpdate, NotUsed> stored(List<Integer> indexes) {
      return Source.from(indexes).mapConcat(this::stored);
    }

    private Iterable<SweepUpdate> stored(int index) throws IOException {
      Optional<StoredResult> found = find(id, index, withPartitions);
      if (found.isEmpty()) {
        return List.of();
      }
      StoredResult result = found.get();
      return messages.result(
          index,
          result.at(messages.point(index)),
          result.partition().isEmpty()
              ? Collections.emptyIterator()
              : new PartitionPieces(
                  result.partition().get().moduleOfNode(),
                  result.partition().get().parentOfModule()));
    }

    /** The final state is left out: it is sent from the store, which adds the time. */
    Iterable<SweepUpdate> updates(LiveSweep sweep, SweepEvent event) {
      if (event instanceof SweepEvent.Best best) {
        return result(best.index(), best.result(), best.newPartition());
      }
      return event instanceof SweepEvent.Progress progress && !progress.status().state().hasEnded()
          ? List.of(messages.state(sweep.at(progress.status())))
          : List.of();
    }

    Iterable<SweepUpdate> result(int index, PointResult result, boolean newPartition) {
      return messages.result(
          index,
          result.summary(),
          withPartitions && newPartition
              ? new PartitionPieces(result.partition())
              : Collections.emptyIterator());
    }
  }
}
