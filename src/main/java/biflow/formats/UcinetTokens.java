package biflow.formats;

import biflow.formats.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The words of a DL file, which spaces, commas or equals signs separate and quotes hold together.
 */
final class UcinetTokens implements Place, Closeable {
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*)\"|'([^']*)'(?![^\\s,])|[^\\s,=]+");

  private final Lines lines;
  private final Deque<String> pending = new ArrayDeque<>();
  private String line = "";

  UcinetTokens(Input text, Notes notes) throws IOException {
    lines = new Lines(text, notes);
  }

  /** Moves to the next line that holds a word, and drops what is left of this one. */
  boolean nextLine() throws IOException {
    pending.clear();
    while (pending.isEmpty() && lines.next()) {
      line = Text.tidy(lines.text());
      for (Matcher token = TOKEN.matcher(line); token.find(); ) {
        pending.add(
            Objects.toString(token.group(1), Objects.toString(token.group(2), token.group()))
                .strip());
      }
    }
    return !pending.isEmpty();
  }

  String line() {
    return line;
  }

  boolean hasMoreInLine() {
    return !pending.isEmpty();
  }

  boolean hasMore() throws IOException {
    return hasMoreInLine() || nextLine();
  }

  /** The next word in this line in lower case, without taking it; empty if there is none. */
  String peek() {
    return Text.lower(Objects.toString(pending.peek(), ""));
  }

  String next(String what) throws IOException {
    if (!hasMore()) {
      throw error(
          "the file ends where " + what + " should be; is it cut off, or are NR and NC wrong?");
    }
    return pending.remove();
  }

  @Override
  public String where() {
    return lines.where();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
