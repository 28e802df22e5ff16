package biflow.client;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.landscape.GridPoint;
import biflow.landscape.PointResult;
import biflow.landscape.PointSummary;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.v1.Sweep;
import biflow.v1.SweepUpdate;
import biflow.wire.PartitionAssembler;
import biflow.wire.ResultMessages;
import biflow.wire.SettingsMessages;
import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one stream of updates into domain values. */
final class UpdateReader implements Consumer<SweepUpdate> {
  private record Arriving(PointSummary summary, PartitionAssembler partition) {}

  private final @Nullable Network network;
  private final SweepListener listener;
  private final Map<GridPoint, PointResult> results = new HashMap<>();
  private @Nullable SweepInfo status;
  private @Nullable Arriving arriving;

  /** Without a network, the stream is to hold summaries only. */
  UpdateReader(@Nullable Network network, SweepListener listener) {
    this.network = network;
    this.listener = listener;
  }

  static SweepInfo decode(Sweep sweep) {
    return decode(sweep, SettingsMessages.decode(sweep.getSettings()));
  }

  private static SweepInfo decode(Sweep sweep, SweepSettings settings) {
    return new SweepInfo(
        sweep.getId(),
        sweep.getNetworkId(),
        settings,
        Map.copyOf(sweep.getAnnotationsMap()),
        stateOf(sweep),
        sweep.getTrialsDone(),
        sweep.getTrialsTotal(),
        sweep.getRefinementsDone(),
        sweep.getRefinementsTotal(),
        new SweepTimes(
            sweep.getSearchSeconds(),
            sweep.getAssessmentSeconds(),
            sweep.hasSecondsLeft()
                ? OptionalDouble.of(sweep.getSecondsLeft())
                : OptionalDouble.empty()),
        instant(sweep.getCreateTime()),
        sweep.hasEndTime() ? Optional.of(instant(sweep.getEndTime())) : Optional.empty(),
        sweep.getMessage());
  }

  @Override
  public void accept(SweepUpdate update) {
    if (update.hasSweep()) {
      status =
          status == null ? decode(update.getSweep()) : decode(update.getSweep(), status.settings());
      if (network != null && !network.digest().equals(status.networkId())) {
        throw new BadInputException(
            "the sweep %s ran on another network; fetch that one by its id, %s"
                .formatted(status.id(), status.networkId()));
      }
      listener.onProgress(status);
    } else if (update.hasResult()) {
      addResult(update.getResult());
    } else if (update.hasPartitionPiece()) {
      addPiece(update.getPartitionPiece());
    }
  }

  SweepInfo status() {
    if (status == null) {
      throw new FailureException("the server ended a stream without the sweep's state");
    }
    return status;
  }

  List<PointResult> results() {
    return List.copyOf(results.values());
  }

  private void addResult(biflow.v1.PointResult result) {
    PointSummary summary =
        new PointSummary(
            ResultMessages.pointOf(result, status().settings()),
            ResultMessages.decode(result.getScore()),
            ResultMessages.decode(result.getSpread()),
            ResultMessages.decode(result.getConvergence()));
    listener.onImprovement(summary);
    PointResult earlier = results.get(summary.point());
    if (network != null && result.hasPartition()) {
      arriving = new Arriving(summary, new PartitionAssembler(network));
      addPiece(result.getPartition());
    } else if (earlier != null) {
      deliver(summary, earlier.partition());
    }
  }

  private void addPiece(biflow.v1.Partition piece) {
    Arriving current = arriving;
    if (current != null && current.partition().add(piece)) {
      arriving = null;
      deliver(current.summary(), shared(current.partition().build()));
    }
  }

  // Neighbouring grid points often have the same winner, which is large on a large network.
  private Partition shared(Partition partition) {
    return results.values().stream()
        .map(PointResult::partition)
        .filter(partition::equals)
        .findAny()
        .orElse(partition);
  }

  private void deliver(PointSummary summary, Partition partition) {
    PointResult result = summary.with(partition);
    results.put(result.point(), result);
    listener.onPartition(result);
  }

  private static SweepState stateOf(Sweep sweep) {
    return switch (sweep.getState()) {
      case QUEUED -> SweepState.QUEUED;
      case SEARCHING -> SweepState.SEARCHING;
      case REFINING -> SweepState.REFINING;
      case ASSESSING -> SweepState.ASSESSING;
      case COMPLETE -> SweepState.COMPLETE;
      case TIMED_OUT -> SweepState.TIMED_OUT;
      case CANCELLED -> SweepState.CANCELLED;
      case FAILED -> SweepState.FAILED;
      // A later server may know more states.
      default -> sweep.hasEndTime() ? SweepState.FAILED : SweepState.SEARCHING;
    };
  }

  private static Instant instant(Timestamp time) {
    return Instant.ofEpochSecond(time.getSeconds(), time.getNanos());
  }
}
