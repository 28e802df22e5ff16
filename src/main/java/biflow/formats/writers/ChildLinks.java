package biflow.formats.writers;

import static biflow.mapequation.Partition.ROOT;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.Arrays;

/** The links between the children of each module, added up for each pair of children. */
final class ChildLinks {
  // A pair is two ranks, the lower in the high half. Each module's pairs are sorted.
  private final long[] pairs;
  private final double[] weights;
  private final int[] firstPair;
  private final int[] pairCounts;

  private interface LinkVisitor {
    void visit(int module, long pair, double weight);
  }

  ChildLinks(Outline outline) throws IOException {
    int modules = outline.partition().moduleCount();
    int[] nodeRanks = new int[outline.network().nodeCount()];
    int[] moduleRanks = new int[modules];
    int[] ranked = new int[modules];
    for (int module = ROOT; module < modules; module++) {
      outline.visitNodes(module, (node, rank) -> nodeRanks[node] = rank);
      moduleRanks[module] = module == ROOT ? 0 : ++ranked[outline.partition().parentOf(module)];
    }
    firstPair = new int[modules + 1];
    visitLinks(outline, nodeRanks, moduleRanks, (module, pair, weight) -> firstPair[module + 1]++);
    Arrays.setAll(firstPair, module -> module == 0 ? 0 : firstPair[module - 1] + firstPair[module]);
    pairs = new long[outline.network().linkCount()];
    int[] next = firstPair.clone();
    visitLinks(
        outline, nodeRanks, moduleRanks, (module, pair, weight) -> pairs[next[module]++] = pair);
    pairCounts = new int[modules];
    Arrays.setAll(pairCounts, this::sortDistinct);
    weights = new double[pairs.length];
    visitLinks(
        outline,
        nodeRanks,
        moduleRanks,
        (module, pair, weight) -> {
          int from = firstPair[module];
          weights[Arrays.binarySearch(pairs, from, from + pairCounts[module], pair)] += weight;
        });
  }

  int count(int module) {
    return pairCounts[module];
  }

  int lowerRank(int module, int link) {
    return (int) (pairs[firstPair[module] + link] >>> 32);
  }

  int higherRank(int module, int link) {
    return (int) pairs[firstPair[module] + link];
  }

  double weight(int module, int link) {
    return weights[firstPair[module] + link];
  }

  private int sortDistinct(int module) {
    int from = firstPair[module];
    Arrays.sort(pairs, from, firstPair[module + 1]);
    int kept = from;
    for (int at = from; at < firstPair[module + 1]; at++) {
      if (kept == from || pairs[at] != pairs[kept - 1]) {
        pairs[kept++] = pairs[at];
      }
    }
    return kept - from;
  }

  // A link belongs to the lowest module that holds both its ends.
  private static void visitLinks(
      Outline outline, int[] nodeRanks, int[] moduleRanks, LinkVisitor visitor) {
    Network network = outline.network();
    Partition partition = outline.partition();
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        int one = partition.moduleOf(left);
        int other = partition.moduleOf(network.rightEnd(link));
        int oneRank = nodeRanks[left];
        int otherRank = nodeRanks[network.rightEnd(link)];
        while (one != other) {
          if (one > other) {
            oneRank = moduleRanks[one];
            one = partition.parentOf(one);
          } else {
            otherRank = moduleRanks[other];
            other = partition.parentOf(other);
          }
        }
        long pair = (long) Math.min(oneRank, otherRank) << 32 | Math.max(oneRank, otherRank);
        visitor.visit(one, pair, network.weight(link));
      }
    }
  }
}
