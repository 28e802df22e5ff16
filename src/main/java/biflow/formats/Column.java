package biflow.formats;

import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the sampled cells of one column are like. */
final class Column {
  private static final Pattern DATE_OR_TIME =
      Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([ T].*)?|\\d{1,2}:\\d\\d(:\\d\\d)?");

  private final int index;
  private final String name;
  private final int rows;
  private final int distinct;
  private int numbers;
  private int texts;
  private int zeros;
  private int wholes;
  private int times;
  private int steps;
  private int rises;
  private double greatest;

  Column(Sample sample, List<SampleRow> body, int index, String name) {
    this.index = index;
    this.name = name;
    rows = body.size();
    Set<String> seen = new HashSet<>();
    double previous = Double.NaN;
    for (SampleRow row : body) {
      String cell = row.cell(index);
      seen.add(cell);
      switch (sample.kind(cell)) {
        case MISSING -> {}
        case TEXT -> {
          texts++;
          times +=
              Character.isDigit(cell.charAt(0)) && DATE_OR_TIME.matcher(cell).matches() ? 1 : 0;
        }
        case NUMBER -> {
          double value = NumberCells.spelled(cell, '.');
          numbers++;
          zeros += value == 0 || NumberCells.isFalse(cell) ? 1 : 0;
          wholes += value == Math.rint(value) ? 1 : 0;
          times += isUnixTime(value) ? 1 : 0;
          steps += value == previous + 1 ? 1 : 0;
          rises += value > previous ? 1 : 0;
          greatest = Double.isNaN(value) ? greatest : Math.max(greatest, value);
          previous = value;
        }
      }
    }
    distinct = seen.size();
  }

  int index() {
    return index;
  }

  /** Its header cell, or the empty string. */
  String name() {
    return name;
  }

  /** How messages call it. */
  String title() {
    return "column " + (name.isEmpty() ? Integer.toString(index + 1) : Text.quoted(name));
  }

  boolean isBlank() {
    return numbers + texts == 0;
  }

  boolean isText() {
    return texts > numbers;
  }

  boolean isNumeric() {
    return !isText() && !isBlank();
  }

  boolean hasText() {
    return texts > 0;
  }

  boolean hasNumbers() {
    return numbers > 0;
  }

  /** Whether it is numeric with so few exceptions that a word in it must be a header. */
  boolean isPurelyNumeric() {
    return numbers > 0 && texts <= Math.max(1, numbers / 10) && numbers >= texts;
  }

  boolean isMostlyFilled() {
    return 2 * (numbers + texts) > rows;
  }

  boolean isWhole() {
    return isNumeric() && wholes == numbers;
  }

  /** The share of its cells that are zero or missing, as in a matrix. */
  double emptiness() {
    return (rows - numbers - texts + zeros) / (double) Math.max(1, rows);
  }

  double greatest() {
    return greatest;
  }

  /** Whether its numbers are far larger than the other's, as ids are beside counts. */
  boolean dwarfs(Column other) {
    return greatest > 20 * other.greatest;
  }

  boolean hasGaps() {
    return numbers + texts < rows;
  }

  boolean isUnique() {
    return distinct == rows;
  }

  /** Whether so many cells repeat that the rows cannot be the rows of a matrix. */
  boolean repeats() {
    return distinct < rows && distinct <= 0.9 * rows;
  }

  boolean isConstant() {
    return distinct == 1 && rows > 1;
  }

  /** Whether its numbers count the rows, one by one. */
  boolean isRunning() {
    return isWhole() && numbers >= 2 && steps == numbers - 1;
  }

  boolean isRising() {
    return isWhole() && numbers >= 3 && rises == numbers - 1;
  }

  boolean holdsTimes() {
    return 2 * times > numbers + texts;
  }

  // Seconds or milliseconds, from 1990 to 2040.
  private static boolean isUnixTime(double value) {
    return (value > 6.3e8 && value < 2.2e9) || (value > 6.3e11 && value < 2.2e12);
  }
}
