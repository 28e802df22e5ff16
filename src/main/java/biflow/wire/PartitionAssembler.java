package biflow.wire;

import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.Arrays;

/** Puts one partition together from its pieces and checks it against its network. */
public final class PartitionAssembler {
  // No real tree comes near this; it bounds what a caller can make the server hold.
  private static final int MOST_MODULES_PER_NODE = 8;
  private static final int SPARE_MODULES = 1000;

  private final Network network;
  private final int[] moduleOfNode;
  private int[] parents = new int[0];
  private int nodes;
  private int modules;
  private boolean continues = true;

  public PartitionAssembler(Network network) {
    this.network = network;
    moduleOfNode = new int[network.nodeCount()];
  }

  /** Adds a piece and says whether the partition is now whole. */
  public boolean add(biflow.v1.Partition piece) {
    if (piece.getModuleOfNodeCount() > moduleOfNode.length - nodes) {
      throw wrongLength((long) nodes + piece.getModuleOfNodeCount());
    }
    for (int index = 0; index < piece.getModuleOfNodeCount(); index++) {
      moduleOfNode[nodes++] = piece.getModuleOfNode(index);
    }
    long needed = (long) modules + piece.getParentOfModuleCount();
    long most = (long) MOST_MODULES_PER_NODE * moduleOfNode.length + SPARE_MODULES;
    if (needed > most) {
      throw new InvalidFieldException(
          "partition.parent_of_module",
          "has more than " + most + " modules; leave out the empty ones");
    }
    parents = Arrays.copyOf(parents, Math.toIntExact(needed));
    for (int index = 0; index < piece.getParentOfModuleCount(); index++) {
      parents[modules++] = piece.getParentOfModule(index);
    }
    continues = piece.getContinues();
    return !continues;
  }

  public Partition build() {
    if (continues) {
      throw new InvalidFieldException(
          "partition.continues", "is set on the last piece; the partition was cut off");
    }
    if (nodes != moduleOfNode.length) {
      throw wrongLength(nodes);
    }
    try {
      return Partition.of(network, moduleOfNode, parents);
    } catch (IllegalArgumentException e) {
      throw new InvalidFieldException("partition", "is not a tree: " + e.getMessage());
    }
  }

  private InvalidFieldException wrongLength(long length) {
    return new InvalidFieldException(
        "partition.module_of_node",
        "has %s values, but the network has %s nodes".formatted(length, moduleOfNode.length));
  }
}
