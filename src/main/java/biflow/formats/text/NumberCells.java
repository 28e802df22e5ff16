package biflow.formats.text;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells what a cell holds: a number in some spelling, a truth value or a mark for a gap. */
public final class NumberCells {
  private static final char NO_MARK = '?';
  private static final Pattern GROUPED_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_WITH_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d*)?");
  private static final Pattern GROUPED_WITH_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3}){1,9}(,\\d*)?");
  private static final Pattern GROUPED_WITH_SPACE =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\u2019]\\d{3}){1,9}([.,]\\d*)?");
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "<na>", "null", "none", "\\n", "-", "\u2013", "\u2014", ".");
  private static final Set<String> TRUE = Set.of("true", "yes", "wahr", "vrai", "verdadero");
  private static final Set<String> FALSE = Set.of("false", "no", "falsch", "faux", "falso");

  private static final Pattern FAILED =
      Pattern.compile(
          "(?i)[+-]?(nan|inf|infinity)|#(div/0!|value!|ref!|num!|name\\?)|[\\d.]+e-\\d+");

  private NumberCells() {}

  /** Whether the text stands where a calculation failed to give a number. */
  public static boolean isFailedNumber(String text) {
    return text.length() <= 24 && FAILED.matcher(text).matches();
  }

  public static boolean isFalse(String text) {
    return FALSE.contains(Text.lower(text));
  }

  /** Whether the text is a number in any of the spellings that spreadsheets and scripts use. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(spelled(text, '.'));
  }

  public static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(Text.lower(text));
  }

  public static boolean isNan(String text) {
    return text.equalsIgnoreCase("nan");
  }

  public static boolean isTruthValue(String text) {
    return text.length() <= 9
        && (TRUE.contains(Text.lower(text)) || FALSE.contains(Text.lower(text)));
  }

  /** The decimal mark that this number proves its file to have, if any. */
  public static char markShownBy(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0 || !isNumber(text) || GROUPED_OR_DECIMAL.matcher(text).matches()) {
      return NO_MARK;
    }
    char found = text.charAt(last);
    return text.indexOf(found) == last ? found : found == '.' ? ',' : '.';
  }

  /** The number in the text, or NaN; the mark decides only where both readings are possible. */
  public static double spelled(String text, char mark) {
    double plain = Decimals.parse(text, mark);
    if (!Double.isNaN(plain) || text.length() > 64 || !startsLikeNumber(text)) {
      return plain;
    }
    String number = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
    if (number.endsWith("%")) {
      return spelled(number.substring(0, number.length() - 1).strip(), mark) / 100;
    } else if (GROUPED_OR_DECIMAL.matcher(number).matches()) {
      return Decimals.parse(number.replace(mark == '.' ? "," : ".", ""), mark);
    } else if (GROUPED_WITH_POINT.matcher(number).matches()) {
      number = number.replace(",", "");
    } else if (GROUPED_WITH_COMMA.matcher(number).matches()) {
      number = number.replace(".", "");
    } else if (GROUPED_WITH_SPACE.matcher(number).matches()) {
      number = number.replaceAll("[ '\u2019]", "");
    }
    return Decimals.parse(number.replace(',', '.'), '.');
  }

  /** Whether the number has two readings, as 1,234 has. */
  public static boolean isGroupedOrDecimal(String text) {
    return GROUPED_OR_DECIMAL.matcher(text).matches();
  }

  private static boolean startsLikeNumber(String text) {
    return !text.isEmpty()
        && (Character.isDigit(text.charAt(0)) || "+-.,\u2212".indexOf(text.charAt(0)) >= 0);
  }
}
