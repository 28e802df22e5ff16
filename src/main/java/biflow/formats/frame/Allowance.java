package biflow.formats.frame;

import biflow.formats.text.Text;
import java.util.function.Function;

/**
 * What one reading of a file may cost. A few bytes can claim any size or repeat a value without
 * end, so a decoder charges each size here before it allocates or loops.
 */
public final class Allowance {
  // The rest of the heap is for the network.
  private static final long MOST_HELD = Runtime.getRuntime().maxMemory() / 2;
  private static final int HEAP_BYTES_OF_A_STRING = 48;

  private final long mostBytes;
  private final long mostCells;
  private final Function<String, RuntimeException> refusal;
  private long bytes;
  private long cells;
  private long held;

  /** The refusal turns a problem into the exception that tells the user of it. */
  public Allowance(long mostBytes, long mostCells, Function<String, RuntimeException> refusal) {
    this.mostBytes = mostBytes;
    this.mostCells = mostCells;
    this.refusal = refusal;
  }

  public static String unpacksBeyond(long mostBytes) {
    return "it unpacks to more than the limit of %s MiB for a file of its size; if that is right, unpack it first or save it as CSV"
        .formatted(Text.number(mostBytes >> 20));
  }

  public RuntimeException error(String problem) {
    return refusal.apply(problem);
  }

  public RuntimeException damaged(String sign) {
    return error("the file is damaged (" + sign + "); copy, download or save it again");
  }

  /** Charges bytes that come of unpacking or repeating. */
  public void unpack(long count) {
    if (size(count) > mostBytes - bytes) {
      throw error(unpacksBeyond(mostBytes));
    }
    bytes += count;
  }

  /** Charges cells that the file need not spell out one by one. */
  public void expand(long count) {
    if (size(count) > mostCells - cells) {
      throw error(
          "it expands to more than the limit of %s for a file of its size; if that is right, save it as CSV"
              .formatted(Text.count(mostCells, "cell")));
    }
    cells += count;
  }

  /** Charges bytes of the heap until they are released. */
  public void hold(long count) {
    if (size(count) > MOST_HELD - held) {
      throw error(
          "its data need more than half of Java's memory limit of %s MiB; raise it with -Xmx, or save the table as CSV"
              .formatted(Text.number(Runtime.getRuntime().maxMemory() >> 20)));
    }
    held += count;
  }

  /** Charges what a string takes of the heap, and returns that. */
  public long hold(String text) {
    long count = HEAP_BYTES_OF_A_STRING + 2L * text.length();
    hold(count);
    return count;
  }

  public void release(long count) {
    held -= count;
  }

  private long size(long count) {
    if (count < 0) {
      throw damaged("a size is negative");
    }
    return count;
  }
}
