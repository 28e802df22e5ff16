package biflow.search;

import static biflow.search.FastLog.log2;

import biflow.mapequation.Objective;

/**
 * The two terms of the code length, as derived in {@link biflow.mapequation.ModuleFlows}.
 *
 * <p>The search also passes through nearby objectives. Near α = 0 a module whose boundary lies all
 * on one side sits in a narrow pit that single moves cannot leave; a softer contrast fills the
 * pits.
 *
 * <p>Costs are divided by the Markov time. Flows between modules then stay as they are, and only
 * the codebook of a leaf notices the time: its nodes' words are used at 1 / t of their rate.
 *
 * @param contrast |1 − 2α|
 * @param entryBias extra bits for entering a module: 0 in truth, above it for larger modules
 * @param nodeScale 1 over the Markov time
 */
record CostFunction(double contrast, double entryBias, double nodeScale) {
  /** A change must gain more than this, which is well above the rounding error of the terms. */
  static final double LEAST_GAIN = 1e-13;

  static CostFunction of(Objective objective) {
    return new CostFunction(objective.memory().contrast(), 0, 1 / objective.markovTime());
  }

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

  /** The term of a module's codebook, from its flows at a Markov time of 1. */
  double codebook(boolean leaf, double boundary, double use, double imbalance) {
    return nodeScale == 1 || !leaf ? book(use) : unevenBook(boundary, use, imbalance);
  }

  private double unevenBook(double boundary, double use, double imbalance) {
    double rate = boundary + nodeScale * (use - boundary);
    double lean = contrast * (nodeScale - 1) * imbalance;
    return (book(rate + lean) + book(rate - lean)) / 2;
  }

  /** Both terms of a module other than the root. */
  double module(boolean leaf, double boundary, double use, double imbalance) {
    return codebook(leaf, boundary, use, imbalance) + words(boundary, imbalance);
  }

  /** The bits saved against the one-level code, for nodes with this total visit rate. */
  double saving(double cost, double totalRate) {
    return (book(nodeScale * totalRate) - cost) / (nodeScale * totalRate);
  }

  /** Whether a node can gain by leaving a module that holds all its neighbours. */
  boolean partsNeighbours() {
    return nodeScale > 1;
  }

  CostFunction softened(double factor) {
    return new CostFunction(contrast * factor, entryBias, nodeScale);
  }

  CostFunction withEntryBias(double bits) {
    return new CostFunction(contrast, bits, nodeScale);
  }
}
