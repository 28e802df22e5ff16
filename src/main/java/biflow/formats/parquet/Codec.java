package biflow.formats.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** How pages are compressed, in the order of the codecs' numbers. */
enum Codec {
  UNCOMPRESSED,
  SNAPPY,
  GZIP,
  LZO,
  BROTLI,
  LZ4,
  ZSTD,
  LZ4_RAW;

  static final List<Codec> NUMBERED = List.of(values());

  boolean isRead() {
    return this != LZO && this != BROTLI;
  }

  byte[] decompress(byte[] packed, int size) throws IOException {
    byte[] bytes = this == UNCOMPRESSED ? packed : new byte[size];
    int found =
        switch (this) {
          case UNCOMPRESSED -> packed.length;
          case SNAPPY -> block(new SnappyDecompressor(), packed, bytes);
          case ZSTD -> block(new ZstdDecompressor(), packed, bytes);
          case LZ4_RAW -> block(new Lz4Decompressor(), packed, bytes);
          // Writers disagree on whether this one has Hadoop's frames.
          case LZ4 ->
              isFramed(packed, size)
                  ? framed(packed, bytes)
                  : block(new Lz4Decompressor(), packed, bytes);
          case GZIP -> gzip(packed, bytes);
          case LZO, BROTLI -> throw new IllegalStateException(this + " is not read");
        };
    if (found != size) {
      throw new IllegalArgumentException("a page has another size than its header says");
    }
    return bytes;
  }

  private static int block(Decompressor decompressor, byte[] packed, byte[] into) {
    return into.length == 0
        ? 0
        : decompressor.decompress(packed, 0, packed.length, into, 0, into.length);
  }

  private static int gzip(byte[] packed, byte[] into) throws IOException {
    if (into.length == 0) {
      return 0;
    }
    try (InputStream stream = new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 13)) {
      // Reading to the end compares the checksum.
      return stream.readNBytes(into, 0, into.length) + (stream.read() < 0 ? 0 : 1);
    }
  }

  // A frame is its unpacked size, its packed size and a block.
  private static boolean isFramed(byte[] packed, int size) {
    ByteBuffer in = ByteBuffer.wrap(packed);
    long total = 0;
    while (in.remaining() >= 2 * Integer.BYTES) {
      total += in.getInt();
      int length = in.getInt();
      if (length < 0 || length > in.remaining()) {
        return false;
      }
      Bytes.part(in, length);
    }
    return !in.hasRemaining() && total == size;
  }

  private static int framed(byte[] packed, byte[] into) {
    ByteBuffer in = ByteBuffer.wrap(packed);
    int filled = 0;
    while (in.hasRemaining()) {
      int size = in.getInt();
      byte[] block = Bytes.copy(in, in.getInt());
      filled += new Lz4Decompressor().decompress(block, 0, block.length, into, filled, size);
    }
    return filled;
  }
}
