package biflow.search;

import static biflow.search.FastLog.log2;

/**
 * The two terms of the code length, as derived in {@link biflow.mapequation.ModuleFlows}.
 *
 * <p>The search also passes through nearby objectives. Near α = 0 a module whose boundary lies all
 * on one side sits in a narrow pit that single moves cannot leave; a softer contrast fills the
 * pits.
 *
 * @param contrast |1 − 2α|
 * @param entryBias extra bits for entering a module: 0 in truth, above it for larger modules
 */
record CostFunction(double contrast, double entryBias) {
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
      return entryBias * boundary - 2 * book(boundary);
    }
    double lean = contrast * imbalance;
    return entryBias * boundary - book(boundary + lean) - book(boundary - lean);
  }

  /** Both terms of a module other than the root. */
  double module(double boundary, double use, double imbalance) {
    return book(use) + words(boundary, imbalance);
  }

  CostFunction softened(double factor) {
    return new CostFunction(contrast * factor, entryBias);
  }

  CostFunction withEntryBias(double bits) {
    return new CostFunction(contrast, bits);
  }
}
