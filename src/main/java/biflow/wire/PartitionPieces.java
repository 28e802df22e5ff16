package biflow.wire;

import biflow.mapequation.Partition;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Cuts a partition into messages. */
public final class PartitionPieces implements Iterator<biflow.v1.Partition> {
  // The API promises one piece up to this size. At five bytes a number, a piece is under 2 MiB.
  private static final int ENTRIES_PER_LIST = 200_000;

  private final Partition partition;
  private int nextNode;
  private int nextModule;

  public PartitionPieces(Partition partition) {
    this.partition = partition;
  }

  @Override
  public boolean hasNext() {
    return nextNode < partition.nodeCount() || nextModule < partition.moduleCount();
  }

  @Override
  public biflow.v1.Partition next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    var piece = biflow.v1.Partition.newBuilder();
    for (int n = Math.min(ENTRIES_PER_LIST, partition.nodeCount() - nextNode); n > 0; n--) {
      piece.addModuleOfNode(partition.moduleOf(nextNode++));
    }
    for (int n = Math.min(ENTRIES_PER_LIST, partition.moduleCount() - nextModule); n > 0; n--) {
      piece.addParentOfModule(partition.parentOf(nextModule++));
    }
    return piece.setContinues(hasNext()).build();
  }
}
