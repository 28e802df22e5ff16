package biflow.testing;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.Arrays;
import java.util.Random;

/** Small networks and trees with no structure at all, for property tests. */
public final class RandomNetworks {
  private RandomNetworks() {}

  /** Weighted half the time; it may have several components and isolated nodes. */
  public static Network network(Random random, int mostNodes) {
    int left = random.nextInt(1, mostNodes);
    int right = random.nextInt(1, mostNodes - left + 1);
    boolean weighted = random.nextBoolean();
    NetworkBuilder builder =
        Network.builder().addNodes(Side.LEFT, left).addNodes(Side.RIGHT, right);
    for (int links = random.nextInt(1, 2 * (left + right)); links > 0; links--) {
      double weight = weighted ? StrictMath.exp(2 * random.nextGaussian()) : 1;
      builder.addLink(random.nextInt(left), random.nextInt(right), weight);
    }
    return builder.build();
  }

  /** Of any depth, with nodes in any module but the root. */
  public static Partition tree(Random random, Network network) {
    int[] parents = new int[random.nextInt(2, network.nodeCount() + 2)];
    Arrays.setAll(parents, module -> module == 0 ? Partition.NONE : random.nextInt(module));
    return Partition.of(
        network, random.ints(network.nodeCount(), 1, parents.length).toArray(), parents);
  }
}
