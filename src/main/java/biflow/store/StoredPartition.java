package biflow.store;

import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;

/**
 * The arrays of a partition, which can be sent on without loading its network.
 *
 * <p>Its blob holds the number of nodes, each node's module and each module's parent, as 32-bit
 * big-endian numbers.
 */
public final class StoredPartition {
  private final int[] moduleOfNode;
  private final int[] parentOfModule;

  private StoredPartition(int[] moduleOfNode, int[] parentOfModule) {
    this.moduleOfNode = moduleOfNode;
    this.parentOfModule = parentOfModule;
  }

  static StoredPartition of(Partition partition) {
    return new StoredPartition(partition.moduleOfNodes(), partition.parentOfModules());
  }

  static StoredPartition decode(byte[] blob) throws IOException {
    IntBuffer numbers = ByteBuffer.wrap(Blobs.unpack(blob)).asIntBuffer();
    int[] moduleOfNode = new int[numbers.get()];
    numbers.get(moduleOfNode);
    int[] parentOfModule = new int[numbers.remaining()];
    numbers.get(parentOfModule);
    return new StoredPartition(moduleOfNode, parentOfModule);
  }

  byte[] encode() throws IOException {
    ByteBuffer numbers =
        ByteBuffer.allocate(
            Math.multiplyExact(Integer.BYTES, 1 + moduleOfNode.length + parentOfModule.length));
    numbers.asIntBuffer().put(moduleOfNode.length).put(moduleOfNode).put(parentOfModule);
    return Blobs.pack(numbers.array());
  }

  /** Not a copy. */
  public int[] moduleOfNode() {
    return moduleOfNode;
  }

  /** Not a copy. */
  public int[] parentOfModule() {
    return parentOfModule;
  }

  public Partition on(Network network) {
    return Partition.of(network, moduleOfNode, parentOfModule);
  }
}
