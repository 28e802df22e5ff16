package biflow.assessment.comparison;

import biflow.mapequation.Partition;
import java.util.BitSet;
import java.util.List;

/**
 * How the modules found in one fold agree with the recommended ones. A node stays if its two
 * modules are each other's best match, so the smaller part of a split or a merger has moved.
 *
 * @param absent the nodes that the fold left without links
 * @param moved the others that did not stay
 */
public record Agreement(BitSet absent, BitSet moved) {

  /** Takes each node's module, which in the fold is −1 for a node without links. */
  public static Agreement of(int[] recommended, int[] inFold) {
    BitSet absent = new BitSet();
    int[] present = recommended.clone();
    for (int node = 0; node < present.length; node++) {
      if (inFold[node] == Partition.NONE) {
        absent.set(node);
        present[node] = Partition.NONE;
      }
    }
    int[] forward = bestMatches(present, inFold);
    int[] backward = bestMatches(inFold, present);
    BitSet moved = new BitSet();
    for (int node = absent.nextClearBit(0);
        node < present.length;
        node = absent.nextClearBit(node + 1)) {
      if (forward[present[node]] != inFold[node] || backward[inFold[node]] != present[node]) {
        moved.set(node);
      }
    }
    return new Agreement(absent, moved);
  }

  /** The share of the folds with this node in which it stayed, and 0 if there is none. */
  public static double confidence(List<Agreement> agreements, int node) {
    int present = 0;
    int moved = 0;
    for (Agreement agreement : agreements) {
      present += agreement.absent.get(node) ? 0 : 1;
      moved += agreement.moved.get(node) ? 1 : 0;
    }
    return present == 0 ? 0 : (double) (present - moved) / present;
  }

  private static int[] bestMatches(int[] one, int[] other) {
    List<ModuleMatch> matches = Comparison.matches(one, other);
    int[] best = new int[matches.get(matches.size() - 1).module() + 1];
    matches.forEach(match -> best[match.module()] = match.otherModule());
    return best;
  }
}
