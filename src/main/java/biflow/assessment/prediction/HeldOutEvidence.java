package biflow.assessment.prediction;

/**
 * How well the chosen candidate, or the best where none is chosen, predicted links that its search
 * did not see.
 *
 * @param gain the bits a hidden link that the modules save over knowing only the nodes' strengths
 * @param folds the searches, each with another tenth of the links hidden
 * @param links the hidden links that could be scored: both ends kept another link
 * @param insideShare the share of their weight that fell inside a module
 * @param chanceShare the same after they were dealt out again at random between the same nodes
 */
public record HeldOutEvidence(
    double gain,
    double standardError,
    int folds,
    int links,
    double insideShare,
    double chanceShare) {}
