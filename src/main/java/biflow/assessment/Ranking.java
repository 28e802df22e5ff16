package biflow.assessment;

import biflow.assessment.prediction.Prediction;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Judges the recipes by their predictions: whether any shows clear structure, and which to use. */
final class Ranking {
  /** A recipe and how it did. */
  record Entry(Recipe recipe, Prediction prediction) {
    private double modularity() {
      return prediction.shape().modularity();
    }

    private boolean isPlain() {
      return recipe.kind() == Recipe.Kind.MAP_EQUATION;
    }
  }

  // The chance that a random network passes with any of its candidates is well below this.
  private static final double FALSE_ALARM_BOUND = 0.01;
  private static final double SURE_IN_ERRORS = 2;
  private static final double SPARE_MODULARITY = 0.05;
  // What an optimum of the map equation may lag and still win: in standard errors of the gain, and
  // as a share of the modularity.
  private static final double PLAIN_ALLOWANCE_IN_ERRORS = 0.25;
  private static final double PLAIN_ALLOWANCE_IN_MODULARITY = 0.03;

  private final List<Entry> entries;

  Ranking(List<Recipe> recipes, List<Prediction> predictions) {
    entries =
        IntStream.range(0, recipes.size())
            .mapToObj(index -> new Entry(recipes.get(index), predictions.get(index)))
            .toList();
  }

  boolean isClear() {
    return entries.stream().anyMatch(this::isClear);
  }

  /** The entry with the highest gain among those worth recommending, or else among all. */
  Entry best() {
    return contenders().stream()
        .max(Comparator.comparingDouble(e -> e.prediction.gain()))
        .orElseThrow();
  }

  /** The entries worth recommending, the best first; never empty. */
  List<Entry> order() {
    Comparator<Entry> byMerit = isClear() ? byGain() : byModularity();
    return contenders().stream().sorted(byMerit.reversed()).toList();
  }

  /**
   * The gain is often flat over several scales, and its top is then luck. So of the entries that it
   * cannot tell from the best, those that give up much modularity stand back.
   */
  private Comparator<Entry> byGain() {
    Prediction best = best().prediction;
    Predicate<Entry> rival =
        entry -> entry.prediction.gain() >= best.gain() - SURE_IN_ERRORS * best.standardError();
    double floor =
        (1 - SPARE_MODULARITY)
            * contenders().stream()
                .filter(rival)
                .mapToDouble(Entry::modularity)
                .max()
                .orElseThrow();
    double allowance = PLAIN_ALLOWANCE_IN_ERRORS * best.standardError();
    return Comparator.<Entry, Boolean>comparing(
            entry -> rival.test(entry) && entry.modularity() >= floor)
        .thenComparingDouble(entry -> entry.prediction.gain() + (entry.isPlain() ? allowance : 0));
  }

  /** Where no entry is clear, the gains are mostly noise. */
  private static Comparator<Entry> byModularity() {
    return Comparator.comparingDouble(
        entry -> entry.modularity() * (entry.isPlain() ? 1 + PLAIN_ALLOWANCE_IN_MODULARITY : 1));
  }

  List<Candidate> candidates(Recipe chosen) {
    return entries.stream()
        .map(
            entry ->
                new Candidate(
                    entry.recipe,
                    entry.prediction.shape().modules(),
                    entry.prediction.gain(),
                    entry.prediction.standardError(),
                    entry.recipe.equals(chosen)))
        .toList();
  }

  private List<Entry> contenders() {
    List<Entry> clear = entries.stream().filter(this::isClear).toList();
    if (!clear.isEmpty()) {
      return clear;
    }
    List<Entry> dividing = entries.stream().filter(e -> e.prediction.shape().divides()).toList();
    return dividing.isEmpty() ? entries : dividing;
  }

  /**
   * A gain alone is not enough: where hubs run out of partners, degrees predict links in a way that
   * strengths do not. So the hidden links must also beat their decoys, by a margin that grows with
   * the number of candidates, since a normal tail beyond z is below exp(−z² / 2).
   */
  private boolean isClear(Entry entry) {
    Prediction prediction = entry.prediction;
    return prediction.shape().divides()
        && prediction.gain() > SURE_IN_ERRORS * prediction.standardError()
        && prediction.leadOverDecoys()
            > Math.sqrt(2 * StrictMath.log(entries.size() / FALSE_ALARM_BOUND));
  }
}
