package biflow.assessment.modularity;

import biflow.mapequation.Partition;
import biflow.network.CompensatedSum;
import biflow.network.Network;
import biflow.network.Side;
import java.util.Arrays;

/** Each module's shares of the total weight: at its left nodes, at its right nodes, and inside. */
public final class ModuleWeights {
  private final double total;
  private final double[] left;
  private final double[] right;
  private final double[] inside;

  /** Takes a module number, 0 or more, for each linked node. */
  public ModuleWeights(Network network, int[] moduleOfNode) {
    int modules = Arrays.stream(moduleOfNode).max().orElse(0) + 1;
    total = network.totalWeight();
    left = new double[modules];
    right = new double[modules];
    inside = new double[modules];
    for (int node = 0; node < network.nodeCount(Side.LEFT); node++) {
      for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
        int one = moduleOfNode[node];
        int other = moduleOfNode[network.rightEnd(link)];
        left[one] += network.weight(link);
        right[other] += network.weight(link);
        inside[one] += one == other ? network.weight(link) : 0;
      }
    }
  }

  /** Barber's modularity (Phys. Rev. E 76, 066102) of a partition's top modules. */
  public static double barberModularity(Network network, Partition partition) {
    return new ModuleWeights(network, partition.modulesAtDepth(1)).modularity(1);
  }

  /** One more than the highest module number. */
  public int moduleLimit() {
    return inside.length;
  }

  public double inside(int module) {
    return inside[module] / total;
  }

  /** What {@link #inside} would be if links followed the nodes' strengths alone. */
  public double expected(int module) {
    return left[module] / total * (right[module] / total);
  }

  /** The visit rate of the module's nodes. */
  public double flow(int module) {
    return (left[module] / total + right[module] / total) / 2;
  }

  /** The share of all weight that lies inside modules. */
  public double insideShare() {
    return modularity(0);
  }

  /** The share of all weight that would lie inside by chance: near 0 for small modules. */
  public double expectedShare() {
    return modularity(0) - modularity(1);
  }

  /** The sum of {@code inside − resolution × expected}. */
  public double modularity(double resolution) {
    CompensatedSum sum = new CompensatedSum();
    for (int module = 0; module < inside.length; module++) {
      sum.add(inside(module) - resolution * expected(module));
    }
    return sum.value();
  }
}
