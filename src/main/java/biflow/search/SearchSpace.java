package biflow.search;

import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;

/** A network laid out for searching. Immutable: make it once and share it between workers. */
public final class SearchSpace {
  private final Network network;
  private final Graph graph;
  private final int[] itemOfNode;
  private final double totalRate;

  private SearchSpace(Network network) {
    this.network = network;
    Folding folding = new Folding(network);
    int[] number = NodeOrder.of(folding.graph());
    graph = renumber(folding.graph(), number);
    itemOfNode = new int[network.nodeCount()];
    for (int node = 0; node < itemOfNode.length; node++) {
      itemOfNode[node] = network.isLinked(node) ? number[folding.itemOf(node)] : ModuleTree.NONE;
    }
    totalRate = graph.totalWordRate();
  }

  /** Takes a few passes over the links, so call it on a worker's thread. */
  public static SearchSpace of(Network network) {
    return new SearchSpace(network);
  }

  /**
   * The heap for one search space and this many optimizers, each at its measured peak: refining a
   * deep tree at α = 0.
   */
  public static long bytesNeeded(long nodes, long links, int optimizers) {
    return 12 * nodes + 22 * links + optimizers * (60 * nodes + 80 * links);
  }

  public Network network() {
    return network;
  }

  Problem problem(Objective objective) {
    return new Problem(graph, 0, new CostFunction(objective.memory().contrast(), 0));
  }

  /** The solution for a partition that keeps each node of degree one with its neighbour. */
  Solution solution(Partition partition, Objective objective) {
    int[] home = new int[graph.size];
    for (int node = 0; node < itemOfNode.length; node++) {
      if (itemOfNode[node] != ModuleTree.NONE) {
        home[itemOfNode[node]] = partition.moduleOf(node);
      }
    }
    return Solution.measure(problem(objective), home, partition.parentOfModules());
  }

  /** The item that holds a node, or {@link ModuleTree#NONE} for an isolated node. */
  int itemOf(int node) {
    return itemOfNode[node];
  }

  /** The cost of the tree without modules. */
  double oneLevelCost() {
    return CostFunction.book(totalRate);
  }

  /** The cost that equals one bit of code length. */
  double bit() {
    return totalRate;
  }

  double codelength(double cost, Objective objective) {
    double oneLevel = network.flowEntropy() - objective.memory().information();
    return Math.max(0, oneLevel + (cost - oneLevelCost()) / totalRate);
  }

  // Filling the rows from the other end leaves each one sorted.
  private static Graph renumber(Graph graph, int[] number) {
    int[] itemAt = new int[graph.size];
    int[] firstArc = new int[graph.size + 1];
    for (int item = 0; item < graph.size; item++) {
      itemAt[number[item]] = item;
    }
    double[] boundary = new double[graph.size];
    double[] wordRate = new double[graph.size];
    double[] imbalance = new double[graph.size];
    for (int place = 0; place < graph.size; place++) {
      int item = itemAt[place];
      firstArc[place + 1] = firstArc[place] + graph.degree(item);
      boundary[place] = graph.boundary[item];
      wordRate[place] = graph.wordRate[item];
      imbalance[place] = graph.imbalance[item];
    }
    int[] next = firstArc.clone();
    int[] target = new int[graph.arcCount()];
    double[] flow = new double[graph.arcCount()];
    for (int place = 0; place < graph.size; place++) {
      int item = itemAt[place];
      for (int arc = graph.firstArc[item]; arc < graph.firstArc[item + 1]; arc++) {
        int slot = next[number[graph.target[arc]]]++;
        target[slot] = place;
        flow[slot] = graph.flow[arc];
      }
    }
    return new Graph(firstArc, target, flow, boundary, wordRate, imbalance, false);
  }
}
