package biflow.search;

import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;

import biflow.mapequation.Bits;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import java.util.Arrays;

/** A finished solution, which becomes a partition of the network's nodes on demand. */
final class SolutionOutcome implements Outcome {
  private final ItemMap items;
  private final Solution solution;
  private final boolean splitsTies;
  private final boolean beatsOneLevel;
  private final double codelength;

  SolutionOutcome(ItemMap items, Solution solution, Objective objective) {
    this.items = items;
    this.solution = solution;
    solution.compact();
    splitsTies = objective.markovTime() == 1;
    double saving = items.saving(solution.cost(), objective);
    beatsOneLevel = saving > Bits.TOLERANCE;
    double oneLevel = items.network().flowEntropy() - objective.memory().information();
    codelength = Math.max(0, oneLevel - (beatsOneLevel ? saving : 0));
  }

  @Override
  public double codelength() {
    return codelength;
  }

  @Override
  public Partition partition() {
    if (!beatsOneLevel) {
      return Partition.oneLevel(items.network());
    }
    ModuleTree tree = solution.tree;
    int[] home = solution.home.clone();
    int[] parents = Arrays.copyOf(tree.parents(), tree.size() + home.length);
    int modules = tree.size();
    // At a Markov time of 1, a leaf with no link inside costs no less whole than split.
    for (int item = 0; item < home.length; item++) {
      int leaf = home[item];
      if (splitsTies && leaf != ROOT && tree.use(leaf) == 2 * tree.boundary(leaf)) {
        parents[modules] = tree.parent(leaf);
        home[item] = modules++;
      }
    }
    int[] moduleOfNode = new int[items.network().nodeCount()];
    Arrays.setAll(
        moduleOfNode, node -> items.itemOf(node) == NONE ? NONE : home[items.itemOf(node)]);
    return Partition.of(items.network(), moduleOfNode, Arrays.copyOf(parents, modules));
  }
}
