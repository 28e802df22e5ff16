package biflow.cli.sweep;

import biflow.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Reads the values of {@code --information} and {@code --alpha}: numbers and ranges, by commas. */
public final class GridValues {
  private static final int MOST_VALUES = 10_001;

  private final String option;
  private final String text;
  private final List<Double> values = new ArrayList<>();

  private GridValues(String option, String text) {
    this.option = option;
    this.text = text;
  }

  public static List<Double> parse(String option, String text) {
    GridValues grid = new GridValues(option, text);
    for (String item : text.split(",", -1)) {
      String[] parts = item.split(":", -1);
      switch (parts.length) {
        case 1 -> grid.add(grid.number(parts[0]));
        case 3 ->
            grid.addRange(grid.number(parts[0]), grid.number(parts[1]), grid.number(parts[2]));
        default -> throw grid.mistake("a range has three parts, FROM:TO:STEP, as in 0:1:0.05");
      }
    }
    return grid.values;
  }

  // Decimal steps, so that 0:1:0.05 holds 0.15 and not 0.15000000000000002.
  private void addRange(BigDecimal from, BigDecimal to, BigDecimal step) {
    if (step.signum() == 0) {
      throw mistake("the step is zero; give FROM:TO:STEP, as in 0:1:0.05");
    }
    if (from.compareTo(to) > 0) {
      throw mistake("the range runs backwards; give the smaller end first, as in 0:1:0.05");
    }
    if (from.compareTo(to) < 0 && from.add(step).compareTo(to) > 0) {
      throw mistake("the step is wider than the range; the order is FROM:TO:STEP, as in 0:1:0.05");
    }
    for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
      add(value);
    }
  }

  private void add(BigDecimal value) {
    if (values.size() == MOST_VALUES) {
      throw mistake("that is more than " + MOST_VALUES + " values; take a wider step");
    }
    values.add(value.doubleValue());
  }

  private BigDecimal number(String word) {
    double value;
    try {
      value = new BigDecimal(word.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw mistake(
          "'" + word + "' is not a number; give a list like 0,0.5,1 or a range like 0:1:0.05");
    }
    if (value < 0 || value > 1) {
      throw mistake(
          word.strip() + " is out of range; give numbers from 0 to 1, with a decimal point");
    }
    return BigDecimal.valueOf(value);
  }

  private BadInputException mistake(String reason) {
    return new BadInputException(option + " " + text + ": " + reason);
  }
}
