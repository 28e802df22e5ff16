package biflow.mapequation;

import static biflow.mapequation.Partition.NONE;
import static biflow.mapequation.Partition.ROOT;

import biflow.network.Network;
import java.util.Arrays;

/** Checks a tree given as arrays, and numbers its modules in the one order that partitions use. */
final class ModuleNumbering {
  private final Network network;
  private final int[] moduleOfNode;
  private final int[] parents;
  private final double[] flows;
  // The modules that hold anything, in the order of their lowest node.
  private final int[] occupied;
  private int occupiedCount;

  ModuleNumbering(Network network, int[] moduleOfNode, int[] parents) {
    if (moduleOfNode.length != network.nodeCount()) {
      throw new IllegalArgumentException(
          "the partition has %s nodes but the network has %s"
              .formatted(moduleOfNode.length, network.nodeCount()));
    }
    if (parents.length == 0 || parents[ROOT] != NONE) {
      throw new IllegalArgumentException("module 0 must be the root, with parent -1");
    }
    this.network = network;
    this.moduleOfNode = moduleOfNode;
    this.parents = parents;
    flows = new double[parents.length];
    occupied = new int[parents.length];
  }

  Partition partition() {
    addUpFlows();
    int[] firstChild = new int[parents.length];
    int[] nextSibling = new int[parents.length];
    long[] order = byDescendingFlow();
    for (int position = order.length - 1; position >= 0; position--) {
      int module = occupied[(int) order[position]];
      nextSibling[module] = firstChild[parents[module]];
      firstChild[parents[module]] = module;
    }
    int[] number = new int[parents.length];
    int[] newParents = new int[occupiedCount + 1];
    newParents[ROOT] = NONE;
    int module = firstChild[ROOT];
    for (int next = 1; module != ROOT; next++) {
      number[module] = next;
      newParents[next] = number[parents[module]];
      if (firstChild[module] != ROOT) {
        module = firstChild[module];
      } else {
        while (module != ROOT && nextSibling[module] == ROOT) {
          module = parents[module];
        }
        module = nextSibling[module];
      }
    }
    int[] modules = new int[moduleOfNode.length];
    Arrays.setAll(modules, node -> network.isLinked(node) ? number[moduleOfNode[node]] : NONE);
    return new Partition(modules, newParents);
  }

  private void addUpFlows() {
    int[] foundFrom = new int[parents.length];
    Arrays.fill(foundFrom, NONE);
    for (int node = 0; node < moduleOfNode.length; node++) {
      if (!network.isLinked(node)) {
        continue;
      }
      int module = requireModule(moduleOfNode[node], "node", node);
      flows[module] += network.flow(node);
      for (; module != ROOT && foundFrom[module] == NONE; module = parents[module]) {
        foundFrom[module] = node;
        occupied[occupiedCount++] = module;
        if (foundFrom[requireModule(parents[module], "module", module)] == node) {
          throw new IllegalArgumentException("module " + module + " lies inside itself");
        }
      }
    }
    int[] waiting = new int[parents.length];
    for (int index = 0; index < occupiedCount; index++) {
      waiting[parents[occupied[index]]]++;
    }
    for (int index = 0; index < occupiedCount; index++) {
      for (int module = occupied[index];
          module != ROOT && waiting[module] == 0;
          module = parents[module]) {
        waiting[module] = NONE;
        flows[parents[module]] += flows[module];
        waiting[parents[module]]--;
      }
    }
  }

  // Flows are compared as floats, so that rounding in their last digits does not decide ties.
  private long[] byDescendingFlow() {
    long[] keys = new long[occupiedCount];
    Arrays.setAll(
        keys, index -> (long) ~Float.floatToIntBits((float) flows[occupied[index]]) << 32 | index);
    Arrays.sort(keys);
    return keys;
  }

  private int requireModule(int module, String kind, int member) {
    if (module < 0 || module >= parents.length) {
      throw new IllegalArgumentException(
          "%s %s is in module %s, but the modules are numbered 0 to %s"
              .formatted(kind, member, module, parents.length - 1));
    }
    return module;
  }
}
