package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns text into link weights. A number means the same whichever decimal mark it has, unless it
 * could also be a whole number with its thousands grouped, as 1,234 could. Such a number is read
 * with the table's mark, and refused when that is not known.
 */
final class Weights {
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

  private final char mark;
  private final boolean markIsKnown;
  private final boolean unweighted;
  private final Notes notes;

  private Weights(char mark, boolean known, ReadOptions options, Notes notes) {
    this.mark = options.decimalMark().orElse(mark);
    markIsKnown = known || options.decimalMark().isPresent();
    unweighted = options.unweighted() || options.ignoresWeights();
    this.notes = notes;
  }

  /** For a file that has shown its decimal mark. */
  static Weights knowing(char mark, ReadOptions options, Notes notes) {
    return new Weights(mark, true, options, notes);
  }

  /** For a file that has not, given the mark that such files usually have. */
  static Weights assuming(char mark, ReadOptions options, Notes notes) {
    return new Weights(mark, false, options, notes);
  }

  /** Whether the text stands where a calculation failed to give a number. */
  static boolean isFailedNumber(String text) {
    return text.length() <= 24 && FAILED.matcher(text).matches();
  }

  static boolean isFalse(String text) {
    return FALSE.contains(Text.lower(text));
  }

  /** Whether the text is a number in any of the spellings that spreadsheets and scripts use. */
  static boolean isNumber(String text) {
    return !Double.isNaN(spelled(text, '.'));
  }

  static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(Text.lower(text));
  }

  static boolean isTruthValue(String text) {
    return text.length() <= 9
        && (TRUE.contains(Text.lower(text)) || FALSE.contains(Text.lower(text)));
  }

  /** The decimal mark that this number proves its file to have, if any. */
  static char markShownBy(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0 || !isNumber(text) || GROUPED_OR_DECIMAL.matcher(text).matches()) {
      return NO_MARK;
    }
    char found = text.charAt(last);
    return text.indexOf(found) == last ? found : found == '.' ? ',' : '.';
  }

  /** The number in the text, or NaN; the mark decides only where both readings are possible. */
  static double spelled(String text, char mark) {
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

  /** The weight if these bytes are a plain and valid one, or else a negative number. */
  double plain(byte[] bytes, int start, int end) {
    double value = Decimals.parse(bytes, start, end, mark);
    return value < Double.POSITIVE_INFINITY ? value : -1;
  }

  double ofLink(byte[] bytes, int start, int end, Place place) {
    double value = plain(bytes, start, end);
    return value >= 0 ? value : of(new String(bytes, start, end - start, UTF_8), place);
  }

  double of(String written, Place place) {
    String text = Text.tidy(written);
    if (isTruthValue(text)) {
      return isFalse(text) ? 0 : 1;
    }
    if (text.indexOf(mark) < 0 && GROUPED_OR_DECIMAL.matcher(text).matches() && !unweighted) {
      if (!markIsKnown) {
        throw place.error(
            "the weight %s may be a fraction or a number of thousands; give the decimal mark with --decimal point or --decimal comma"
                .formatted(Text.quoted(text)));
      }
      notes.remarkOnce("thousands", () -> "numbers such as " + text + " were read as thousands");
    }
    double value = spelled(text, mark);
    if (value >= 0 && value < Double.POSITIVE_INFINITY) {
      return value;
    } else if (value < 0 && unweighted) {
      notes.remark("negative weights count as links too");
      return 1;
    }
    throw place.error(refusal(text, value));
  }

  private static String refusal(String text, double value) {
    String problem;
    if (text.isEmpty()) {
      return "the weight is missing; fill it in, or give --weight none to count each row as 1";
    } else if (value < 0) {
      problem = "is negative";
    } else if (value > 0 || Text.lower(text).matches("[+-]?inf(inity)?")) {
      problem = "is infinite";
    } else {
      problem =
          isFailedNumber(text) && text.contains("e-")
              ? "is too small to compute with"
              : "is not a number";
    }
    return "the weight %s %s; a weight is a finite number, 0 or more"
        .formatted(Text.quoted(text), problem);
  }

  private static boolean startsLikeNumber(String text) {
    return !text.isEmpty()
        && (Character.isDigit(text.charAt(0)) || "+-.,\u2212".indexOf(text.charAt(0)) >= 0);
  }
}
