package biflow.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Judges the recipes by their predictions: whether any shows clear structure, and which to use. */
final class Ranking {
  /** A recipe and how it did. */
  record Entry(Recipe recipe, Prediction prediction) {
    private boolean isPlain() {
      return recipe.kind() == Recipe.Kind.MAP_EQUATION;
    }
  }

  // The chance that a random network passes with any of its candidates is well below this.
  private static final double FALSE_ALARM_BOUND = 0.01;
  private static final double LEAST_GAIN_IN_ERRORS = 2;
  // What an optimum of the map equation may lag and still win: in standard errors of the gain, and
  // as a share of the modularity.
  private static final double PLAIN_ALLOWANCE_IN_ERRORS = 0.5;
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

  /**
   * The entries worth recommending, the best first; never empty. Where none is clear the gains are
   * mostly noise, and modularity decides.
   */
  List<Entry> order() {
    double allowance = PLAIN_ALLOWANCE_IN_ERRORS * best().prediction.standardError();
    ToDoubleFunction<Entry> merit =
        isClear()
            ? entry -> entry.prediction.gain() + (entry.isPlain() ? allowance : 0)
            : entry ->
                entry.prediction.shape().modularity()
                    * (entry.isPlain() ? 1 + PLAIN_ALLOWANCE_IN_MODULARITY : 1);
    return contenders().stream().sorted(Comparator.comparingDouble(merit).reversed()).toList();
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
        && prediction.gain() > LEAST_GAIN_IN_ERRORS * prediction.standardError()
        && prediction.leadOverDecoys()
            > Math.sqrt(2 * StrictMath.log(entries.size() / FALSE_ALARM_BOUND));
  }
}
