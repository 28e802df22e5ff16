package biflow.search;

import static biflow.search.ModuleTree.NONE;

import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.Arrays;

/** A network as a graph of items, and the way from one to the other. Immutable. */
final class ItemMap {
  // A graph with fewer items fits the cache in any order.
  private static final int CACHED_ITEMS = 2048;

  private final Network network;
  private final Graph graph;
  private final int[] itemOfNode;
  private final double totalRate;

  ItemMap(Network network, boolean folds) {
    this.network = network;
    itemOfNode = new int[network.nodeCount()];
    Graph ordered = fold(folds);
    ordered = reorder(ordered, NodeOrder.breadthFirst(ordered));
    graph = ordered.size < CACHED_ITEMS ? ordered : reorder(ordered, NodeOrder.byModules(ordered));
    totalRate = graph.totalWordRate();
  }

  private Graph fold(boolean folds) {
    Folding folding = new Folding(network, folds);
    Arrays.setAll(itemOfNode, node -> network.isLinked(node) ? folding.itemOf(node) : NONE);
    return folding.graph();
  }

  private Graph reorder(Graph graph, int[] number) {
    Arrays.setAll(itemOfNode, node -> itemOfNode[node] == NONE ? NONE : number[itemOfNode[node]]);
    return renumber(graph, number);
  }

  Network network() {
    return network;
  }

  Problem problem(Objective objective) {
    return new Problem(graph, 0, CostFunction.of(objective));
  }

  /** The solution for a partition that keeps each folded node with its neighbour. */
  Solution solution(Partition partition, Objective objective) {
    int[] home = new int[graph.size];
    for (int node = 0; node < itemOfNode.length; node++) {
      if (itemOfNode[node] != NONE) {
        home[itemOfNode[node]] = partition.moduleOf(node);
      }
    }
    return Solution.measure(problem(objective), home, partition.parentOfModules());
  }

  /** The item that holds a node, or {@link ModuleTree#NONE} for an isolated node. */
  int itemOf(int node) {
    return itemOfNode[node];
  }

  /** The bits that a solution with this cost saves against the one-level code. */
  double saving(double cost, Objective objective) {
    return CostFunction.of(objective).saving(cost, totalRate);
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
