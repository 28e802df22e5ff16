package biflow.server;

import biflow.landscape.GridPoint;
import biflow.landscape.PointSummary;
import biflow.landscape.StableRange;
import biflow.landscape.Trust;
import biflow.store.StoredSweep;
import biflow.sweep.state.SweepStatus;
import biflow.v1.PointResult;
import biflow.v1.Sweep;
import biflow.v1.SweepUpdate;
import biflow.wire.ResultMessages;
import biflow.wire.SettingsMessages;
import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;

/** Maps what only the server sends: a sweep's state, its results and its stable ranges. */
final class UpdateMessages {
  private final biflow.v1.SweepSettings settings;
  private final List<GridPoint> grid;

  /** Makes the messages of one sweep. */
  UpdateMessages(StoredSweep sweep) {
    settings = SettingsMessages.encode(sweep.settings());
    grid = sweep.settings().grid();
  }

  static Sweep of(StoredSweep sweep) {
    return new UpdateMessages(sweep).sweep(sweep);
  }

  GridPoint point(int index) {
    return grid.get(index);
  }

  int gridSize() {
    return grid.size();
  }

  SweepUpdate state(StoredSweep sweep) {
    return SweepUpdate.newBuilder().setSweep(sweep(sweep)).build();
  }

  /** One result: a single message, or several made on demand if its partition needs them. */
  Iterable<SweepUpdate> result(
      int index, PointSummary summary, Iterator<biflow.v1.Partition> pieces) {
    GridPoint point = summary.point();
    PointResult.Builder result =
        PointResult.newBuilder()
            .setGridIndex(index)
            .setMode(SettingsMessages.encode(point.mode()))
            .setInformation(point.memory().information())
            .setAlpha(point.memory().alpha())
            .setScore(ResultMessages.encode(summary.score()))
            .setSpread(ResultMessages.encode(summary.spread()))
            .setConvergence(ResultMessages.encode(summary.convergence()))
            .setTrust(trust(Trust.of(summary)));
    return () ->
        new Iterator<>() {
          private boolean begun;

          @Override
          public boolean hasNext() {
            return !begun || pieces.hasNext();
          }

          @Override
          public SweepUpdate next() {
            if (begun) {
              return SweepUpdate.newBuilder().setPartitionPiece(pieces.next()).build();
            }
            begun = true;
            PointResult.Builder first =
                pieces.hasNext() ? result.clone().setPartition(pieces.next()) : result;
            return SweepUpdate.newBuilder().setResult(first).build();
          }
        };
  }

  biflow.v1.StableRange range(StableRange range) {
    var message =
        biflow.v1.StableRange.newBuilder()
            .setMode(SettingsMessages.encode(range.mode()))
            .setFromInformation(range.from().information())
            .setToInformation(range.to().information())
            .setFromAlpha(range.from().alpha())
            .setToAlpha(range.to().alpha())
            .setGridIndex(grid.indexOf(range.winner().point()))
            .setGroup(range.group());
    range.similarityToPrevious().ifPresent(message::setSimilarityToPrevious);
    return message.build();
  }

  private Sweep sweep(StoredSweep sweep) {
    SweepStatus status = sweep.status();
    Sweep.Builder message =
        Sweep.newBuilder()
            .setId(sweep.id())
            .setNetworkId(sweep.networkId())
            .setSettings(settings)
            .putAllAnnotations(sweep.annotations())
            .setState(Sweep.State.valueOf(status.state().name()))
            .setMessage(status.message())
            .setTrialsDone(status.trialsDone())
            .setTrialsTotal(status.trialsTotal())
            .setRefinementsDone(status.refinementsDone())
            .setRefinementsTotal(status.refinementsTotal())
            .setSearchSeconds(status.searchSeconds())
            .setAssessmentSeconds(status.times().assessment())
            .setCreateTime(timestamp(sweep.createTime()));
    status.times().left().ifPresent(message::setSecondsLeft);
    sweep.endTime().map(UpdateMessages::timestamp).ifPresent(message::setEndTime);
    return message.build();
  }

  private static biflow.v1.Trust trust(Trust trust) {
    return biflow.v1.Trust.newBuilder()
        .setVerdict(
            switch (trust.verdict()) {
              case REPEATED -> biflow.v1.Trust.Verdict.REPEATED;
              case SETTLED -> biflow.v1.Trust.Verdict.SETTLED;
              case TOO_FEW_TRIALS -> biflow.v1.Trust.Verdict.TOO_FEW_TRIALS;
              case UNSETTLED -> biflow.v1.Trust.Verdict.UNSETTLED;
            })
        .setAdvice(biflow.v1.Trust.Advice.valueOf(trust.advice().name()))
        .setMoreTrialsAdvised(trust.moreTrialsAdvised())
        .setExplanation(trust.explanation())
        .setRefinementGain(trust.refinementGain())
        .setLikelyGain(trust.likelyGain())
        .build();
  }

  private static Timestamp timestamp(Instant time) {
    return Timestamp.newBuilder()
        .setSeconds(time.getEpochSecond())
        .setNanos(time.getNano())
        .build();
  }
}
