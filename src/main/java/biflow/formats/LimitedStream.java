package biflow.formats;

import biflow.formats.frame.Allowance;
import java.io.IOException;
import java.io.InputStream;

/** Unpacked bytes, up to the limit that keeps a small file from filling the memory. */
final class LimitedStream extends InputStream {
  private final InputStream stream;
  private final long limit;
  private final Place place;
  private long count;

  LimitedStream(InputStream stream, long limit, Place place) {
    this.stream = stream;
    this.limit = limit;
    this.place = place;
  }

  static InputException exceeded(long limit, Place place) {
    return place.error(Allowance.unpacksBeyond(limit));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = stream.read(into, offset, length);
    count += Math.max(0, read);
    if (count > limit) {
      throw exceeded(limit, place);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
