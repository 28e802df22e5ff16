package biflow.heap;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** How much of this JVM's heap can hold data that lives long. */
public final class JvmHeap {
  private static final long MEBIBYTE = 1 << 20;

  /** The libraries and their buffers. A server that has been busy holds 17 to 22 MiB when idle. */
  private static final long OWN_BYTES = 24 * MEBIBYTE;

  private JvmHeap() {}

  /**
   * What is left for the account. A heap too small for the estimate above still runs toy sweeps.
   */
  public static long usableBytes() {
    long lasting = lastingBytes();
    return Math.max(lasting - OWN_BYTES, lasting / 8);
  }

  /** The option that gives a JVM like this one room for so many bytes, as JAVA_OPTS=-Xmx512m. */
  public static String optionFor(long bytes) {
    double heapPerByte = 1.25 * Runtime.getRuntime().maxMemory() / lastingBytes();
    return "JAVA_OPTS=-Xmx%sm".formatted((long) (bytes * heapPerByte) / MEBIBYTE + 64);
  }

  /** In MiB, rounded up. */
  public static long mebibytes(long bytes) {
    return -Math.floorDiv(-bytes, MEBIBYTE);
  }

  // The largest pool is the old generation. Where that may be the whole heap, as with G1 and ZGC,
  // the collector needs a tenth of it to move objects into.
  private static long lastingBytes() {
    long heap = Runtime.getRuntime().maxMemory();
    long largestPool = -1;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        largestPool = Math.max(largestPool, pool.getUsage().getMax());
      }
    }
    return largestPool > 0 && largestPool < heap ? largestPool : heap / 10 * 9;
  }
}
