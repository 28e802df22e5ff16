package biflow.report;

import static biflow.mapequation.Partition.NONE;
import static biflow.mapequation.Partition.ROOT;

import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The size, flow and leading node of each module of a partition, submodules included. */
final class Modules {
  private static final double DOMINANT_FLOW = 2.0 / 3;

  private final Network network;
  private final Partition partition;
  private final double[][] flows;
  private final int[][] nodeCounts;
  private final int[] leaders;
  private final int[] ranks;

  Modules(Network network, Partition partition) {
    this.network = network;
    this.partition = partition;
    int count = partition.moduleCount();
    flows = new double[2][count];
    nodeCounts = new int[2][count];
    leaders = new int[count];
    ranks = new int[count];

    Arrays.fill(leaders, NONE);
    addUp();
    int[] seen = new int[count];
    for (int module = 1; module < count; module++) {
      ranks[module] = ++seen[partition.parentOf(module)];
    }
  }

  private void addUp() {
    for (int node = 0; node < network.nodeCount(); node++) {
      int module = partition.moduleOf(node);
      if (module != NONE) {
        flows[Sides.index(network.side(node))][module] += network.flow(node);
        nodeCounts[Sides.index(network.side(node))][module]++;
        offerLeader(module, node);
      }
    }
    for (int module = count() - 1; module > ROOT; module--) {
      int parent = partition.parentOf(module);
      for (int side = 0; side < 2; side++) {
        flows[side][parent] += flows[side][module];
        nodeCounts[side][parent] += nodeCounts[side][module];
      }
      offerLeader(parent, leaders[module]);
    }
  }

  private void offerLeader(int module, int node) {
    if (leaders[module] == NONE || network.flow(node) > network.flow(leaders[module])) {
      leaders[module] = node;
    }
  }

  Network network() {
    return network;
  }

  Partition partition() {
    return partition;
  }

  /** The modules at all levels, and the root. */
  int count() {
    return partition.moduleCount();
  }

  boolean isLeaf(int module) {
    return partition.submoduleCount(module) == 0;
  }

  double flow(int module) {
    return flows[0][module] + flows[1][module];
  }

  int nodeCount(int module, Side side) {
    return nodeCounts[Sides.index(side)][module];
  }

  /** A module's position among its siblings, counted from 1. */
  int rank(int module) {
    return ranks[module];
  }

  /**
   * Whether this is one of the modules that the page tells apart by colour. They are the top
   * modules, but for a dominant one: near I = 1 a top module often holds nearly everything.
   */
  boolean isMain(int module) {
    return isExposed(module, DOMINANT_FLOW);
  }

  /** Whether a module is outermost once each module with more flow gives way to its submodules. */
  boolean isExposed(int module, double mostFlow) {
    int parent = partition.parentOf(module);
    return (parent == ROOT || flow(parent) > mostFlow)
        && (isLeaf(module) || flow(module) <= mostFlow);
  }

  /** At most this many of the eligible modules, those with most flow, in tree order. */
  int[] largest(int limit, IntPredicate eligible) {
    long[] keys = new long[count()];
    int found = 0;
    for (int module = 1; module < count(); module++) {
      if (eligible.test(module)) {
        keys[found++] = (long) ~Float.floatToIntBits((float) flow(module)) << 32 | module;
      }
    }
    Arrays.sort(keys, 0, found);
    int[] largest = new int[Math.min(limit, found)];
    Arrays.setAll(largest, position -> (int) keys[position]);
    Arrays.sort(largest);
    return largest;
  }

  /** For each module, the position in {@code chosen} of the one that holds it, or its length. */
  int[] positionsIn(int[] chosen) {
    int[] positions = new int[count()];
    positions[ROOT] = chosen.length;
    int next = 0;
    for (int module = 1; module < count(); module++) {
      boolean isChosen = next < chosen.length && chosen[next] == module;
      positions[module] = isChosen ? next++ : positions[partition.parentOf(module)];
    }
    return positions;
  }

  /** Writes the fields of a {@code ModuleLabel} into the open object. */
  void writeLabel(JsonGenerator json, int module) throws IOException {
    Json.writeInts(json, "path", partition.pathOf(module));
    json.writeStringField("leader", Labels.shown(network.name(leaders[module])));
    json.writeNumberField("flow", (float) flow(module));
    json.writeNumberField("nodes", nodeCounts[0][module] + nodeCounts[1][module]);
  }
}
