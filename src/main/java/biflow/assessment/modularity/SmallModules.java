package biflow.assessment.modularity;

import biflow.network.Network;
import java.util.Arrays;
import java.util.PriorityQueue;

/** Enforces a least module size. */
public final class SmallModules {
  private SmallModules() {}

  /**
   * Joins each module of fewer nodes, the smallest first, to the module with which it shares most
   * weight. One that is a whole component has no neighbour, and stays.
   *
   * @param modules a number, 0 or more, for each node; changed in place
   * @return how many modules were joined to another
   */
  public static int join(Network network, int[] modules, int leastNodes) {
    if (leastNodes <= 1) {
      return 0;
    }
    ItemGraph graph = ItemGraph.of(network);
    int limit = Arrays.stream(modules).max().orElse(0) + 1;
    int[] sizes = new int[limit];
    int[] firstMember = new int[limit];
    int[] nextMember = new int[graph.size];
    Arrays.fill(firstMember, -1);
    for (int node = 0; node < graph.size; node++) {
      if (network.isLinked(node)) {
        nextMember[node] = firstMember[modules[node]];
        firstMember[modules[node]] = node;
        sizes[modules[node]]++;
      }
    }
    PriorityQueue<Long> bySize = new PriorityQueue<>();
    for (int module = 0; module < limit; module++) {
      bySize.add(entry(sizes[module], module));
    }
    WeightTally tally = new WeightTally(limit);
    int joined = 0;
    // Only a join adds an entry, and each join removes a module.
    while (!bySize.isEmpty() && bySize.peek() < entry(leastNodes, 0)) {
      long entry = bySize.remove();
      int small = (int) entry;
      if (entry != entry(sizes[small], small)) {
        continue;
      }
      for (int node = firstMember[small]; node >= 0; node = nextMember[node]) {
        graph.tallyArcs(node, modules, tally);
      }
      int best = heaviestOther(tally, small);
      tally.clear();
      if (best != small) {
        while (firstMember[small] >= 0) {
          int node = firstMember[small];
          firstMember[small] = nextMember[node];
          nextMember[node] = firstMember[best];
          firstMember[best] = node;
          modules[node] = best;
        }
        sizes[best] += sizes[small];
        sizes[small] = 0;
        bySize.add(entry(sizes[best], best));
        joined++;
      }
    }
    return joined;
  }

  private static long entry(int size, int module) {
    return (long) size << Integer.SIZE | module;
  }

  /** The first on a tie, and the module itself if there is no other. */
  private static int heaviestOther(WeightTally tally, int module) {
    int best = module;
    for (int index = 0; index < tally.count(); index++) {
      int other = tally.key(index);
      if (other != module && (best == module || tally.weightOf(other) > tally.weightOf(best))) {
        best = other;
      }
    }
    return best;
  }
}
