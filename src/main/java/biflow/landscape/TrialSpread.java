package biflow.landscape;

/**
 * The code lengths of a grid point's independent trials, before any refinement.
 *
 * @param trials the trials that finished
 * @param reachedBest how many of them came within {@link biflow.mapequation.Bits#TOLERANCE} of the
 *     shortest
 * @param standardDeviation of the trials themselves, not an estimate for a population
 */
public record TrialSpread(
    int trials,
    int reachedBest,
    double shortest,
    double mean,
    double longest,
    double standardDeviation) {}
