package biflow.server;

import java.util.Map;
import java.util.function.LongSupplier;

/** Keeps the networks that calls hold, in uploads and downloads, from exhausting the heap. */
final class CallMemory {
  private static final long MEBIBYTE = 1 << 20;
  private static final long BYTES_PER_NODE = 48;
  private static final long BYTES_PER_LINK = 44;
  // Sweeps reserve by an upper estimate, so calls may always have this part of the heap.
  private static final int ASSURED_PART = 8;

  private final long heapBytes;
  private final LongSupplier reservedBySweeps;
  private long leased;

  CallMemory(long heapBytes, LongSupplier reservedBySweeps) {
    this.heapBytes = heapBytes;
    this.reservedBySweeps = reservedBySweeps;
  }

  /** The most that a network takes while it is built. */
  static long toBuild(long nodes, long links) {
    return BYTES_PER_NODE * nodes + BYTES_PER_LINK * links;
  }

  Lease lease() {
    return new Lease();
  }

  /** What one call holds. */
  final class Lease implements AutoCloseable {
    private long bytes;

    /** Refuses the call if there is no room for it to hold this much in all. */
    void growTo(long needed) {
      if (needed > heapBytes) {
        throw Refusal.HEAP_TOO_SMALL.error(
            ("this call needs at least %s MiB of memory, but %s MiB are available;"
                    + " give the server more, as in JAVA_OPTS=-Xmx%sm")
                .formatted(needed / MEBIBYTE + 1, heapBytes / MEBIBYTE, 2 * needed / MEBIBYTE),
            Map.of("needed_bytes", "" + needed));
      }
      long room = Math.max(heapBytes / ASSURED_PART, heapBytes - reservedBySweeps.getAsLong());
      synchronized (CallMemory.this) {
        if (needed > bytes) {
          if (leased - bytes + needed > room) {
            throw Refusal.SERVER_BUSY.error(
                "other sweeps and calls hold the %s MiB of memory that this call needs; try again later"
                    .formatted(needed / MEBIBYTE + 1),
                Map.of("needed_bytes", "" + needed));
          }
          leased += needed - bytes;
          bytes = needed;
        }
      }
    }

    @Override
    public void close() {
      synchronized (CallMemory.this) {
        leased -= bytes;
        bytes = 0;
      }
    }
  }
}
