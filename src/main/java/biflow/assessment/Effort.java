package biflow.assessment;

import biflow.network.Network;

/**
 * How much work a network gets. A small one needs every link hidden once and can afford it; in a
 * large one a tenth of the links is plenty, and the whole assessment should cost about 100 trials.
 *
 * @param folds on which every recipe is tried
 * @param tries of a finalist on the whole network
 * @param resamples the folds behind each node's confidence
 * @param firstDegreeCopies the verdict's check stops after these, unless the network beats them all
 * @param degreeCopies the most that the verdict's check searches
 * @param nullTrials the most that each copy of a requested null model gets at a grid point
 * @param trialsPerProbe enough for some tens of milliseconds
 */
record Effort(
    int folds,
    int tries,
    int resamples,
    int firstDegreeCopies,
    int degreeCopies,
    int nullTrials,
    int trialsPerProbe) {
  /** A fold that scores recipes hides a tenth of the links. */
  static final int PREDICTION_PARTS = 10;

  /** With a fifth hidden, the mean confidence is near the share of planted nodes that are right. */
  static final int CONFIDENCE_PARTS = 5;

  private static final int LARGE = 40_000;

  static Effort on(Network network) {
    int links = network.linkCount();
    boolean large = links >= LARGE;
    return new Effort(
        within(1, Math.ceil((double) LARGE / links), PREDICTION_PARTS),
        within(2, 4.0 * LARGE / links, 10),
        CONFIDENCE_PARTS * (large ? 2 : 5),
        large ? 3 : 19,
        large ? 19 : 99,
        within(1, 4_000.0 / links, 10),
        within(4, 20_000.0 / links, 60));
  }

  private static int within(int least, double wanted, int most) {
    return (int) Math.max(least, Math.min(most, wanted));
  }
}
