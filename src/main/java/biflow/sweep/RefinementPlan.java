package biflow.sweep;

import biflow.landscape.Convergence;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The order of a sweep's search. It follows from the settings and the results alone, never from the
 * workers or the clock.
 *
 * <ol>
 *   <li>Seed trials give every grid point a first winner.
 *   <li>The opening refines the points that still gain most. A step takes no two neighbours, so
 *       that what one finds is a start for the other. Free workers run the other trials meanwhile.
 *   <li>Once all trials are in, their best join the winners, and the closing gives every point the
 *       rest of its rounds.
 * </ol>
 *
 * Each step adds a round to some point, and no point passes {@link #mostRounds}, so the plan ends.
 */
final class RefinementPlan {
  // A round costs about three trials, so refinement adds about a fifth to a long sweep.
  private static final int TRIALS_FOR_A_ROUND = 16;
  private static final int MOST_USUAL_ROUNDS = 50;

  /** A quick sweep's work, in rounds of the whole grid. */
  private static final int QUICK_ROUNDS = 3;

  /** The most work of any other opening. With the default trials, about a fifth of the sweep. */
  private static final int OPENING_ROUNDS = 5;

  /** A narrow grid has few neighbours to learn from, and can afford more rounds. */
  private static final int LEAST_QUICK_REFINEMENTS = 24;

  private static final int MOST_QUICK_ROUNDS = 8;

  /** In bits. A quick sweep leaves a point alone when a round is likely to gain less. */
  private static final double LITTLE_GAIN = 2e-4;

  private final int points;
  private final int memories;
  private final boolean endsWithOpening;
  private final int mostRounds;
  private final int mostOpeningRounds;
  private final long openingRefinements;
  private final int seedTrials;

  RefinementPlan(SweepSettings settings) {
    memories = settings.memories().size();
    points = memories * settings.modes().size();
    endsWithOpening = settings.quick() && settings.refinementRounds().isEmpty();
    if (endsWithOpening) {
      mostRounds = MOST_QUICK_ROUNDS;
      mostOpeningRounds = mostRounds;
      openingRefinements = Math.max(LEAST_QUICK_REFINEMENTS, (long) QUICK_ROUNDS * points);
    } else {
      int usual = Math.min(MOST_USUAL_ROUNDS, 1 + settings.trials() / TRIALS_FOR_A_ROUND);
      mostRounds = settings.independent() ? 0 : settings.refinementRounds().orElse(usual);
      // Every point keeps a round for the best of its trials.
      mostOpeningRounds = Math.max(0, mostRounds - 1);
      openingRefinements = (long) Math.min(OPENING_ROUNDS, 3 * mostRounds / 4) * points;
    }
    seedTrials = settings.quick() || openingRefinements == 0 ? settings.trials() : 1;
  }

  /** The trials at each point that the first refinement waits for. */
  int seedTrials() {
    return seedTrials;
  }

  /** The refinements of the whole sweep. A quick one may end with fewer. */
  int mostRefinements() {
    long all = (long) mostRounds * points;
    return (int) (endsWithOpening ? Math.min(all, openingRefinements) : all);
  }

  /** The points to refine next, in the opening; none once that is over. */
  List<Integer> openingStep(List<Convergence> state) {
    long left = openingRefinements - state.stream().mapToLong(Convergence::rounds).sum();
    long width = Math.min(left, Math.max(2, (points + 2) / 3));
    List<Integer> ranked =
        IntStream.range(0, points)
            .filter(index -> state.get(index).rounds() < mostOpeningRounds)
            .filter(index -> !endsWithOpening || likelyGain(state, index) >= LITTLE_GAIN)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -likelyGain(state, index)))
            .toList();
    Set<Integer> step = new TreeSet<>();
    for (int index : ranked) {
      if (step.size() < width && Collections.disjoint(neighbours(index), step)) {
        step.add(index);
      }
    }
    return List.copyOf(step);
  }

  /** The points to refine next, in the closing; none once the search is over. */
  List<Integer> closingStep(List<Convergence> state) {
    return IntStream.range(0, endsWithOpening ? 0 : points)
        .filter(index -> state.get(index).rounds() < mostRounds)
        .boxed()
        .toList();
  }

  /**
   * A point's own best, then the distinct winners of its neighbours in information.
   *
   * @param winners of every point, in the order of the grid
   */
  List<Partition> starts(List<Partition> winners, int index) {
    return Stream.concat(Stream.of(index), neighbours(index).stream())
        .map(winners::get)
        .distinct()
        .toList();
  }

  /** One round's gain is a matter of luck too, so the neighbours' last gains have a say. */
  private double likelyGain(List<Convergence> state, int index) {
    Convergence own = state.get(index);
    if (own.rounds() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double around =
        neighbours(index).stream()
            .mapToDouble(other -> state.get(other).lastGain())
            .average()
            .orElse(own.lastGain());
    return (own.lastGain() + around) / 2;
  }

  private List<Integer> neighbours(int index) {
    return Stream.of(index - 1, index + 1)
        .filter(other -> other >= 0 && other / memories == index / memories)
        .toList();
  }
}
