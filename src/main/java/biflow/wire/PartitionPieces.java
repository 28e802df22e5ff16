package biflow.wire;

import biflow.mapequation.Partition;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.IntUnaryOperator;

/** Cuts a partition into messages. */
public final class PartitionPieces implements Iterator<biflow.v1.Partition> {
  // The API promises one piece up to this size. At five bytes a number, a piece is under 2 MiB.
  private static final int ENTRIES_PER_LIST = 200_000;

  private final int nodes;
  private final int modules;
  private final IntUnaryOperator moduleOfNode;
  private final IntUnaryOperator parentOfModule;
  private int nextNode;
  private int nextModule;

  public PartitionPieces(Partition partition) {
    nodes = partition.nodeCount();
    modules = partition.moduleCount();
    moduleOfNode = partition::moduleOf;
    parentOfModule = partition::parentOf;
  }

  /** Cuts the arrays of a partition, without copying them. */
  public PartitionPieces(int[] moduleOfNodes, int[] parentOfModules) {
    nodes = moduleOfNodes.length;
    modules = parentOfModules.length;
    moduleOfNode = node -> moduleOfNodes[node];
    parentOfModule = module -> parentOfModules[module];
  }

  @Override
  public boolean hasNext() {
    return nextNode < nodes || nextModule < modules;
  }

  @Override
  public biflow.v1.Partition next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    var piece = biflow.v1.Partition.newBuilder();
    for (int n = Math.min(ENTRIES_PER_LIST, nodes - nextNode); n > 0; n--) {
      piece.addModuleOfNode(moduleOfNode.applyAsInt(nextNode++));
    }
    for (int n = Math.min(ENTRIES_PER_LIST, modules - nextModule); n > 0; n--) {
      piece.addParentOfModule(parentOfModule.applyAsInt(nextModule++));
    }
    return piece.setContinues(hasNext()).build();
  }
}
