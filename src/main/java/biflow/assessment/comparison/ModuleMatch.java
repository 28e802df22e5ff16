package biflow.assessment.comparison;

/**
 * A module, and the one in another partition with the highest Jaccard index (Hennig, Comput. Stat.
 * Data Anal. 52, 258). Ties go to the lower number.
 */
public record ModuleMatch(int module, int nodes, int otherModule, int otherNodes, int sharedNodes) {
  /** The share of the two modules' nodes that are in both. */
  public double jaccard() {
    return (double) sharedNodes / ((long) nodes + otherNodes - sharedNodes);
  }

  boolean beats(ModuleMatch rival) {
    return jaccard() > rival.jaccard()
        || (jaccard() == rival.jaccard() && otherModule < rival.otherModule);
  }
}
