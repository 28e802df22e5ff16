package biflow.assessment.comparison;

import static biflow.mapequation.Partition.NONE;

import java.util.Arrays;

/**
 * The nodes that the modules of two partitions share. Each partition is a module number for each
 * node; a node that takes no part has −1 in both.
 */
final class Overlaps {
  interface Visitor {
    void visit(int module, int otherModule, int shared);
  }

  private Overlaps() {}

  /** The nodes in each module. */
  static int[] sizes(int[] modules) {
    int[] sizes = new int[Arrays.stream(modules).max().orElse(NONE) + 1];
    for (int module : modules) {
      if (module != NONE) {
        sizes[module]++;
      }
    }
    return sizes;
  }

  /** Visits each pair of modules that share a node, in linear time. */
  static void forEach(int[] one, int[] other, Visitor visitor) {
    int[] sizes = sizes(one);
    int[] ends = new int[sizes.length];
    for (int module = 1; module < ends.length; module++) {
      ends[module] = ends[module - 1] + sizes[module - 1];
    }
    int[] otherModules = new int[one.length];
    for (int node = 0; node < one.length; node++) {
      if (one[node] != NONE) {
        otherModules[ends[one[node]]++] = other[node];
      }
    }
    int[] shared = new int[Arrays.stream(other).max().orElse(NONE) + 1];
    for (int module = 0; module < ends.length; module++) {
      int start = ends[module] - sizes[module];
      for (int member = start; member < ends[module]; member++) {
        shared[otherModules[member]]++;
      }
      for (int member = start; member < ends[module]; member++) {
        if (shared[otherModules[member]] > 0) {
          visitor.visit(module, otherModules[member], shared[otherModules[member]]);
          shared[otherModules[member]] = 0;
        }
      }
    }
  }
}
