package biflow.formats.parquet;

import java.nio.ByteBuffer;

/** Small numbers in the encoding RLE: runs of one value, and runs of values packed into bits. */
final class RunLengthNumbers {
  private final ByteBuffer in;
  private final int width;
  private ByteBuffer packed;
  private boolean isPacked;
  private int repeated;
  private long length;
  private long index;

  RunLengthNumbers(ByteBuffer in, int width) {
    if (width < 0 || width > Integer.SIZE) {
      throw new IllegalArgumentException("numbers are " + width + " bits wide");
    }
    this.in = in;
    this.width = width;
    packed = in;
  }

  /** Levels from 0 to the highest. If that is 0, none are stored. */
  static RunLengthNumbers levels(ByteBuffer in, int highest) {
    return new RunLengthNumbers(in, Integer.SIZE - Integer.numberOfLeadingZeros(highest));
  }

  int next() {
    if (width == 0) {
      return 0;
    }
    // Each run takes a byte, so empty ones end with the buffer.
    while (index == length) {
      beginRun();
    }
    index++;
    return isPacked ? (int) Bytes.packed(packed, index - 1, width) : repeated;
  }

  private void beginRun() {
    long header = Bytes.varint(in) & 0xFFFF_FFFFL;
    isPacked = (header & 1) == 1;
    index = 0;
    if (isPacked) {
      length = Byte.SIZE * (header >>> 1);
      // Some writers leave out the padding of the last run.
      packed = Bytes.part(in, Math.min(in.remaining(), width * (header >>> 1)));
    } else {
      length = header >>> 1;
      repeated = (int) Bytes.littleEndian(in, (width + Byte.SIZE - 1) / Byte.SIZE);
    }
  }
}
