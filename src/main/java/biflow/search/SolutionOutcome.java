package biflow.search;

import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;

import biflow.mapequation.Bits;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import java.util.Arrays;

/** A finished solution, which becomes a partition of the network's nodes on demand. */
final class SolutionOutcome implements Outcome {
  private final SearchSpace space;
  private final Solution solution;
  private final boolean beatsOneLevel;
  private final double codelength;

  SolutionOutcome(SearchSpace space, Solution solution, Objective objective) {
    this.space = space;
    this.solution = solution;
    solution.compact();
    double cost = solution.cost();
    beatsOneLevel = cost < space.oneLevelCost() - Bits.TOLERANCE * space.bit();
    codelength = space.codelength(beatsOneLevel ? cost : space.oneLevelCost(), objective);
  }

  @Override
  public double codelength() {
    return codelength;
  }

  @Override
  public Partition partition() {
    if (!beatsOneLevel) {
      return Partition.oneLevel(space.network());
    }
    ModuleTree tree = solution.tree;
    int[] home = solution.home.clone();
    int[] parents = Arrays.copyOf(tree.parents(), tree.size() + home.length);
    int modules = tree.size();
    // A leaf with no link inside costs the same whole or split, and is always reported split.
    for (int item = 0; item < home.length; item++) {
      int leaf = home[item];
      if (leaf != ROOT && tree.use(leaf) == 2 * tree.boundary(leaf)) {
        parents[modules] = tree.parent(leaf);
        home[item] = modules++;
      }
    }
    int[] moduleOfNode = new int[space.network().nodeCount()];
    Arrays.setAll(
        moduleOfNode, node -> space.itemOf(node) == NONE ? NONE : home[space.itemOf(node)]);
    return Partition.of(space.network(), moduleOfNode, Arrays.copyOf(parents, modules));
  }
}
