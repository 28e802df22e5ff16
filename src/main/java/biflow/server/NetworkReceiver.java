package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.network.Network;
import biflow.v1.Link;
import biflow.v1.Nodes;
import biflow.wire.InvalidFieldException;
import biflow.wire.NetworkAssembler;

/** Takes a caller's network piece by piece, checking each against the limits before it is kept. */
final class NetworkReceiver {
  private static final int COPIES_OF_A_NAME = 3;
  private static final int BYTES_TO_LOOK_A_NAME_UP = 100;

  private final String field;
  private final Limits limits;
  private final CallMemory.Lease memory;
  private final NetworkAssembler assembler = new NetworkAssembler();
  private long receivedBytes;
  private long labelBytes;

  /** The field is where the request holds the pieces. */
  NetworkReceiver(String field, Limits limits, CallMemory.Lease memory) {
    this.field = field;
    this.limits = limits;
    this.memory = memory;
  }

  static int bytesOf(String text) {
    return text.getBytes(UTF_8).length;
  }

  void add(biflow.v1.Network piece) {
    receivedBytes += piece.getSerializedSize();
    limits.require(Limit.UPLOAD_BYTES, receivedBytes);
    labelBytes += COPIES_OF_A_NAME * (nameBytes(piece.getLeft()) + nameBytes(piece.getRight()));
    long linkNameBytes = 0;
    for (Link link : piece.getLinksList()) {
      linkNameBytes += nameBytes(link.getLeft()) + nameBytes(link.getRight());
    }
    long nodesBefore = assembler.nodeCount();
    requireRoom(
        nodesBefore
            + NetworkAssembler.listedIn(piece.getLeft())
            + NetworkAssembler.listedIn(piece.getRight()),
        assembler.linkCount() + piece.getLinksCount() + piece.getNumberedLinks().getLeftCount());
    try {
      assembler.add(piece);
    } catch (InvalidFieldException e) {
      throw e.within(field);
    }
    if (piece.getLinksCount() > 0) {
      // Named links bring their nodes with them, so those can only be counted afterwards.
      long meanName = linkNameBytes / (2L * piece.getLinksCount());
      labelBytes +=
          (assembler.nodeCount() - nodesBefore)
              * (BYTES_TO_LOOK_A_NAME_UP + COPIES_OF_A_NAME * meanName);
      requireRoom(assembler.nodeCount(), assembler.linkCount());
    }
  }

  Network finish() {
    try {
      return assembler.build();
    } catch (InvalidFieldException e) {
      throw e.within(field);
    }
  }

  private void requireRoom(long nodes, long links) {
    limits.require(Limit.NODES, nodes);
    limits.require(Limit.LINKS, links);
    memory.growTo(CallMemory.toBuild(nodes, links) + labelBytes);
  }

  private long nameBytes(Nodes nodes) {
    long bytes = nameBytes(nodes.getTitle());
    for (String name : nodes.getNamesList()) {
      bytes += nameBytes(name);
    }
    return bytes;
  }

  private long nameBytes(String name) {
    int bytes = bytesOf(name);
    limits.require(Limit.NAME_BYTES, bytes);
    return bytes;
  }
}
