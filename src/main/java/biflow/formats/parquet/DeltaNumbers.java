package biflow.formats.parquet;

import java.nio.ByteBuffer;

/**
 * Whole numbers in the encoding DELTA_BINARY_PACKED: the first, then blocks of differences. A block
 * gives its least difference, and the bit width of each of its miniblocks.
 */
final class DeltaNumbers {
  private final ByteBuffer in;
  private final int miniblocks;
  private final int miniblockLength;
  private final int count;
  private long value;
  private int taken;
  private long leastDifference;
  private ByteBuffer widths = ByteBuffer.allocate(0);
  private ByteBuffer packed = widths;
  private int width;

  DeltaNumbers(ByteBuffer in) {
    this.in = in;
    int blockLength = Math.toIntExact(Bytes.varint(in));
    miniblocks = Math.toIntExact(Bytes.varint(in));
    miniblockLength = blockLength / miniblocks;
    count = Math.toIntExact(Bytes.varint(in));
    value = Bytes.zigzag(in);
    if (miniblockLength <= 0 || miniblockLength % Byte.SIZE != 0) {
      throw new IllegalArgumentException("a block of differences has the length " + blockLength);
    }
  }

  /** The numbers that start at the buffer's position, which moves past them all. */
  static DeltaNumbers before(ByteBuffer in) {
    DeltaNumbers numbers = new DeltaNumbers(in.duplicate());
    DeltaNumbers skipped = new DeltaNumbers(in);
    for (long passed = 1; passed < skipped.count; passed += skipped.miniblockLength) {
      skipped.beginMiniblock();
    }
    return numbers;
  }

  /** The next of a series of 32-bit numbers, whose differences wrap around. */
  int nextInt() {
    return (int) next();
  }

  long next() {
    if (taken >= count) {
      throw new IllegalArgumentException("a page has too few values");
    } else if (taken > 0) {
      int index = (taken - 1) % miniblockLength;
      if (index == 0) {
        beginMiniblock();
      }
      value += leastDifference + Bytes.packed(packed, index, width);
    }
    taken++;
    return value;
  }

  private void beginMiniblock() {
    if (!widths.hasRemaining()) {
      leastDifference = Bytes.zigzag(in);
      widths = Bytes.part(in, miniblocks);
    }
    width = widths.get();
    if (width < 0 || width > Long.SIZE) {
      throw new IllegalArgumentException("differences are " + width + " bits wide");
    }
    packed = Bytes.part(in, Math.min(in.remaining(), (long) miniblockLength / Byte.SIZE * width));
  }
}
