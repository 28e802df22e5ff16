package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Text;
import java.util.Arrays;

/** What separates the cells of a text table. */
final class Delimiter {
  static final Delimiter TAB = new Delimiter("\t", "tab-separated");
  static final Delimiter SEMICOLON = new Delimiter(";", "semicolon-separated");
  static final Delimiter COMMA = new Delimiter(",", "comma-separated");

  /** Any run of spaces and tabs. */
  static final Delimiter SPACES = new Delimiter(" ", "space-separated");

  /** Two spaces or more, as in aligned columns whose names hold single spaces. */
  static final Delimiter GAPS = new Delimiter("  ", "aligned with spaces");

  private final byte[] bytes;
  private final String description;

  private Delimiter(String text, String description) {
    bytes = text.getBytes(UTF_8);
    this.description = description;
  }

  static Delimiter of(String text) {
    return switch (text) {
      case "\t" -> TAB;
      case ";" -> SEMICOLON;
      case "," -> COMMA;
      case " " -> SPACES;
      case "  " -> GAPS;
      default -> new Delimiter(text, "separated by " + Text.quoted(text));
    };
  }

  String description() {
    return description;
  }

  boolean isSpaced() {
    return bytes[0] == ' ';
  }

  int length() {
    return bytes.length;
  }

  /** Whether this byte may stand around a cell without ending it. */
  boolean isPadding(byte b) {
    return Rows.isSpace(b) && (isSpaced() || b != bytes[0]);
  }

  /** Where the next delimiter starts, or the end if there is none. */
  int find(byte[] line, int from, int end) {
    int at = from;
    if (this == SPACES) {
      while (at < end && !Rows.isSpace(line[at])) {
        at++;
      }
      return at;
    }
    byte first = bytes[0];
    while (at < end && !(line[at] == first && (bytes.length == 1 || isAt(line, at, end)))) {
      at++;
    }
    return at;
  }

  /** Whether only padding lies between this position and a delimiter or the end of the line. */
  boolean follows(byte[] line, int from, int end) {
    int at = from;
    while (at < end && isPadding(line[at])) {
      at++;
    }
    return at == end || (isSpaced() ? at - from >= bytes.length : isAt(line, at, end));
  }

  private boolean isAt(byte[] line, int at, int end) {
    return Arrays.equals(line, at, Math.min(end, at + bytes.length), bytes, 0, bytes.length);
  }
}
