package biflow.report;

import java.util.ArrayList;
import java.util.List;

/** A scale with round ticks, whose first and last tick are its ends. */
record Axis(List<Double> ticks, boolean logarithmic) {
  private static final int MOST_STEPS = 5;

  /** Covers the values from {@code low} to {@code high}, which must be the larger. */
  static Axis linear(double low, double high) {
    double rough = (high - low) / MOST_STEPS;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double multiple = rough / power - 1e-9;
    double step = power * (multiple <= 1 ? 1 : multiple <= 2 ? 2 : multiple <= 5 ? 5 : 10);
    List<Double> ticks = new ArrayList<>();
    long last = (long) Math.ceil(high / step - 1e-9);
    for (long tick = (long) Math.floor(low / step + 1e-9); tick <= last; tick++) {
      ticks.add(tick * step);
    }
    return new Axis(ticks, false);
  }

  /** Covers positive values with steps of 1, 2 and 5, or of ten where that would be too many. */
  static Axis logarithmic(double low, double high) {
    double[] multiples = high / low < 300 ? new double[] {1, 2, 5} : new double[] {1};
    List<Double> ticks = new ArrayList<>();
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(low)));
    for (; ; power *= 10) {
      for (double multiple : multiples) {
        if (multiple * power <= low) {
          ticks.clear();
        }
        ticks.add(multiple * power);
        if (multiple * power >= high) {
          return new Axis(ticks, true);
        }
      }
    }
  }

  /** 0 at the first tick and 1 at the last. */
  double share(double value) {
    double low = scaled(ticks.get(0));
    return (scaled(value) - low) / (scaled(ticks.get(ticks.size() - 1)) - low);
  }

  private double scaled(double value) {
    return logarithmic ? StrictMath.log(value) : value;
  }
}
