package biflow.assessment;

import biflow.assessment.comparison.Agreement;
import biflow.assessment.prediction.Prediction;
import java.util.List;
import java.util.Optional;

/** One independent piece of an assessment's work. {@link Parcels} packs it and what it finds. */
sealed interface Probe {
  /** Tries recipes on every fold. Finds a {@link Prediction} for each. */
  record Predict(List<Recipe> recipes) implements Probe {}

  /** Follows a recipe on the whole network. Finds a module for each node. */
  @SuppressWarnings("ArrayRecordComponent")
  record Rebuild(Recipe recipe, Optional<int[]> cutModules) implements Probe {}

  /** Follows a recipe on a range of folds. Finds an {@link Agreement} with the modules for each. */
  @SuppressWarnings("ArrayRecordComponent")
  record Resample(Recipe recipe, int[] modules, int from, int to) implements Probe {}

  /** Searches a range of the cells of a {@link CopyTable}. Finds each one's extra compression. */
  record Compress(boolean forVerdict, int from, int to) implements Probe {}
}
