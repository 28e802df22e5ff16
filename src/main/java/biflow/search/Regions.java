package biflow.search;

import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;

import java.util.Arrays;

/**
 * A random division of a solution's items into regions of about one size. A region is a set of
 * whole sibling subtrees, so the cost of arranging it is independent of all that lies outside.
 */
final class Regions {
  private static final int SUBTREES_IN_A_REGION = 3;

  final Grouping grouping;

  /** The module under which each region's subtrees hang. */
  final int[] parents;

  private Regions(Grouping grouping, int[] parents) {
    this.grouping = grouping;
    this.parents = parents;
  }

  /** Grows each region from a random subtree along its strongest ties. Needs a compact tree. */
  static Regions of(Solution solution, int size, SearchSteps tools) {
    ModuleTree tree = solution.tree;
    int[] topOfItem = smallSubtrees(solution, size / SUBTREES_IN_A_REGION);
    Grouping subtrees = Grouping.byLabel(topOfItem, topOfItem.length, tree.size());
    int[] parentOf = subtrees.lift(topOfItem);
    Arrays.setAll(parentOf, subtree -> tree.parent(parentOf[subtree]));
    Growth growth =
        new Growth(tools.contraction.join(solution.graph, subtrees), parentOf, subtrees.sizes());
    int[] seeds = new int[subtrees.count];
    tools.random.shuffle(seeds, seeds.length);
    for (int seed : seeds) {
      if (growth.regionOf[seed] == NONE) {
        growth.growFrom(seed, size);
      }
    }
    Grouping regions =
        Grouping.byLabel(subtrees.project(growth.regionOf), topOfItem.length, subtrees.count);
    return new Regions(regions, regions.lift(subtrees.project(parentOf)));
  }

  // For each item, the highest module around it with at most this many items, or else its leaf.
  private static int[] smallSubtrees(Solution solution, int size) {
    ModuleTree tree = solution.tree;
    int[] items = new int[tree.size()];
    for (int module : solution.home) {
      items[module]++;
    }
    for (int module = tree.size() - 1; module > ROOT; module--) {
      items[tree.parent(module)] += items[module];
    }
    int[] top = new int[tree.size()];
    for (int module = ROOT + 1; module < top.length; module++) {
      int parent = tree.parent(module);
      top[module] = parent != ROOT && items[parent] <= size ? top[parent] : module;
    }
    return Arrays.stream(solution.home).map(leaf -> top[leaf]).toArray();
  }

  private static final class Growth {
    // Bounds the scan for the strongest tie, which would otherwise be quadratic next to a hub.
    private static final int LONGEST_FRONTIER = 512;

    private final Graph subtrees;
    private final int[] parentOf;
    private final int[] sizes;
    private final int[] regionOf;
    private final double[] tie;
    private final int[] frontier = new int[LONGEST_FRONTIER];
    private int frontierSize;

    Growth(Graph subtrees, int[] parentOf, int[] sizes) {
      this.subtrees = subtrees;
      this.parentOf = parentOf;
      this.sizes = sizes;
      regionOf = new int[subtrees.size];
      Arrays.fill(regionOf, NONE);
      tie = new double[subtrees.size];
    }

    void growFrom(int seed, int size) {
      regionOf[seed] = seed;
      int items = sizes[seed];
      int latest = seed;
      // Each turn takes a subtree that was free.
      do {
        addFreeSiblings(latest);
        if (frontierSize == 0) {
          return;
        }
        latest = takeStrongest();
        regionOf[latest] = seed;
        items += sizes[latest];
      } while (items < size);
      while (frontierSize > 0) {
        tie[frontier[--frontierSize]] = 0;
      }
    }

    private void addFreeSiblings(int subtree) {
      for (int arc = subtrees.firstArc[subtree]; arc < subtrees.firstArc[subtree + 1]; arc++) {
        int other = subtrees.target[arc];
        if (regionOf[other] != NONE || parentOf[other] != parentOf[subtree]) {
          continue;
        }
        if (tie[other] == 0) {
          if (frontierSize == LONGEST_FRONTIER) {
            continue;
          }
          frontier[frontierSize++] = other;
        }
        tie[other] += subtrees.flow[arc] / subtrees.boundary[other];
      }
    }

    private int takeStrongest() {
      int best = 0;
      for (int index = 1; index < frontierSize; index++) {
        if (tie[frontier[index]] > tie[frontier[best]]) {
          best = index;
        }
      }
      int strongest = frontier[best];
      frontier[best] = frontier[--frontierSize];
      return strongest;
    }
  }
}
