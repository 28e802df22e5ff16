package biflow.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;

/** Reads and writes plain decimal numbers, in the same way on every JVM. */
public final class Decimals {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Decimals() {}

  /** The whole number in these bytes, or -1 if they hold anything but 1 to 18 digits. */
  public static long whole(byte[] bytes, int start, int end) {
    if (start == end || end - start > 18) {
      return -1;
    }
    long value = 0;
    for (int at = start; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  public static long whole(String text) {
    return whole(text.getBytes(ISO_8859_1), 0, text.length());
  }

  /**
   * The number in these bytes, or NaN if there is none. A number too small for a double is NaN too,
   * because as zero it would drop a link.
   */
  public static double parse(byte[] bytes, int start, int end, char decimalMark) {
    int at = start < end && (bytes[start] == '-' || bytes[start] == '+') ? start + 1 : start;
    long mantissa = 0;
    int digits = 0;
    int digitsBeforeMark = -1;
    boolean zero = true;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = mantissa * 10 + digit;
        digits++;
        zero &= digit == 0;
      } else if (bytes[at] == decimalMark && digitsBeforeMark < 0) {
        digitsBeforeMark = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < end && !isExponent(bytes, at, end))) {
      return Double.NaN;
    }
    if (at == end && digits <= EXACT_DIGITS) {
      // Both operands are exact, so the quotient is rounded correctly.
      double value =
          digitsBeforeMark < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - digitsBeforeMark];
      return bytes[start] == '-' ? -value : value;
    }
    String text = new String(bytes, start, end - start, ISO_8859_1).replace(decimalMark, '.');
    double value = NumberInput.parseDouble(text, true);
    return value == 0 && !zero ? Double.NaN : value;
  }

  public static double parse(String text, char decimalMark) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return parse(bytes, 0, bytes.length, decimalMark);
  }

  /** The shortest text that reads back as this number, spelled as C does: 2, 0.25, 1e-05. */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    int e = text.indexOf('E');
    if (e < 0) {
      return text;
    }
    boolean negative = text.charAt(e + 1) == '-';
    String exponent = text.substring(negative ? e + 2 : e + 1);
    return text.substring(0, text.startsWith(".0E", e - 2) ? e - 2 : e)
        + (negative ? "e-" : "e+")
        + (exponent.length() < 2 ? "0" : "")
        + exponent;
  }

  private static boolean isExponent(byte[] bytes, int start, int end) {
    int digits = start + 1 < end && (bytes[start + 1] == '-' || bytes[start + 1] == '+') ? 2 : 1;
    return (bytes[start] | 0x20) == 'e' && whole(bytes, start + digits, end) >= 0;
  }
}
