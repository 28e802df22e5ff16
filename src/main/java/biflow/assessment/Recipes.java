package biflow.assessment;

import biflow.assessment.Recipe.Cut;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The recipes that an assessment tries, in batches of a few trials' work. */
final class Recipes {
  private static final int SEARCHES_PER_BATCH = 4;
  private static final int JOINS_PER_BATCH = 6;

  // Two-level searches that are added unless the grid has them. Longer Markov times join the
  // pieces of sparse groups; shorter ones only make more pieces.
  private static final List<Objective> ADDED =
      List.of(at(0, 1), at(1, 1), at(0, 2), at(1, 2), at(0, 4));

  // Dense networks go from one module to dust between 0.5 and 2, so the steps are finest there.
  private static final List<Double> RESOLUTIONS =
      List.of(
          0.15, 0.25, 0.35, 0.5, 0.6, 0.7, 0.85, 1.0, 1.2, 1.4, 2.0, 2.8, 4.0, 8.0, 16.0, 32.0,
          128.0);
  private static final List<Double> RESOLUTIONS_FROM_GRID = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);

  private Recipes() {}

  /** Those that share a search stand next to each other in one batch. */
  static List<List<Recipe>> batches(AssessmentSettings settings, List<Partition> landscape) {
    List<List<Recipe>> bySearch = new ArrayList<>();
    for (int index = 0; index < settings.gridSize(); index++) {
      List<Recipe> depths = new ArrayList<>();
      for (int depth = 1; depth < landscape.get(index).levels() - 1; depth++) {
        depths.add(plain(gridCut(settings, index, depth)));
      }
      depths.add(plain(gridCut(settings, index, Cut.LEAVES)));
      bySearch.add(depths);
    }
    for (Objective objective : ADDED) {
      if (!settings.modes().contains(Mode.TWO_LEVEL)
          || !settings.objectives().contains(objective)) {
        Cut cut = new Cut(Mode.TWO_LEVEL, objective, OptionalInt.empty(), Cut.LEAVES);
        bySearch.add(List.of(plain(cut)));
      }
    }
    List<List<Recipe>> batches = new ArrayList<>();
    for (List<List<Recipe>> searches : chunks(bySearch, SEARCHES_PER_BATCH)) {
      batches.add(searches.stream().flatMap(List::stream).toList());
    }
    // The middle of the last mode's grid: fine enough that joining has pieces to work with.
    int middle = settings.gridSize() - 1 - settings.objectives().size() / 2;
    batches.add(joined(Optional.of(gridCut(settings, middle, Cut.LEAVES)), RESOLUTIONS_FROM_GRID));
    batches.addAll(chunks(joined(Optional.empty(), RESOLUTIONS), JOINS_PER_BATCH));
    return batches;
  }

  /**
   * The cost of trying them all on one fold. A join, or making a fold, takes about half a trial.
   */
  static double trials(AssessmentSettings settings) {
    double searches = settings.gridSize() + ADDED.size();
    double joins = RESOLUTIONS.size() + RESOLUTIONS_FROM_GRID.size();
    return searches + (joins + searches / SEARCHES_PER_BATCH + joins / JOINS_PER_BATCH) / 2;
  }

  private static Cut gridCut(AssessmentSettings settings, int index, int depth) {
    return new Cut(settings.mode(index), settings.objective(index), OptionalInt.of(index), depth);
  }

  private static Recipe plain(Cut cut) {
    return new Recipe(Optional.of(cut), OptionalDouble.empty());
  }

  private static List<Recipe> joined(Optional<Cut> start, List<Double> resolutions) {
    return resolutions.stream().map(value -> new Recipe(start, OptionalDouble.of(value))).toList();
  }

  static Objective at(double information, double markovTime) {
    return new Objective(NodeTypeMemory.ofInformation(information), markovTime);
  }

  private static <T> List<List<T>> chunks(List<T> all, int size) {
    List<List<T>> chunks = new ArrayList<>();
    for (int from = 0; from < all.size(); from += size) {
      chunks.add(all.subList(from, Math.min(all.size(), from + size)));
    }
    return chunks;
  }
}
