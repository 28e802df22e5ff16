package biflow.formats.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Tidies names, and words the parts that messages share. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 12;

  private Text() {}

  /** A name as it is compared: unpadded, with plain spaces and composed accents. */
  public static String tidy(String name) {
    if (isAscii(name)) {
      return name.strip();
    }
    StringBuilder plain = new StringBuilder(name.length());
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      if (!isInvisible(c)) {
        plain.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c);
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC).strip();
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The user's text as a message shows it: short, on one line and harmless to a terminal. */
  public static String quoted(String text) {
    return quoted(text, LONGEST_QUOTE);
  }

  public static String quoted(String text, int longest) {
    return '"' + oneLine(text.length() > longest ? text.substring(0, longest) + "..." : text) + '"';
  }

  public static String quoted(List<String> texts) {
    return quoted(texts, LONGEST_LIST);
  }

  public static String quoted(List<String> texts, int most) {
    String shown = texts.stream().limit(most).map(Text::quoted).collect(Collectors.joining(", "));
    int hidden = texts.size() - most;
    return hidden > 0 ? shown + " and " + number(hidden) + " more" : shown;
  }

  /** The text with a space for each line break, tab or other control character. */
  public static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      if (Character.isISOControl(chars[at]) || chars[at] == '\u2028' || chars[at] == '\u2029') {
        chars[at] = ' ';
      }
    }
    return new String(chars);
  }

  /** A name for quoting without escapes: quotes become apostrophes and line breaks spaces. */
  public static String quotable(String name) {
    return oneLine(name).replace('"', '\'');
  }

  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  // Byte order marks, zero-width spaces and direction marks come along with pasted text.
  private static boolean isInvisible(char c) {
    return c == 0xFEFF || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060;
  }
}
