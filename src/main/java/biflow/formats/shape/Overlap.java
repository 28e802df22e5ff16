package biflow.formats.shape;

/**
 * The names that stand on both sides of a network as it has been read.
 *
 * @param shared how many there are; at least one
 * @param example one of them
 * @param numbered whether all of them are numbers, which two sides may each count from 1
 * @param selfLinks the links between two nodes of one name
 * @param selfLinksByChance how many such links unrelated sides with these degrees would have
 * @param mirrored the share of the other links that come again with their ends swapped
 * @param ascending whether every link goes from a smaller number to a larger one
 */
public record Overlap(
    int leftNodes,
    int rightNodes,
    int shared,
    String example,
    boolean numbered,
    int selfLinks,
    double selfLinksByChance,
    double mirrored,
    boolean ascending) {

  double shareOfSmallerSide() {
    return shared / (double) Math.min(leftNodes, rightNodes);
  }

  double shareOfLargerSide() {
    return shared / (double) Math.max(leftNodes, rightNodes);
  }
}
