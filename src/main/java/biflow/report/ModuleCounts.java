package biflow.report;

import static biflow.report.Labels.count;

import biflow.mapequation.Partition;

/**
 * A partition's modules of two or more nodes, and apart from them the nodes that stand alone, which
 * are no communities.
 *
 * @param top the modules under the root
 * @param leaf the modules that hold nodes
 */
public record ModuleCounts(int top, int leaf, int loneNodes) {
  public static ModuleCounts of(Partition partition) {
    int[] ownNodes = new int[partition.moduleCount()];
    for (int node = 0; node < partition.nodeCount(); node++) {
      if (partition.moduleOf(node) != Partition.NONE) {
        ownNodes[partition.moduleOf(node)]++;
      }
    }
    int top = 0;
    int leaf = 0;
    int loneNodes = 0;
    for (int module = 1; module < ownNodes.length; module++) {
      if (ownNodes[module] == 1 && partition.submoduleCount(module) == 0) {
        loneNodes++;
      } else {
        top += partition.depthOf(module) == 1 ? 1 : 0;
        leaf += ownNodes[module] > 0 ? 1 : 0;
      }
    }
    return new ModuleCounts(top, leaf, loneNodes);
  }

  /** What to add after a number of modules: " and 3 nodes that stand alone", or nothing. */
  public static String andLoneNodes(int loneNodes) {
    return loneNodes == 0
        ? ""
        : " and "
            + count(loneNodes, "node")
            + (loneNodes == 1 ? " that stands" : " that stand")
            + " alone";
  }
}
