package biflow.assessment.prediction;

/**
 * How one recipe's modules did on the hidden links of all folds.
 *
 * @param effectiveLinks as many links of equal weight would give the same precision
 * @param shape the mean over the folds
 */
public record Prediction(HeldOutEvidence evidence, double effectiveLinks, PartitionShape shape) {

  public double gain() {
    return evidence.gain();
  }

  public double standardError() {
    return evidence.standardError();
  }

  /** By how many standard errors more hidden links than decoys fell inside modules. */
  public double leadOverDecoys() {
    double pooled = (evidence.insideShare() + evidence.chanceShare()) / 2;
    double variance = pooled * (1 - pooled) * (1 / effectiveLinks + 1.0 / evidence.links());
    return variance > 0
        ? (evidence.insideShare() - evidence.chanceShare()) / Math.sqrt(variance)
        : 0;
  }
}
