package biflow.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A network as one blob, cut into chunks so that no size is too large for a row.
 *
 * <p>The layout, big-endian: whether there are ids; whether there are weights; for each side its
 * title, its number of nodes, and each node's name and id; for each left node its number of links,
 * and each link's right index and weight. Text is a 32-bit length and UTF-8.
 */
final class NetworkBlob {
  private static final int CHUNK_BYTES = 1 << 20;

  /** Fetches a blob's chunks one at a time; empty past the last. */
  interface ChunkSource {
    Optional<byte[]> at(int position) throws IOException;
  }

  private NetworkBlob() {}

  static List<byte[]> encode(Network network) throws IOException {
    Chunks chunks = new Chunks();
    try (DataOutputStream out = new DataOutputStream(Blobs.writing(chunks))) {
      boolean weighted = network.isWeighted();
      out.writeBoolean(network.hasGivenIds());
      out.writeBoolean(weighted);
      int node = 0;
      for (Side side : Side.values()) {
        writeText(out, network.sideName(side));
        out.writeInt(network.nodeCount(side));
        for (int end = node + network.nodeCount(side); node < end; node++) {
          writeText(out, network.givenName(node));
          if (network.hasGivenIds()) {
            out.writeLong(network.id(node));
          }
        }
      }
      for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
        out.writeInt(network.firstLink(left + 1) - network.firstLink(left));
        for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
          out.writeInt(network.indexInSide(network.rightEnd(link)));
          if (weighted) {
            out.writeDouble(network.weight(link));
          }
        }
      }
    }
    return chunks.full;
  }

  static Network decode(List<byte[]> chunks) throws IOException {
    var parts = Collections.enumeration(chunks.stream().map(ByteArrayInputStream::new).toList());
    try (DataInputStream in = new DataInputStream(Blobs.reading(new SequenceInputStream(parts)))) {
      boolean hasIds = in.readBoolean();
      boolean weighted = in.readBoolean();
      NetworkBuilder builder = Network.builder();
      for (Side side : Side.values()) {
        builder.sideName(side, readText(in));
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
          if (hasIds) {
            builder.addNode(side, readText(in), in.readLong());
          } else {
            builder.addNode(side, readText(in));
          }
        }
      }
      for (int left = 0; left < builder.nodeCount(Side.LEFT); left++) {
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
          builder.addLink(left, in.readInt(), weighted ? in.readDouble() : 1);
        }
      }
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The length of all names together. A damaged blob is left for {@link #decode} to report. */
  static long nameBytes(ChunkSource chunks) {
    long bytes = 0;
    try (DataInputStream in = new DataInputStream(Blobs.reading(new Joined(chunks)))) {
      int idBytes = in.readBoolean() ? Long.BYTES : 0;
      in.readBoolean();
      for (int side = 0; side < Side.values().length; side++) {
        in.skipNBytes(in.readInt());
        for (int remaining = in.readInt(); remaining > 0; remaining--) {
          int length = in.readInt();
          in.skipNBytes((long) length + idBytes);
          bytes += length;
        }
      }
      return bytes;
    } catch (IOException e) {
      return bytes;
    }
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(DataInputStream in) throws IOException {
    int length = in.readInt();
    return length == 0 ? "" : new String(in.readNBytes(length), UTF_8);
  }

  /** Chunks as one stream, which holds only the current one. */
  private static final class Joined extends InputStream {
    private final ChunkSource chunks;
    private InputStream current = InputStream.nullInputStream();
    private int next;

    Joined(ChunkSource chunks) {
      this.chunks = chunks;
    }

    @Override
    public int read() throws IOException {
      return current().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return current().read(bytes, offset, length);
    }

    private InputStream current() throws IOException {
      if (current.available() == 0) {
        current = new ByteArrayInputStream(chunks.at(next++).orElse(new byte[0]));
      }
      return current;
    }
  }

  private static final class Chunks extends OutputStream {
    private final List<byte[]> full = new ArrayList<>();
    private final ByteArrayOutputStream current = new ByteArrayOutputStream();

    @Override
    public void write(int value) {
      current.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      if (current.size() >= CHUNK_BYTES) {
        endChunk();
      }
      current.write(bytes, offset, length);
    }

    @Override
    public void close() {
      endChunk();
    }

    private void endChunk() {
      full.add(current.toByteArray());
      current.reset();
    }
  }
}
