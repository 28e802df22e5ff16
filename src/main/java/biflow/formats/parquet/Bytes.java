package biflow.formats.parquet;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads Parquet's numbers from a buffer. Reading past its end throws, as it does for the buffer.
 */
final class Bytes {
  private Bytes() {}

  static ByteBuffer of(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The next bytes as a buffer of their own. */
  static ByteBuffer part(ByteBuffer in, long length) {
    if (length < 0 || length > in.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer part = in.slice(in.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    in.position(in.position() + (int) length);
    return part;
  }

  static byte[] copy(ByteBuffer in, long length) {
    ByteBuffer part = part(in, length);
    byte[] bytes = new byte[part.remaining()];
    part.get(bytes);
    return bytes;
  }

  static long littleEndian(ByteBuffer in, int length) {
    long value = 0;
    for (int at = 0; at < length; at++) {
      value |= (in.get() & 0xFFL) << (Byte.SIZE * at);
    }
    return value;
  }

  /** Seven bits a byte, the lowest first. */
  static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("a number has no end");
  }

  /** A varint whose lowest bit is its sign. */
  static long zigzag(ByteBuffer in) {
    long folded = varint(in);
    return (folded >>> 1) ^ -(folded & 1);
  }

  /** One of the numbers of this width that are packed into the buffer, the lowest bit first. */
  static long packed(ByteBuffer in, long index, int width) {
    long firstBit = index * width;
    long value = 0;
    for (int taken = 0; taken < width; ) {
      int skipped = (int) ((firstBit + taken) % Byte.SIZE);
      value |=
          (long) ((in.get((int) ((firstBit + taken) / Byte.SIZE)) & 0xFF) >>> skipped) << taken;
      taken += Byte.SIZE - skipped;
    }
    return width == Long.SIZE ? value : value & ((1L << width) - 1);
  }
}
