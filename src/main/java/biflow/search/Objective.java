package biflow.search;

import static biflow.search.FastLog.log2;

/**
 * The two terms of the code length at one α, as derived in {@link biflow.mapequation.ModuleFlows}.
 *
 * @param contrast |1 − 2α|
 */
record Objective(double contrast) {
  /** A change must gain more than this, which is well above the rounding error of the terms. */
  static final double LEAST_GAIN = 1e-13;

  /** T: the term of a codebook that is used at this rate. */
  static double book(double use) {
    return use * (log2(use) - 1);
  }

  /** The slope of T: what a little more use costs in a codebook that is used at this rate. */
  static double price(double use) {
    return log2(use) + (FastLog.LOG2_E - 1);
  }

  /** −2W: the term of the words for entering and leaving a module. */
  double words(double boundary, double imbalance) {
    if (contrast == 0) {
      return -2 * book(boundary);
    }
    double lean = contrast * imbalance;
    return -book(boundary + lean) - book(boundary - lean);
  }

  /** Both terms of a module other than the root. */
  double module(double boundary, double use, double imbalance) {
    return book(use) + words(boundary, imbalance);
  }
}
