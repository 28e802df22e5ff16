package biflow.testing;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;

/** A seeded bipartite network with planted nested modules and heavy-tailed degrees. */
public record PlantedNetwork(Network network, Partition planted) {

  /**
   * Every module has {@code branching} submodules, {@code depth} levels down. A link leaves its
   * leaf module with probability {@code mixing}, and each module above with the same probability.
   */
  public record Shape(
      int left, int right, int links, int branching, int depth, double mixing, boolean weighted) {

    /** The size of the paper's largest network. */
    public static final Shape LARGEST = new Shape(26_719, 2_091_461, 5_569_967, 12, 3, 0.3, true);

    /** A shape with about this many links, a fifth as many nodes and two planted levels. */
    public static Shape withLinks(int links) {
      int branching = Math.max(2, (int) Math.sqrt(links / 300.0));
      return new Shape(links / 12, links / 8, links, branching, 2, 0.2, true);
    }

    public Shape scaled(double factor) {
      int fewer = Math.max(2, (int) Math.round(branching * Math.pow(factor, 1.0 / depth)));
      return new Shape(
          (int) (left * factor),
          (int) (right * factor),
          (int) (links * factor),
          fewer,
          depth,
          mixing,
          weighted);
    }

    int leafModules() {
      return (int) Math.pow(branching, depth);
    }
  }

  /** Has exactly the shape's nodes and distinct links, and no isolated node. */
  public static PlantedNetwork generate(Shape shape, long seed) {
    if (shape.left < shape.leafModules()
        || shape.right < shape.left
        || shape.links < shape.right
        || shape.links > (long) shape.left * shape.right / 2) {
      throw new IllegalArgumentException(
          shape + " needs leaf modules <= left <= right <= links <= half of all pairs");
    }
    Random random = new Random(seed);
    double[] leftPull = cumulativePull(shape.left, random);
    int[] degrees = rightDegrees(shape, random);
    NetworkBuilder builder =
        Network.builder().addNodes(Side.LEFT, shape.left).addNodes(Side.RIGHT, shape.right);
    int nextUnlinked = 0;
    for (int right = 0; right < shape.right; right++) {
      int module = moduleOf(right, shape.right, shape);
      var neighbours = new HashSet<Integer>();
      while (neighbours.size() < degrees[right]) {
        boolean adopts =
            neighbours.isEmpty()
                && nextUnlinked < shape.left
                && moduleOf(nextUnlinked, shape.left, shape) <= module;
        int left = adopts ? nextUnlinked++ : drawLeft(shape, module, leftPull, random);
        for (int tries = 0; !neighbours.add(left); tries++) {
          left =
              tries < 20 ? drawLeft(shape, module, leftPull, random) : random.nextInt(shape.left);
        }
        builder.addLink(left, right, shape.weighted ? Math.floor(pareto(2, 100, random)) : 1);
      }
    }
    Network network = builder.build();
    return new PlantedNetwork(network, plantedTree(shape, network));
  }

  private static int[] rightDegrees(Shape shape, Random random) {
    double[] pull = cumulativePull(shape.right, random);
    int[] degrees = new int[shape.right];
    Arrays.fill(degrees, 1);
    for (int spare = shape.links - shape.right; spare > 0; ) {
      int node = draw(pull, 0, shape.right, random);
      if (degrees[node] <= shape.left * 3 / 4) {
        degrees[node]++;
        spare--;
      }
    }
    return degrees;
  }

  private static int drawLeft(Shape shape, int module, double[] pull, Random random) {
    int span = 1;
    while (span < shape.leafModules() && random.nextDouble() < shape.mixing) {
      span *= shape.branching;
    }
    int first = module / span * span;
    return draw(pull, firstLeftOf(first, shape), firstLeftOf(first + span, shape), random);
  }

  private static int moduleOf(int index, int count, Shape shape) {
    return (int) ((long) index * shape.leafModules() / count);
  }

  private static int firstLeftOf(int module, Shape shape) {
    return (int) (((long) module * shape.left + shape.leafModules() - 1) / shape.leafModules());
  }

  private static double[] cumulativePull(int nodes, Random random) {
    double[] sums = new double[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      sums[node + 1] = sums[node] + pareto(1.3, Math.sqrt(nodes), random) - 0.9;
    }
    return sums;
  }

  private static double pareto(double exponent, double cap, Random random) {
    return Math.min(cap, StrictMath.pow(1 - random.nextDouble(), -1 / exponent));
  }

  static int draw(double[] sums, int from, int to, Random random) {
    double target = sums[from] + random.nextDouble() * (sums[to] - sums[from]);
    int found = Arrays.binarySearch(sums, from, to, target);
    return found >= 0 ? found : -found - 2;
  }

  // Modules are numbered level by level, as in a heap.
  private static Partition plantedTree(Shape shape, Network network) {
    int firstLeaf = (shape.leafModules() - 1) / (shape.branching - 1);
    int[] parents = new int[firstLeaf + shape.leafModules()];
    Arrays.setAll(parents, module -> Math.floorDiv(module - 1, shape.branching));
    int[] modules = new int[network.nodeCount()];
    Arrays.setAll(
        modules,
        node ->
            firstLeaf
                + moduleOf(
                    network.indexInSide(node), network.nodeCount(network.side(node)), shape));
    return Partition.of(network, modules, parents);
  }
}
