package biflow.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Names and numbers as the page and the figure show them. */
final class Labels {
  private static final int LONGEST_NAME = 200;

  private Labels() {}

  /** Cut to a length that a page can show, without the characters that an SVG file cannot hold. */
  static String shown(String name) {
    StringBuilder shown = new StringBuilder();
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      if (at >= LONGEST_NAME) {
        return shown.append('…').toString();
      }
      int character = name.codePointAt(at);
      boolean illegal = character < ' ' || character == 0xFFFE || character == 0xFFFF;
      shown.appendCodePoint(illegal ? ' ' : character);
    }
    return shown.toString();
  }

  static String escapeHtml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** "1 link", "1,200 links". */
  static String count(long count, String singular) {
    return String.format(Locale.ROOT, "%,d %s%s", count, singular, count == 1 ? "" : "s");
  }

  /** With exactly this many decimals. */
  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** With at most this many decimals, and no trailing zeros. */
  static String decimal(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
