package biflow.assessment;

import biflow.assessment.modularity.ModuleWeights;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sums up the modules of a two-level partition. */
final class ModuleTable {
  private static final int MAIN_NODES = 3;

  /** One side of one module. */
  private static final class Members {
    private final List<Integer> main = new ArrayList<>();
    private int count;
    private double confidence;

    private void add(int node, NodeMeasures nodes) {
      count++;
      confidence += nodes.confidence(node);
      int place = main.size();
      while (place > 0 && nodes.flow(main.get(place - 1)) < nodes.flow(node)) {
        place--;
      }
      main.add(place, node);
      if (main.size() > MAIN_NODES) {
        main.remove(MAIN_NODES);
      }
    }
  }

  private ModuleTable() {}

  static List<ModuleSummary> of(Network network, Partition partition, NodeMeasures nodes) {
    List<Members> lefts = members(network, partition, nodes, Side.LEFT);
    List<Members> rights = members(network, partition, nodes, Side.RIGHT);
    ModuleWeights weights = new ModuleWeights(network, partition.moduleOfNodes());
    List<ModuleSummary> rows = new ArrayList<>();
    for (int module = 1; module < partition.moduleCount(); module++) {
      Members left = lefts.get(module);
      Members right = rights.get(module);
      double flow = weights.flow(module);
      rows.add(
          new ModuleSummary(
              module,
              left.count,
              right.count,
              flow,
              flow > 0 ? weights.inside(module) / flow : 0,
              (left.confidence + right.confidence) / (left.count + right.count),
              left.main,
              right.main));
    }
    return rows;
  }

  private static List<Members> members(
      Network network, Partition partition, NodeMeasures nodes, Side side) {
    List<Members> members =
        IntStream.range(0, partition.moduleCount()).mapToObj(module -> new Members()).toList();
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.isLinked(node) && network.side(node) == side) {
        members.get(partition.moduleOf(node)).add(node, nodes);
      }
    }
    return members;
  }
}
