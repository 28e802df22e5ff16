package biflow.server;

import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Lease;
import biflow.heap.HeapAccount.Use;
import biflow.heap.NoRoomException;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.UnsafeByteOperations;
import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.ServerStreamTracer;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Draws memory for one call's requests: for their bytes as they come off the socket, and for their
 * objects before they are parsed. Small requests are free, so a full server still answers them.
 */
final class Intake extends ServerStreamTracer {
  /** Set in the calls that come over a socket. */
  static final Context.Key<Intake> CURRENT = Context.key("biflow-intake");

  private static final int FREE_BYTES = 4 << 10;
  private static final int CHUNK_BYTES = 64 << 10;

  private final Lease onTheWire;
  private final Lease parsed;
  private final AtomicLong arrivedBytes = new AtomicLong();
  private volatile Consumer<NoRoomException> refuse = shortage -> {};

  private Intake(HeapAccount heap) {
    onTheWire = heap.lease(Use.CALL);
    parsed = onTheWire.another(Use.CALL);
  }

  static ServerStreamTracer.Factory forEachCall(HeapAccount heap) {
    return new ServerStreamTracer.Factory() {
      @Override
      public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
        return new Intake(heap);
      }
    };
  }

  /** A lease for the rest of what the current call holds. */
  static Lease leaseForTheCall(HeapAccount heap) {
    Intake intake = CURRENT.get();
    return intake == null ? heap.lease(Use.CALL) : intake.parsed.another(Use.CALL);
  }

  /**
   * Sets what ends the call, on the transport's thread, if a request finds no room as it arrives.
   */
  void ifNoRoom(Consumer<NoRoomException> action) {
    refuse = action;
  }

  @Override
  public Context filterContext(Context context) {
    return context.withValue(CURRENT, this);
  }

  // These bytes are in Netty's pool, outside the heap. The JVM limits that to the heap's size, and
  // the extra half is for what the pool wastes.
  @Override
  public void inboundWireSize(long bytes) {
    long arrived = arrivedBytes.addAndGet(bytes);
    try {
      onTheWire.growTo(arrived > FREE_BYTES ? arrived * 3 / 2 : 0);
    } catch (NoRoomException e) {
      refuse.accept(e);
    }
  }

  /**
   * Takes over a request that has arrived, and returns its bytes once there is room to parse them.
   */
  InputStream admit(InputStream request, Descriptor type) throws IOException {
    ByteString bytes;
    try (request) {
      bytes = UnsafeByteOperations.unsafeWrap(request.readNBytes(FREE_BYTES));
      // In steps, since a compressed request does not tell its size. gRPC ends them at 4 MiB.
      for (boolean more = bytes.size() == FREE_BYTES; more; ) {
        parsed.growTo((long) bytes.size() + CHUNK_BYTES);
        byte[] chunk = request.readNBytes(CHUNK_BYTES);
        bytes = bytes.concat(UnsafeByteOperations.unsafeWrap(chunk));
        more = chunk.length == CHUNK_BYTES;
      }
    }
    arrivedBytes.set(0);
    onTheWire.setTo(0);
    if (bytes.size() >= FREE_BYTES) {
      parsed.growTo(bytes.size() + ParsedSize.of(type, bytes.newCodedInput()));
    }
    return bytes.newInput();
  }

  /** Notes that the service is done with the last request. */
  void handled() {
    parsed.setTo(0);
  }

  void close() {
    onTheWire.close();
    parsed.close();
  }
}
