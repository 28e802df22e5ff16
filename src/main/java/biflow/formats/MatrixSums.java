package biflow.formats;

import java.util.stream.IntStream;

/** The cells of a row or column that may hold totals, beside the cells that they would add up. */
final class MatrixSums {
  private static final double ROUNDING = 1e-6;

  private final double[] claimed;
  private final double[] sum;
  private final double[] largest;

  MatrixSums(int cells) {
    claimed = new double[cells];
    sum = new double[cells];
    largest = new double[cells];
  }

  void setClaimed(int cell, double value) {
    claimed[cell] = value;
  }

  void addPart(int cell, double value) {
    sum[cell] += value;
    largest[cell] = Math.max(largest[cell], value);
  }

  boolean addsUp() {
    return IntStream.range(0, sum.length)
        .allMatch(cell -> Math.abs(claimed[cell] - sum[cell]) <= ROUNDING * sum[cell]);
  }

  /** Whether no total is below one of its parts, as when totals are stale or partly missing. */
  boolean bounds() {
    return filled().allMatch(cell -> claimed[cell] >= largest[cell]);
  }

  /** The totals that exceed each of their parts, which the cells of a node seldom do. */
  long realSums() {
    return filled()
        .filter(cell -> claimed[cell] > largest[cell] && sum[cell] > largest[cell])
        .count();
  }

  boolean isBlank() {
    return filled().findAny().isEmpty();
  }

  private IntStream filled() {
    return IntStream.range(0, claimed.length).filter(cell -> claimed[cell] > 0);
  }
}
