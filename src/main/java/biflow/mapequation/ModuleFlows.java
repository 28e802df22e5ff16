package biflow.mapequation;

import static biflow.mapequation.Bits.plogp;
import static biflow.mapequation.Partition.NONE;
import static biflow.mapequation.Partition.ROOT;

import biflow.network.CompensatedSum;
import biflow.network.Network;
import biflow.network.Side;

/**
 * The flows into and within each module of a partition. Finding them takes one pass over the links;
 * after that the partition is scored at any α in time proportional to its number of modules.
 *
 * <p>With a module's boundary flow q, its imbalance D (left minus right visit rate), the summed
 * boundary flow c of its children and s = 1 − 2α, the code length of Blöcker and Rosvall (Phys.
 * Rev. E 102, 052305) is
 *
 * <pre>
 * L = Σ T(q + c) over modules and the root − 2 Σ W(q, D) over modules − Σ W(p, ±p) over nodes
 * T(t) = plogp(t) − t        W(q, D) = plogp((q + sD) / 2) + plogp((q − sD) / 2)
 * </pre>
 *
 * The last sum is the same for every partition, and equals −(one-level code length + 1).
 *
 * <p>A Markov time t (Kheirkhahzadeh, Lancichinetti and Rosvall, Phys. Rev. E 93, 032309)
 * multiplies q and D of every module, but not of nodes. The words for a codebook's own nodes, with
 * imbalance D, then do not even out its two halves, and its T(u) becomes W(u, (1 − t)D).
 */
public final class ModuleFlows {
  private final Partition partition;
  private final double flowEntropy;
  private final double[] leftFlow;
  private final double[] rightFlow;
  private final double[] boundary;
  private final double[] childBoundary;
  private final double[] ownFlow;
  private final double[] ownImbalance;
  private final int[] ownNodes;
  // The sum of T at a Markov time of 1, where it does not depend on α.
  private final double useTerms;

  private ModuleFlows(Network network, Partition partition) {
    this.partition = partition;
    flowEntropy = network.flowEntropy();
    int modules = partition.moduleCount();
    leftFlow = new double[modules];
    rightFlow = new double[modules];
    boundary = new double[modules];
    childBoundary = new double[modules];
    ownFlow = new double[modules];
    ownImbalance = new double[modules];
    ownNodes = new int[modules];
    addUpWeights(network);
    CompensatedSum terms = new CompensatedSum();
    for (int module = modules - 1; module >= ROOT; module--) {
      if (module != ROOT) {
        int parent = partition.parentOf(module);
        leftFlow[parent] += leftFlow[module];
        rightFlow[parent] += rightFlow[module];
        childBoundary[parent] += boundary[module];
      }
      terms.add(plogp(useRate(module, 1)) - useRate(module, 1));
    }
    useTerms = terms.value();
  }

  public static ModuleFlows of(Network network, Partition partition) {
    if (partition.nodeCount() != network.nodeCount()) {
      throw new IllegalArgumentException(partition + " belongs to another network");
    }
    return new ModuleFlows(network, partition);
  }

  // Weights are often whole numbers, so adding them before dividing keeps the sums exact.
  private void addUpWeights(Network network) {
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        double weight = network.weight(link);
        int one = partition.moduleOf(left);
        int other = partition.moduleOf(network.rightEnd(link));
        leftFlow[one] += weight;
        rightFlow[other] += weight;
        // Ancestors have lower numbers, so the higher of the two is never the common one.
        while (one != other) {
          if (one > other) {
            boundary[one] += weight;
            one = partition.parentOf(one);
          } else {
            boundary[other] += weight;
            other = partition.parentOf(other);
          }
        }
      }
    }
    for (int module = 0; module < boundary.length; module++) {
      leftFlow[module] = leftFlow[module] / network.totalWeight() / 2;
      rightFlow[module] = rightFlow[module] / network.totalWeight() / 2;
      boundary[module] = boundary[module] / network.totalWeight() / 2;
      ownFlow[module] = flow(module);
      ownImbalance[module] = imbalance(module);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      if (partition.moduleOf(node) != NONE) {
        ownNodes[partition.moduleOf(node)]++;
      }
    }
  }

  public Partition partition() {
    return partition;
  }

  /** The visit rate of all nodes below a module. */
  public double flow(int module) {
    return leftFlow[module] + rightFlow[module];
  }

  /** The visit rate of one side's nodes below a module. */
  public double flow(int module, Side side) {
    return side == Side.LEFT ? leftFlow[module] : rightFlow[module];
  }

  /** The rate at which the walker enters a module, which is also the rate at which it leaves. */
  public double boundaryFlow(int module) {
    return boundary[module];
  }

  /** The left visit rate below a module less the right one. */
  public double imbalance(int module) {
    return leftFlow[module] - rightFlow[module];
  }

  /** The rate at which a module's codebook is used. */
  public double useRate(int module, double markovTime) {
    return markovTime * (boundary[module] + childBoundary[module]) + ownFlow[module];
  }

  /** How much more a module's codebook is used on steps to the left than on steps to the right. */
  public double useImbalance(int module, double markovTime) {
    return (1 - markovTime) * ownImbalance[module];
  }

  /** The term of a module's codebook: T, or W where its halves are used unevenly. */
  public double codebookTerm(int module, Objective objective) {
    double time = objective.markovTime();
    return halves(useRate(module, time), useImbalance(module, time), objective);
  }

  /** W: the term of the word for entering a module, and of that for leaving it. */
  public double wordTerm(int module, Objective objective) {
    double time = objective.markovTime();
    return halves(time * boundary[module], time * imbalance(module), objective);
  }

  private static double halves(double rate, double imbalance, Objective objective) {
    double lean = objective.memory().contrast() * imbalance;
    return plogp((rate + lean) / 2) + plogp((rate - lean) / 2);
  }

  /** The nodes directly in a module. */
  public int ownNodeCount(int module) {
    return ownNodes[module];
  }

  public double oneLevelCodelength(Objective objective) {
    return Math.max(0, flowEntropy - objective.memory().information());
  }

  public double codelength(Objective objective) {
    return Math.max(0, oneLevelCodelength(objective) - extraCompression(objective));
  }

  /** The bits saved against the one-level code. See {@link Objective#alwaysGainsFromMemory}. */
  public double extraCompression(Objective objective) {
    if (boundary.length <= 2 && (boundary.length == 1 || ownNodes[ROOT] == 0)) {
      return 0;
    }
    CompensatedSum words = new CompensatedSum();
    for (int module = 1; module < boundary.length; module++) {
      words.add(wordTerm(module, objective));
    }
    return 2 * words.value() - codebookTerms(objective) - 1;
  }

  private double codebookTerms(Objective objective) {
    if (objective.markovTime() == 1) {
      return useTerms;
    }
    CompensatedSum terms = new CompensatedSum();
    for (int module = ROOT; module < boundary.length; module++) {
      terms.add(codebookTerm(module, objective));
    }
    return terms.value();
  }

  public Score score(Objective objective) {
    double nodes = 0;
    int leafModules = 0;
    CompensatedSum sizeTerms = new CompensatedSum();
    for (int size : ownNodes) {
      nodes += size;
      leafModules += size > 0 ? 1 : 0;
      sizeTerms.add(plogp(size));
    }
    return new Score(
        codelength(objective),
        oneLevelCodelength(objective),
        leafModules == 1 ? nodes : StrictMath.pow(2, sizeTerms.value() / nodes),
        partition.levels(),
        partition.submoduleCount(ROOT) + (ownNodes[ROOT] > 0 ? 1 : 0),
        leafModules);
  }
}
