package biflow.formats.rdata;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.frame.Allowance;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The big-endian numbers and the strings of R's serialisation. */
final class XdrInput {
  private static final int LONG_VECTOR = -1;
  private static final int LONGEST = Integer.MAX_VALUE - 8;

  private final InputStream stream;
  private final Allowance allowance;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
  private final byte[] block = new byte[buffer.capacity()];

  XdrInput(InputStream stream, Allowance allowance) {
    this.stream = stream;
    this.allowance = allowance;
  }

  int nextInt() throws IOException {
    return filled(Integer.BYTES).getInt();
  }

  /** The length of a vector whose elements take at least these bytes each, which are charged. */
  int length(int bytesEach) throws IOException {
    long length = nextInt();
    if (length == LONG_VECTOR) {
      length = filled(Long.BYTES).getLong();
    }
    if (length > LONGEST) {
      throw allowance.error("a vector has more than the limit of 2 billion elements");
    }
    allowance.unpack(length < 0 ? length : length * bytesEach);
    return (int) length;
  }

  int[] ints() throws IOException {
    int[] values = new int[held(length(Integer.BYTES), Integer.BYTES)];
    for (int at = 0; at < values.length; at++) {
      values[at] = nextInt();
    }
    return values;
  }

  double[] doubles() throws IOException {
    double[] values = new double[held(length(Double.BYTES), Double.BYTES)];
    for (int at = 0; at < values.length; at++) {
      values[at] = filled(Double.BYTES).getDouble();
    }
    return values;
  }

  /** Reads a string. R marks only some encodings, and UTF-8 shows in the bytes themselves. */
  String text(int length, boolean mayBeUtf8, Charset otherwise) throws IOException {
    allowance.unpack(length);
    // As bytes, as characters, and as bytes again.
    long needed = 4L * length;
    allowance.hold(needed);
    byte[] bytes = new byte[length];
    for (int at = 0; at < length; at++) {
      bytes[at] = filled(1).get();
    }
    String text = new String(bytes, UTF_8);
    boolean isUtf8 =
        mayBeUtf8 && (text.indexOf(0xFFFD) < 0 || Arrays.equals(text.getBytes(UTF_8), bytes));
    allowance.release(needed);
    return isUtf8 ? text : new String(bytes, otherwise);
  }

  void skipVector(int bytesEach) throws IOException {
    for (long left = (long) length(bytesEach) * bytesEach; left > 0; ) {
      int step = (int) Math.min(left, filled(1).remaining());
      buffer.position(buffer.position() + step);
      left -= step;
    }
  }

  private int held(int length, int bytesEach) {
    allowance.hold((long) length * bytesEach);
    return length;
  }

  // A short read reaches the stream's end, where gzip and xz compare their checksums.
  private ByteBuffer filled(int needed) throws IOException {
    if (buffer.remaining() < needed) {
      buffer.compact();
      buffer.put(block, 0, stream.readNBytes(block, 0, buffer.remaining())).flip();
      if (buffer.remaining() < needed) {
        throw new EOFException();
      }
    }
    return buffer;
  }
}
