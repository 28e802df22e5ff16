package biflow.sweep;

import biflow.landscape.Convergence;
import biflow.landscape.GridPoint;
import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.landscape.SweepTimes;
import biflow.landscape.TrialSpread;
import biflow.sweep.state.SweepStatus;
import biflow.sweep.worker.Winner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that one sweep has done. Steps of refinement are synchronous: the winners stay as they were
 * when the step began, and what it finds waits in {@link #refined()} until it is over. Likewise a
 * trial that beats a winner waits among the {@link #challengers()} until the plan lets it in.
 */
final class SweepProgress {
  private final SweepSettings settings;
  private final List<GridPoint> grid;
  private final RefinementPlan plan;
  private final List<TrialTally> tallies;
  private final List<Convergence> convergence;
  private final SortedMap<Integer, Winner> winners = new TreeMap<>();
  private final SortedMap<Integer, Winner> challengers = new TreeMap<>();
  private final SortedMap<Integer, Winner> refined = new TreeMap<>();
  private final Set<Integer> leftInStep = new TreeSet<>();
  private final AssessmentProgress assessment = new AssessmentProgress();
  private long trialsDone;
  private int seededPoints;
  private int refinementsDone;
  private Optional<SweepState> searchEnd = Optional.empty();

  /** The winners to exchange between the grid points, and the points to refine after that. */
  record Step(SortedMap<Integer, Winner> winners, List<Integer> points) {}

  SweepProgress(SweepSettings settings) {
    this.settings = settings;
    grid = settings.grid();
    plan = new RefinementPlan(settings);
    tallies = new ArrayList<>(Collections.nCopies(grid.size(), TrialTally.EMPTY));
    convergence = new ArrayList<>(Collections.nCopies(grid.size(), Convergence.UNREFINED));
  }

  SweepSettings settings() {
    return settings;
  }

  List<GridPoint> grid() {
    return grid;
  }

  RefinementPlan plan() {
    return plan;
  }

  TrialTally tally(int index) {
    return tallies.get(index);
  }

  /** Empty until the seed trials are in, and complete from then on. */
  SortedMap<Integer, Winner> winners() {
    return Collections.unmodifiableSortedMap(winners);
  }

  SortedMap<Integer, Winner> challengers() {
    return Collections.unmodifiableSortedMap(challengers);
  }

  SortedMap<Integer, Winner> refined() {
    return Collections.unmodifiableSortedMap(refined);
  }

  Set<Integer> leftInStep() {
    return Collections.unmodifiableSet(leftInStep);
  }

  AssessmentProgress assessment() {
    return assessment;
  }

  /** How the search ended, once the assessment has begun. */
  Optional<SweepState> searchEnd() {
    return searchEnd;
  }

  Convergence convergence(int index) {
    return convergence.get(index);
  }

  /** The trials at each point that may be handed out by now. */
  int openTrials() {
    return winners.isEmpty() ? plan.seedTrials() : settings.trials();
  }

  long trialsLeft() {
    return (long) settings.trials() * grid.size() - trialsDone;
  }

  int refinementsLeft() {
    return Math.max(0, plan.mostRefinements() - refinementsDone);
  }

  /** Takes a point's tally, and its best trial if that is new. */
  void recordTrials(int index, TrialTally tally, Optional<Winner> best) {
    int before = tallies.set(index, tally).count();
    trialsDone += tally.count() - before;
    seededPoints += before < plan.seedTrials() && tally.count() >= plan.seedTrials() ? 1 : 0;
    best.ifPresent(trial -> challengers.put(index, trial));
    dropIfBeaten(index);
  }

  void recordRefinement(int index, Optional<Winner> shorter) {
    double before = Objects.requireNonNull(winners.get(index)).score().codelength();
    double gain = shorter.map(found -> before - found.score().codelength()).orElse(0.0);
    setConvergence(index, new Convergence(convergence.get(index).rounds() + 1, gain));
    shorter.ifPresent(found -> refined.put(index, found));
    leftInStep.remove(index);
  }

  void setConvergence(int index, Convergence reached) {
    refinementsDone += reached.rounds() - convergence.set(index, reached).rounds();
  }

  /**
   * What comes next, or nothing while it waits for work that is out. A step without points only
   * exchanges winners: it shows the opening's last findings while the trials go on.
   */
  Optional<Step> nextStep() {
    if (seededPoints < grid.size() || !leftInStep.isEmpty()) {
      return Optional.empty();
    }
    boolean hasNews = winners.isEmpty() || !refined.isEmpty();
    List<Integer> opening = plan.openingStep(convergence);
    if (hasNews || !opening.isEmpty()) {
      return Optional.of(
          new Step(merged(winners.isEmpty() ? challengers : winners, refined), opening));
    }
    return trialsLeft() > 0
        ? Optional.empty()
        : Optional.of(new Step(bestSoFar(), plan.closingStep(convergence)));
  }

  boolean isSearchOver() {
    return trialsLeft() == 0
        && leftInStep.isEmpty()
        && plan.openingStep(convergence).isEmpty()
        && plan.closingStep(convergence).isEmpty();
  }

  void beginStep(Map<Integer, Winner> adopted, Collection<Integer> points) {
    resumeStep(adopted, points, Map.of());
  }

  void resumeStep(
      Map<Integer, Winner> adopted, Collection<Integer> left, Map<Integer, Winner> found) {
    winners.putAll(adopted);
    adopted.keySet().forEach(this::dropIfBeaten);
    refined.clear();
    refined.putAll(found);
    leftInStep.clear();
    leftInStep.addAll(left);
  }

  /** The winners are final from here on. */
  void beginAssessment(Map<Integer, Winner> last, SweepState howSearchEnded) {
    beginStep(last, List.of());
    challengers.clear();
    searchEnd = Optional.of(howSearchEnded);
  }

  /** What watchers see: the winners, or until there are any, the best trials. */
  SortedMap<Integer, Winner> shown() {
    return winners.isEmpty() ? challengers() : winners();
  }

  /** A copy of the winners, with everything shorter that has been found since. */
  SortedMap<Integer, Winner> bestSoFar() {
    return merged(merged(winners, refined), challengers);
  }

  SweepState runningState() {
    if (searchEnd.isPresent()) {
      return SweepState.ASSESSING;
    }
    return trialsLeft() > 0 || winners.isEmpty() ? SweepState.SEARCHING : SweepState.REFINING;
  }

  SweepStatus status(SweepState state, SweepTimes times, String message) {
    int refinements = refinementsDone + (isSearchOver() ? 0 : refinementsLeft());
    return new SweepStatus(
        state, trialsDone, trialsDone + trialsLeft(), refinementsDone, refinements, times, message);
  }

  /** These winners as results, with how each point's search has fared. */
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
    return new PointResult(
        grid.get(index), winner.partition(), winner.score(), spread, convergence.get(index));
  }

  // Winners only get shorter, so a trial that does not beat one now never will.
  private void dropIfBeaten(int index) {
    Winner winner = winners.get(index);
    Winner challenger = challengers.get(index);
    if (winner != null && challenger != null && !challenger.beats(winner)) {
      challengers.remove(index);
    }
  }

  private static SortedMap<Integer, Winner> merged(
      SortedMap<Integer, Winner> incumbents, Map<Integer, Winner> others) {
    SortedMap<Integer, Winner> best = new TreeMap<>(incumbents);
    others.forEach(
        (index, other) -> best.merge(index, other, (old, found) -> found.beats(old) ? found : old));
    return best;
  }
}
