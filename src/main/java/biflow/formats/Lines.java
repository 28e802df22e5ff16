package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * The lines of a text, one at a time, as a range of UTF-8 bytes that the next line overwrites. A
 * line ends with LF, CRLF or CR. One that is not valid UTF-8 is taken as Windows-1252, so that
 * files pieced together from both are read too.
 */
final class Lines implements Place, Closeable {
  private static final byte DOS_END_OF_FILE = 0x1A;

  private final Input input;
  private final InputStream stream;
  private final Notes notes;
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;
  private byte[] bytes = buffer;
  private int start;
  private int end;

  Lines(Input input, Notes notes) throws IOException {
    this.input = input;
    this.notes = notes;
    stream = input.open();
  }

  /** Moves to the next line, or returns false at the end. */
  boolean next() throws IOException {
    if (afterReturn && (position < limit || refill()) && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    number++;
    boolean ascii = true;
    int at = position;
    while (true) {
      byte[] data = buffer;
      for (int stop = limit; at < stop; at++) {
        byte b = data[at];
        if (b > '\r') {
          continue;
        }
        if (b == '\n' || b == '\r') {
          afterReturn = b == '\r';
          take(at, ascii);
          position = at + 1;
          return true;
        } else if (b == 0) {
          throw error(
              "a zero byte marks this as binary data, not text; save the network as CSV or as an"
                  + " Excel workbook");
        }
        ascii &= b > 0;
      }
      at -= position;
      if (!refill()) {
        take(at > 0 && buffer[at - 1] == DOS_END_OF_FILE ? at - 1 : at, ascii);
        position = limit;
        number -= at > 0 ? 0 : 1;
        return at > 0;
      }
    }
  }

  byte[] bytes() {
    return bytes;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** The current line's number, from 1. */
  long number() {
    return number;
  }

  String text() {
    return new String(bytes, start, end - start, UTF_8);
  }

  @Override
  public String where() {
    return input.where() + ", line " + number;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private void take(int stop, boolean ascii) {
    bytes = buffer;
    start = position;
    end = stop;
    if (ascii) {
      return;
    }
    // Files that were joined with cat have a byte order mark on later lines too.
    while (end - start >= 3
        && bytes[start] == (byte) 0xEF
        && bytes[start + 1] == (byte) 0xBB
        && bytes[start + 2] == (byte) 0xBF) {
      start += 3;
    }
    if (!Encodings.isUtf8(bytes, start, end)) {
      notes.remark(Encodings.TAKEN_AS_WINDOWS_1252);
      bytes = Encodings.fromWindows1252(buffer, start, end).getBytes(UTF_8);
      start = 0;
      end = bytes.length;
    }
  }

  // Moves the unread bytes to the front and appends more.
  private boolean refill() throws IOException {
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
    }
    if (limit == buffer.length) {
      if (limit > ReadLimits.LINE_BYTES) {
        throw error(
            "the line is longer than the limit of " + (ReadLimits.LINE_BYTES >> 20) + " MiB");
      }
      buffer = Arrays.copyOf(buffer, Math.min(2 * limit, ReadLimits.LINE_BYTES + 1));
    }
    int count = stream.read(buffer, limit, buffer.length - limit);
    limit += Math.max(0, count);
    return count > 0;
  }
}
