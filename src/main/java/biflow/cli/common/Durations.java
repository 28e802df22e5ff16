package biflow.cli.common;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Lengths of time as people type and read them. */
public final class Durations {
  private static final Pattern PART = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(ms|min|s|m|h|d) ?");
  private static final Map<String, Long> MILLISECONDS =
      Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

  private Durations() {}

  /** Reads {@code 90s}, {@code 1.5h} or {@code 1h30m}. A bare number is refused: it has no unit. */
  public static Duration parse(String text) {
    Matcher part = PART.matcher(text);
    Duration total = Duration.ZERO;
    int end = 0;
    while (part.region(end, text.length()).lookingAt()) {
      BigDecimal unit = BigDecimal.valueOf(MILLISECONDS.getOrDefault(part.group(2), 0L));
      total = total.plusMillis(new BigDecimal(part.group(1)).multiply(unit).longValue());
      end = part.end();
    }
    if (end < text.length() || total.isZero()) {
      throw new TypeConversionException(
          "'%s' is not a length of time; give one above zero with its unit, as in 90s, 10m, 2h or 7d"
              .formatted(text));
    }
    return total;
  }

  /** Such as "0.4 s", "12 s", "3 min 20 s" or "2 h 05 min". */
  public static String format(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 9.95) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
  }
}
