package biflow.assessment;

import biflow.assessment.Recipe.Cut;
import biflow.assessment.modularity.ModuleJoiner;
import biflow.assessment.modularity.ModuleWeights;
import biflow.assessment.sampling.Draws;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows recipes on one network. Each gives a module number, 0 or more, for every node. */
final class ModuleFinder {
  private static final int QUICK_PASSES = 3;
  private static final int THOROUGH_PASSES = 8;

  private record Found(Cut cut, Partition tree) {}

  private final Network network;
  private final Searcher.Factory searchers;
  private final long seed;
  private final BooleanSupplier cancelled;
  private @Nullable Searcher searcher;
  private @Nullable ModuleJoiner joiner;
  private @Nullable Found last;

  ModuleFinder(Network network, Searcher.Factory searchers, long seed, BooleanSupplier cancelled) {
    this.network = network;
    this.searchers = searchers;
    this.seed = seed;
    this.cancelled = cancelled;
  }

  /** Isolated nodes get module 0, the root, which holds no other. */
  static int[] modulesOf(Partition tree, Cut cut) {
    int[] modules =
        cut.depth() == Cut.LEAVES ? tree.moduleOfNodes() : tree.modulesAtDepth(cut.depth());
    return IntStream.of(modules).map(module -> Math.max(0, module)).toArray();
  }

  /** One try, as in a fold. Recipes in a row that cut the same tree share its search. */
  int[] quickly(Recipe recipe) {
    int[] start = recipe.cut().map(cut -> modulesOf(tree(cut), cut)).orElseGet(this::singleNodes);
    return recipe.resolution().isEmpty() ? start : join(start, recipe, QUICK_PASSES, 0);
  }

  /**
   * The best of several tries, by the recipe's own objective.
   *
   * @param cutModules those of the recipe's cut, where the sweep has found them already
   */
  int[] thoroughly(Recipe recipe, Optional<int[]> cutModules, int tries) {
    int[] start =
        cutModules
            .or(() -> recipe.cut().map(cut -> modulesOf(refinedTree(cut, tries), cut)))
            .orElseGet(this::singleNodes);
    if (recipe.resolution().isEmpty()) {
      return start;
    }
    int[] best = start;
    double highest = Double.NEGATIVE_INFINITY;
    for (int attempt = 0; attempt < tries; attempt++) {
      int[] modules = join(start, recipe, THOROUGH_PASSES, attempt);
      double modularity =
          new ModuleWeights(network, modules).modularity(recipe.resolution().orElseThrow());
      if (modularity > highest) {
        best = modules;
        highest = modularity;
      }
    }
    return best;
  }

  private Partition tree(Cut cut) {
    if (last == null
        || last.cut.mode() != cut.mode()
        || !last.cut.objective().equals(cut.objective())) {
      last = new Found(cut, searcher().trial(cut.objective(), cut.mode(), seed, 0));
    }
    return last.tree;
  }

  private Partition refinedTree(Cut cut, int trials) {
    Partition best = searcher().shortest(network, cut.objective(), cut.mode(), seed, trials);
    return searcher().refine(List.of(best), cut.objective(), cut.mode(), seed, 0);
  }

  private int[] join(int[] start, Recipe recipe, int passes, int attempt) {
    if (joiner == null) {
      joiner = new ModuleJoiner(network, cancelled);
    }
    Draws draws = new Draws(seed, Draws.Purpose.JOINING, attempt);
    return joiner.join(start, recipe.resolution().orElseThrow(), passes, draws);
  }

  private Searcher searcher() {
    if (searcher == null) {
      searcher = searchers.on(network);
    }
    return searcher;
  }

  private int[] singleNodes() {
    return IntStream.range(0, network.nodeCount()).toArray();
  }
}
