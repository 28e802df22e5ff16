package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.shape.Comment;
import biflow.formats.shape.SampleRow;
import biflow.formats.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rows of a table, one at a time, as tidied UTF-8 cells that the next row overwrites. Empty
 * rows are passed over, and a cell beyond the end of its row is empty.
 */
abstract class Rows implements Place, Closeable {
  private byte[] bytes = new byte[256];
  private int length;
  private int[] starts = new int[16];
  private int size;
  private long line;
  private Comment comment = Comment.NO;

  /** Fills in the next row, empty or not, or returns false at the end. */
  abstract boolean read() throws IOException;

  abstract String where(long line);

  final boolean next() throws IOException {
    while (read()) {
      if (length > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public final String where() {
    return where(line);
  }

  /** The line on which this row starts, from 1. */
  final long line() {
    return line;
  }

  final Comment comment() {
    return comment;
  }

  /** The cells as written, empty ones at the end included. */
  final int size() {
    return size;
  }

  final byte[] bytes() {
    return bytes;
  }

  final int start(int cell) {
    return starts[Math.min(cell, size)];
  }

  final int end(int cell) {
    return start(cell + 1);
  }

  final boolean isEmpty(int cell) {
    return start(cell) == end(cell);
  }

  /** Whether this cell and all after it are empty. */
  final boolean isEmptyFrom(int cell) {
    return start(cell) == length;
  }

  /** Whether all cells but one are empty. */
  final boolean holdsOnly(int cell) {
    return end(cell) - start(cell) == length;
  }

  final String text(int cell) {
    return isEmpty(cell) ? "" : new String(bytes, start(cell), end(cell) - start(cell), UTF_8);
  }

  /** The row, to keep. */
  final SampleRow copy() {
    List<String> cells = new ArrayList<>(size);
    for (int cell = 0; cell < size; cell++) {
      cells.add(text(cell));
    }
    return new SampleRow(line, cells, comment);
  }

  final void beginRow(long line, Comment comment) {
    this.line = line;
    this.comment = comment;
    length = 0;
    size = 0;
  }

  final void addCell(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    addCell(encoded, 0, encoded.length);
  }

  final void addCell(byte[] source, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isSpace(source[start])) {
      start++;
    }
    while (start < end && isSpace(source[end - 1])) {
      end--;
    }
    if (!append(source, start, end)) {
      length = starts[size];
      byte[] tidy = Text.tidy(new String(source, start, end - start, UTF_8)).getBytes(UTF_8);
      append(tidy, 0, tidy.length);
    }
    if (++size == starts.length) {
      starts = Arrays.copyOf(starts, 2 * size);
    }
    starts[size] = length;
  }

  static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }

  // Returns whether the bytes are all ASCII.
  private boolean append(byte[] source, int start, int end) {
    if (end - start > bytes.length - length) {
      if (length > 2 * ReadLimits.LINE_BYTES) {
        throw error(
            "the row is longer than the limit of " + (ReadLimits.LINE_BYTES >> 20) + " MiB");
      }
      bytes = Arrays.copyOf(bytes, 2 * (length + end - start));
    }
    int seen = 0;
    for (int at = start; at < end; at++) {
      seen |= source[at];
      bytes[length++] = source[at];
    }
    return seen >= 0;
  }
}
