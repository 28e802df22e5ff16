package biflow.formats.writers;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Decimals;
import java.io.IOException;
import java.io.OutputStream;

/** Buffers UTF-8 text without the locks and encoders of the JDK's writers. */
final class Output {
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream stream;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  Output(OutputStream stream) {
    this.stream = stream;
  }

  Output text(String text) throws IOException {
    return bytes(text.getBytes(UTF_8));
  }

  Output line(String text) throws IOException {
    return text(text).ascii('\n');
  }

  Output ascii(char c) throws IOException {
    reserve(1);
    buffer[size++] = (byte) c;
    return this;
  }

  Output decimal(double value) throws IOException {
    return text(Decimals.format(value));
  }

  /** Writes a number that is not negative. */
  Output whole(long value) throws IOException {
    reserve(LONGEST_NUMBER);
    int digits = 1;
    for (long rest = value / 10; rest > 0; rest /= 10) {
      digits++;
    }
    size += digits;
    long rest = value;
    for (int at = size - 1; at >= size - digits; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
    return this;
  }

  Output bytes(byte[] bytes) throws IOException {
    return bytes(bytes, 0, bytes.length);
  }

  Output bytes(byte[] bytes, int start, int end) throws IOException {
    reserve(end - start);
    if (end - start > buffer.length) {
      stream.write(bytes, start, end - start);
    } else {
      System.arraycopy(bytes, start, buffer, size, end - start);
      size += end - start;
    }
    return this;
  }

  void flush() throws IOException {
    reserve(buffer.length);
    stream.flush();
  }

  private void reserve(int length) throws IOException {
    if (length > buffer.length - size) {
      stream.write(buffer, 0, size);
      size = 0;
    }
  }
}
