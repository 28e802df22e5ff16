package biflow.search;

/**
 * Items to arrange under one codebook: a whole network, or a part of it.
 *
 * @param outerUse the rate of the words in that codebook that belong to none of these items
 */
record Problem(Graph graph, double outerUse, CostFunction objective) {
  Problem under(CostFunction other) {
    return new Problem(graph, outerUse, other);
  }
}
