package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.heap.HeapAccount.Lease;
import biflow.heap.NetworkSize;
import biflow.network.Network;
import biflow.v1.Nodes;
import biflow.wire.InvalidFieldException;
import biflow.wire.NetworkAssembler;
import java.util.List;

/** Takes a caller's network piece by piece, checking each against the limits before it is kept. */
final class NetworkReceiver {
  private static final int BYTES_TO_LOOK_A_NAME_UP = 100;

  private final String field;
  private final Limits limits;
  private final Lease memory;
  private final NetworkAssembler assembler = new NetworkAssembler(this::addNamedNode);
  private long receivedBytes;
  private long nodes;
  private long links;
  private long nameBytes;
  private boolean named;

  /** The field is where the request holds the pieces. */
  NetworkReceiver(String field, Limits limits, Lease memory) {
    this.field = field;
    this.limits = limits;
    this.memory = memory;
  }

  static int bytesOf(String text) {
    return text.getBytes(UTF_8).length;
  }

  /** The heap for receiving a network. Named links need a table of the names so far. */
  static long bytesNeeded(NetworkSize size, boolean named) {
    long table = BYTES_TO_LOOK_A_NAME_UP * size.nodes() + 2 * size.nameBytes();
    return size.bytesToBuild() + (named ? table : 0);
  }

  /**
   * The heap for one request of up to 1 MiB, as it arrives and parsed; less for a small network.
   */
  static long bytesOfAPiece(NetworkSize size, boolean named) {
    long meanName = size.nameBytes() / Math.max(1, size.nodes());
    long names = Math.min(named ? 2 * meanName * size.links() : size.nameBytes(), 1 << 20);
    long objects = named ? 256 * size.links() : 80 * size.links() + 100 * size.nodes();
    return Math.min(objects + 5 * names, 16 << 20);
  }

  void add(biflow.v1.Network piece) {
    receivedBytes += piece.getSerializedSize();
    limits.require(Limit.UPLOAD_BYTES, receivedBytes);
    for (Nodes side : List.of(piece.getLeft(), piece.getRight())) {
      checkedBytes(side.getTitle());
      nameBytes += side.getNamesList().stream().mapToLong(this::checkedBytes).sum();
      nodes += NetworkAssembler.listedIn(side);
    }
    links = assembler.linkCount() + piece.getLinksCount() + piece.getNumberedLinks().getLeftCount();
    requireRoom();
    try {
      assembler.add(piece);
    } catch (InvalidFieldException e) {
      throw e.within(field);
    }
  }

  Network finish() {
    try {
      return assembler.build();
    } catch (InvalidFieldException e) {
      throw e.within(field);
    }
  }

  private void addNamedNode(String name) {
    named = true;
    nodes++;
    nameBytes += checkedBytes(name);
    requireRoom();
  }

  private void requireRoom() {
    limits.require(Limit.NODES, nodes);
    limits.require(Limit.LINKS, links);
    memory.growTo(bytesNeeded(new NetworkSize(nodes, links, nameBytes), named));
  }

  private long checkedBytes(String name) {
    int bytes = bytesOf(name);
    limits.require(Limit.NAME_BYTES, bytes);
    return bytes;
  }
}
