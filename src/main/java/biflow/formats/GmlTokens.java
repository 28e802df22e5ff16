package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parts GML into brackets, words and quoted strings. */
final class GmlTokens implements Place, Closeable {
  enum Token {
    OPEN,
    CLOSE,
    WORD,
    STRING,
    END
  }

  private static final int NONE = -1;
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,4}));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

  private final Input input;
  private final Notes notes;
  private final InputStream stream;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long line = 1;
  // What does not fit is dropped: enough remains to refuse it as a name.
  private final byte[] text = new byte[4 * ReadLimits.NAME_BYTES];
  private int length;

  GmlTokens(Input input, Notes notes) throws IOException {
    this.input = input;
    this.notes = notes;
    stream = input.open();
    if (peek() == 0xEF) {
      position = Math.min(limit, "\ufeff".getBytes(UTF_8).length);
    }
  }

  Token next() throws IOException {
    skipSpaceAndComments();
    length = 0;
    int first = take();
    return switch (first) {
      case NONE -> Token.END;
      case '[' -> Token.OPEN;
      case ']' -> Token.CLOSE;
      case '"' -> string();
      default -> word(first);
    };
  }

  /** The last word or string, with its character entities decoded. */
  String text() {
    String decoded;
    if (length == text.length || Encodings.isUtf8(text, 0, length)) {
      decoded = new String(text, 0, length, UTF_8);
    } else {
      notes.remark(Encodings.TAKEN_AS_WINDOWS_1252);
      decoded = Encodings.fromWindows1252(text, 0, length);
    }
    return decoded.indexOf('&') < 0
        ? decoded
        : ENTITY.matcher(decoded).replaceAll(found -> Matcher.quoteReplacement(entity(found)));
  }

  long line() {
    return line;
  }

  @Override
  public String where() {
    return input.at(line).where();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private static String entity(MatchResult found) {
    if (found.group(3) != null) {
      return NAMED.getOrDefault(found.group(3), found.group());
    }
    int code =
        found.group(1) != null
            ? Integer.parseInt(found.group(1))
            : Integer.parseInt(found.group(2), 16);
    return Character.isValidCodePoint(code) ? Character.toString(code) : found.group();
  }

  private void skipSpaceAndComments() throws IOException {
    boolean inComment = false;
    for (int next = peek();
        next != NONE && (inComment || next <= ' ' || next == '#');
        next = peek()) {
      inComment = next == '#' || (inComment && next != '\n' && next != '\r');
      take();
    }
  }

  private Token string() throws IOException {
    Place start = input.at(line);
    for (int next = take(); next != '"'; next = take()) {
      if (next == NONE) {
        throw start.error("a quote opens here and is never closed");
      }
      keep(next);
    }
    if (peek() > ' ' && peek() != ']') {
      throw error("text follows a closing quote; write a quote inside a name as &quot;");
    }
    return Token.STRING;
  }

  private Token word(int first) throws IOException {
    keep(first);
    for (int next = peek();
        next > ' ' && next != '[' && next != ']' && next != '"';
        next = peek()) {
      keep(take());
    }
    return Token.WORD;
  }

  private void keep(int next) {
    if (length < text.length) {
      text[length++] = (byte) next;
    }
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = stream.readNBytes(buffer, 0, buffer.length);
    }
    return position < limit ? buffer[position] & 0xFF : NONE;
  }

  private int take() throws IOException {
    int next = peek();
    position += next == NONE ? 0 : 1;
    line += next == '\n' ? 1 : 0;
    return next;
  }
}
