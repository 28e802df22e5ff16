package biflow.testing;

import biflow.assessment.Assessment;
import biflow.assessment.comparison.Comparison;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/**
 * A network whose left nodes have known groups.
 *
 * @param groups one for each left node, or −1 if it has none or no link
 */
public record KnownGroups(Network network, List<Integer> groups) {
  /**
   * Networks with one level of groups and log-normal degrees. A link stays in its left node's group
   * or, at the mixing rate, goes to any right node. Those with one group are noise.
   */
  public enum Preset {
    FEW_CLEAR(4, 400, 200, 4_000, 0.2),
    FEW_MIXED(4, 400, 200, 4_000, 0.45),
    FEW_SPARSE(4, 800, 400, 2_600, 0.12),
    /** Each group is about two thirds the size of the one before. */
    LOPSIDED(6, 2_000, 100, 7_000, 0.25),
    MANY_MIXED(30, 1_500, 900, 12_000, 0.45),
    MANY_SMALL(100, 1_000, 500, 4_000, 0.2),
    TWO_DENSE(2, 200, 100, 5_000, 0.4),
    NOISE_SPARSE(1, 200, 150, 450, 1),
    NOISE_DENSE(1, 300, 150, 4_000, 1),
    NOISE_LARGE(1, 6_000, 3_000, 15_000, 1),
    NOISE_WEIGHTED(1, 60, 40, 300, 1);

    private final int groups;
    private final int left;
    private final int right;
    private final int links;
    private final double mixing;

    Preset(int groups, int left, int right, int links, double mixing) {
      this.groups = groups;
      this.left = left;
      this.right = right;
      this.links = links;
      this.mixing = mixing;
    }

    public boolean isNoise() {
      return groups == 1;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The ids are shuffled, so they give nothing away. */
    public KnownGroups generate(int seed) {
      Random random = new Random(1_000_003L * name().hashCode() + 7_919L * seed);
      int[] leftGroups = groupsOf(left);
      int[] rightGroups = groupsOf(right);
      double[] leftPull = cumulativePull(left, random);
      double[] rightPull = cumulativePull(right, random);
      int[] firstRight = new int[groups + 1];
      Arrays.setAll(
          firstRight, group -> (int) IntStream.of(rightGroups).filter(g -> g < group).count());
      NetworkBuilder builder =
          Network.builder().addNodes(Side.LEFT, left).addNodes(Side.RIGHT, right);
      Set<Integer> pairs = new HashSet<>();
      while (pairs.size() < links) {
        int one = PlantedNetwork.draw(leftPull, 0, left, random);
        int other =
            random.nextDouble() < mixing
                ? PlantedNetwork.draw(rightPull, 0, right, random)
                : PlantedNetwork.draw(
                    rightPull,
                    firstRight[leftGroups[one]],
                    firstRight[leftGroups[one] + 1],
                    random);
        if (pairs.add(one * right + other)) {
          builder.addLink(
              one, other, this == NOISE_WEIGHTED ? 1 + Math.floor(logNormal(0.5, 1.2, random)) : 1);
        }
      }
      return new KnownGroups(builder.build(), IntStream.of(leftGroups).boxed().toList())
          .shuffled(random);
    }

    private int[] groupsOf(int nodes) {
      double[] ends = new double[groups + 1];
      Arrays.setAll(
          ends, g -> g == 0 ? 0 : ends[g - 1] + (this == LOPSIDED ? StrictMath.pow(0.65, g) : 1));
      return IntStream.range(0, nodes)
          .map(
              node ->
                  (int)
                      Arrays.stream(ends, 1, groups)
                          .filter(end -> end <= (node + 0.5) / nodes * ends[groups])
                          .count())
          .toArray();
    }

    private static double[] cumulativePull(int nodes, Random random) {
      double[] sums = new double[nodes + 1];
      Arrays.setAll(sums, node -> node == 0 ? 0 : sums[node - 1] + logNormal(0, 0.6, random));
      return sums;
    }

    private static double logNormal(double mean, double deviation, Random random) {
      return StrictMath.exp(mean + deviation * random.nextGaussian());
    }
  }

  /** The same network under other numbers, without its isolated nodes. */
  public KnownGroups shuffled(Random random) {
    List<Integer> order =
        new ArrayList<>(
            IntStream.range(0, network.nodeCount()).filter(network::isLinked).boxed().toList());
    Collections.shuffle(order, random);
    NetworkBuilder builder = Network.builder();
    int[] index = new int[network.nodeCount()];
    order.forEach(node -> index[node] = builder.addNode(network.side(node), network.name(node)));
    for (int left = 0; left < groups.size(); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        builder.addLink(index[left], index[network.rightEnd(link)], network.weight(link));
      }
    }
    return new KnownGroups(
        builder.build(),
        order.stream().filter(node -> node < groups.size()).map(groups::get).toList());
  }

  /** Holds a module for each node against the groups. */
  public Comparison compare(int[] modules) {
    int[] known = groups.stream().mapToInt(group -> group).toArray();
    int[] found = new int[known.length];
    Arrays.setAll(found, node -> known[node] < 0 ? Partition.NONE : modules[node]);
    return Comparison.of(found, known);
  }

  /** The share of left nodes with a confidence in this range whose module matches their group. */
  public double shareInTheirGroup(Assessment assessment, DoublePredicate confidence) {
    Map<Integer, Integer> groupOfModule = new HashMap<>();
    compare(assessment.recommended().moduleOfNodes())
        .matches()
        .forEach(match -> groupOfModule.put(match.module(), match.otherModule()));
    return IntStream.range(0, groups.size())
        .filter(
            node -> groups.get(node) >= 0 && confidence.test(assessment.nodes().confidence(node)))
        .map(
            node ->
                groups.get(node).equals(groupOfModule.get(assessment.recommended().moduleOf(node)))
                    ? 1
                    : 0)
        .average()
        .orElse(Double.NaN);
  }
}
