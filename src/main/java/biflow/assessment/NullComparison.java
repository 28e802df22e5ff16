package biflow.assessment;

import biflow.mapequation.Bits;
import java.util.OptionalDouble;

/**
 * A network's extra compression against that of random copies, all searched with the same effort.
 *
 * @param extraCompression the network's own, in bits; without its weights under {@code degrees}
 * @param z in standard deviations above the copies' mean; empty if the copies do not differ
 * @param p (1 + the copies that reach the network) / (1 + the copies)
 */
public record NullComparison(
    NullModel model,
    int copies,
    double extraCompression,
    double nullMean,
    double nullStandardDeviation,
    OptionalDouble z,
    double p) {

  static NullComparison of(NullModel model, double real, double[] copies) {
    double sum = 0;
    int reached = 0;
    for (double copy : copies) {
      sum += copy;
      reached += copy >= real - Bits.TOLERANCE ? 1 : 0;
    }
    double mean = sum / copies.length;
    double squares = 0;
    for (double copy : copies) {
      squares += (copy - mean) * (copy - mean);
    }
    double deviation = Math.sqrt(squares / Math.max(1, copies.length - 1));
    boolean differ = deviation > Bits.TOLERANCE;
    return new NullComparison(
        model,
        copies.length,
        real,
        mean,
        differ ? deviation : 0,
        differ ? OptionalDouble.of((real - mean) / deviation) : OptionalDouble.empty(),
        (1.0 + reached) / (1 + copies.length));
  }
}
