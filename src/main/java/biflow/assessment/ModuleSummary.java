package biflow.assessment;

import java.util.List;

/**
 * One module of the recommended partition.
 *
 * @param module its number in the partition, from 1, by descending flow
 * @param flow the visit rate of its nodes
 * @param insideShare the share of its nodes' weight that stays inside it
 * @param confidence the mean of its nodes' confidence
 * @param mainLeftNodes the numbers of up to three left nodes, by descending flow
 * @param mainRightNodes the same on the right
 */
public record ModuleSummary(
    int module,
    int leftNodes,
    int rightNodes,
    double flow,
    double insideShare,
    double confidence,
    List<Integer> mainLeftNodes,
    List<Integer> mainRightNodes) {

  public ModuleSummary {
    mainLeftNodes = List.copyOf(mainLeftNodes);
    mainRightNodes = List.copyOf(mainRightNodes);
  }

  public int nodes() {
    return leftNodes + rightNodes;
  }

  /** Whether this is one node that stands alone, which is no community. */
  public boolean isLoneNode() {
    return nodes() == 1;
  }
}
