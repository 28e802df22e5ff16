package biflow.assessment;

/**
 * A recipe that was tried on held-out links.
 *
 * @param modules the mean number of modules of two or more nodes that it found in the folds
 * @param heldOutGain the bits a hidden link that its modules save over knowing only the nodes'
 *     strengths
 * @param chosen whether the recommended partition came from it
 */
public record Candidate(
    Recipe recipe, double modules, double heldOutGain, double standardError, boolean chosen) {}
