package biflow.assessment.prediction;

import biflow.assessment.modularity.ModuleWeights;
import biflow.network.Network;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a partition looks like from afar.
 *
 * @param modules those of two or more nodes
 * @param loneShare the share of linked nodes that stand alone
 * @param coarseness the share of weight that would lie inside modules by chance
 */
public record PartitionShape(
    double modules, double loneShare, double coarseness, double modularity) {
  private static final double MOST_LONE_SHARE = 0.25;
  // Folds differ from the whole by a few percent; losing or gaining one of two modules is twofold.
  private static final double MOST_COARSENESS_RATIO = 1.5;

  public static PartitionShape of(Network network, int[] moduleOfNode) {
    return of(network, moduleOfNode, new ModuleWeights(network, moduleOfNode));
  }

  static PartitionShape of(Network network, int[] moduleOfNode, ModuleWeights weights) {
    int[] sizes = new int[weights.moduleLimit()];
    for (int node = 0; node < moduleOfNode.length; node++) {
      if (network.isLinked(node)) {
        sizes[moduleOfNode[node]]++;
      }
    }
    int modules = 0;
    double lone = 0;
    for (int size : sizes) {
      modules += size > 1 ? 1 : 0;
      lone += size == 1 ? 1 : 0;
    }
    return new PartitionShape(
        modules, lone / network.linkedNodeCount(), weights.expectedShare(), weights.modularity(1));
  }

  static PartitionShape mean(List<PartitionShape> shapes) {
    return new PartitionShape(
        mean(shapes, PartitionShape::modules),
        mean(shapes, PartitionShape::loneShare),
        mean(shapes, PartitionShape::coarseness),
        mean(shapes, PartitionShape::modularity));
  }

  // A stream's average is rounded differently by different JDKs.
  private static double mean(List<PartitionShape> shapes, ToDoubleFunction<PartitionShape> value) {
    return shapes.stream().mapToDouble(value).reduce(0, Double::sum) / shapes.size();
  }

  /** Whether it has communities to offer: several modules, which hold most nodes. */
  public boolean divides() {
    return modules > 1 && loneShare <= MOST_LONE_SHARE;
  }

  /** Whether both are at the same scale, so that evidence for one speaks for the other. */
  public boolean resembles(PartitionShape other) {
    return Math.max(coarseness, other.coarseness)
        <= MOST_COARSENESS_RATIO * Math.min(coarseness, other.coarseness);
  }
}
