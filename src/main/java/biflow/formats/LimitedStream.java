package biflow.formats;

import biflow.formats.text.Text;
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
    return place.error(
        "it unpacks to more than the limit of %s MiB for a file of its size; if that is right, unpack it first or save it as CSV"
            .formatted(Text.number(limit >> 20)));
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
