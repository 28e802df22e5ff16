package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.io.Closeable;
import java.io.IOException;

/** Reads the lines of a text word by word, for the formats that separate with spaces and tabs. */
final class Words implements Place, Closeable {
  private final Lines lines;
  private final Weights weights;
  private final boolean ignoresWeights;
  private byte[] bytes = new byte[0];
  private int position;
  private int end;

  Words(Input text, ReadOptions options, Notes notes) throws IOException {
    lines = new Lines(text, notes);
    weights = Weights.assuming('.', options, notes);
    ignoresWeights = options.ignoresWeights();
  }

  /** Moves to the next line that is neither blank nor a comment, which starts with # or %. */
  boolean nextLine() throws IOException {
    while (nextLineOrComment()) {
      if (hasWord()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next line that is not blank. */
  boolean nextLineOrComment() throws IOException {
    while (lines.next()) {
      bytes = lines.bytes();
      position = lines.start();
      end = lines.end();
      skipSpace();
      if (position < end) {
        return true;
      }
    }
    position = end;
    return false;
  }

  /** Whether the line holds another word before any comment. */
  boolean hasWord() {
    return position < end && bytes[position] != '#' && bytes[position] != '%';
  }

  /** Finds the next word, on a later line if need be. */
  boolean findWord() throws IOException {
    return hasWord() || nextLine();
  }

  boolean startsWith(char first) {
    return position < end && bytes[position] == first;
  }

  boolean startsWithDigit() {
    return position < end && bytes[position] >= '0' && bytes[position] <= '9';
  }

  /** Whether the next word is a number and a colon, with which Pajek gives a link's relation. */
  boolean startsWithRelation() {
    int at = position;
    while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at < end && bytes[at] == ':';
  }

  void skipRest() {
    position = end;
  }

  long line() {
    return lines.number();
  }

  /** The next word, or the empty string at the end of the line. */
  String word() {
    int start = position;
    int stop = advance();
    return new String(bytes, start, stop - start, UTF_8);
  }

  /** The rest of the line, which stays unread. */
  String rest() {
    return new String(bytes, position, end - position, UTF_8).strip();
  }

  /** The next word as a whole number that is not negative. */
  long whole(String what) {
    int start = position;
    int stop = advance();
    long value = Decimals.whole(bytes, start, stop);
    if (value >= 0) {
      return value;
    }
    // R and NumPy write whole numbers as 1e+05 and 1.0.
    double decimal = Decimals.parse(bytes, start, stop, '.');
    if (decimal >= 0 && decimal < 1e15 && decimal == Math.rint(decimal)) {
      return (long) decimal;
    }
    String found = new String(bytes, start, stop - start, UTF_8);
    throw error(
        found.isEmpty()
            ? "%s is missing in %s".formatted(what, Text.quoted(lines.text().strip()))
            : "%s is %s; it must be a whole number, 0 or more".formatted(what, Text.quoted(found)));
  }

  double weight() {
    int start = position;
    int stop = advance();
    return weights.ofLink(bytes, start, stop, this);
  }

  /** The next word as a cell of a matrix, where even without weights a zero is no link. */
  double cell() {
    return ignoresWeights ? Math.signum(weight()) : weight();
  }

  /** The next word as a weight, or 1 if the line has ended or the user wants no weights. */
  double weightOrOne() {
    return hasWord() && !ignoresWeights ? weight() : 1;
  }

  @Override
  public String where() {
    return lines.where();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  // Returns where the word ends.
  private int advance() {
    int stop = position;
    while (stop < end && !isSpace(bytes[stop])) {
      stop++;
    }
    position = stop;
    skipSpace();
    return stop;
  }

  private void skipSpace() {
    while (position < end && isSpace(bytes[position])) {
      position++;
    }
  }

  private static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }
}
