package biflow.sweep;

import biflow.landscape.GridPoint;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.TrialSpread;
import biflow.sweep.state.SweepStatus;
import biflow.sweep.worker.Winner;
import biflow.sweep.worker.WorkResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that one sweep has done. Rounds of refinement are synchronous: the winners stay as they were
 * when the round began, and what it finds waits in {@link #refined()} until it is over.
 */
final class SweepProgress {
  private final SweepSettings settings;
  private final List<GridPoint> grid;
  private final List<TrialTally> tallies;
  private final SortedMap<Integer, Winner> winners = new TreeMap<>();
  private final SortedMap<Integer, Winner> refined = new TreeMap<>();
  private long trialsDone;
  private int roundsBegun;
  private Ranges doneInRound = Ranges.NONE;

  SweepProgress(SweepSettings settings) {
    this.settings = settings;
    grid = settings.grid();
    tallies = new ArrayList<>(Collections.nCopies(grid.size(), TrialTally.EMPTY));
  }

  SweepSettings settings() {
    return settings;
  }

  List<GridPoint> grid() {
    return grid;
  }

  TrialTally tally(int index) {
    return tallies.get(index);
  }

  SortedMap<Integer, Winner> winners() {
    return Collections.unmodifiableSortedMap(winners);
  }

  SortedMap<Integer, Winner> refined() {
    return Collections.unmodifiableSortedMap(refined);
  }

  int roundsBegun() {
    return roundsBegun;
  }

  Ranges doneInRound() {
    return doneInRound;
  }

  void recordTrials(int index, TrialTally tally, Winner best) {
    trialsDone += tally.count() - tallies.set(index, tally).count();
    winners.put(index, best);
  }

  void beginRound(Map<Integer, Winner> adopted) {
    winners.putAll(adopted);
    resumeRound(roundsBegun + 1, Ranges.NONE, Map.of());
  }

  void resumeRound(int begun, Ranges done, Map<Integer, Winner> found) {
    roundsBegun = begun;
    doneInRound = done;
    refined.clear();
    refined.putAll(found);
  }

  void recordRefinement(int index, WorkResult.Finished report) {
    doneInRound = doneInRound.plus(new Ranges.Range(index, index + 1));
    report.winner().ifPresent(winner -> refined.put(index, winner));
  }

  /** Whether the trials, or else the current round, are all in. */
  boolean isStageOver() {
    return roundsBegun == 0 ? trialsDone == trialsTotal() : doneInRound.size() == grid.size();
  }

  boolean hasRoundsLeft() {
    return roundsBegun < RefinementPlan.rounds(settings);
  }

  /** A copy of the winners, with what this round has found. */
  SortedMap<Integer, Winner> bestSoFar() {
    SortedMap<Integer, Winner> best = new TreeMap<>(winners);
    best.putAll(refined);
    return best;
  }

  SweepState runningState() {
    return roundsBegun == 0 ? SweepState.SEARCHING : SweepState.REFINING;
  }

  SweepStatus status(SweepState state, double searchSeconds, String message) {
    int done = Math.max(0, roundsBegun - 1) * grid.size() + doneInRound.size();
    int total = Math.max(roundsBegun, RefinementPlan.rounds(settings)) * grid.size();
    return new SweepStatus(state, trialsDone, trialsTotal(), done, total, searchSeconds, message);
  }

  /** These winners as results, with the spread of each point's trials. */
  Map<Integer, PointResult> results(Map<Integer, Winner> shown) {
    Map<Integer, PointResult> results = new TreeMap<>();
    shown.forEach((index, winner) -> results.put(index, result(index, winner)));
    return Collections.unmodifiableMap(results);
  }

  private PointResult result(int index, Winner winner) {
    double length = winner.score().codelength();
    TrialSpread spread =
        tally(index).count() > 0
            ? tally(index).spread()
            : new TrialSpread(0, 0, length, length, length, 0);
    return new PointResult(grid.get(index), winner.partition(), winner.score(), spread);
  }

  private long trialsTotal() {
    return (long) settings.trials() * grid.size();
  }
}
