package biflow.mapequation;

import biflow.network.Network;
import java.util.Arrays;

/**
 * An immutable tree of modules over the linked nodes of a network.
 *
 * <p>Module 0 is the root. The others are numbered depth first, siblings by descending flow, so
 * equal trees are equal objects and a parent's number is below its children's. No module is empty.
 * The one-level partition is the root with one module that holds every node, as in a .tree file.
 */
public final class Partition {
  /** The module of an isolated node, and the parent of the root. */
  public static final int NONE = -1;

  public static final int ROOT = 0;

  private final int[] moduleOfNode;
  private final int[] parentOfModule;
  private final int[] depths;
  private final int[] ranks;
  private final int[] submoduleCounts;

  Partition(int[] moduleOfNode, int[] parentOfModule) {
    this.moduleOfNode = moduleOfNode;
    this.parentOfModule = parentOfModule;
    depths = new int[parentOfModule.length];
    ranks = new int[parentOfModule.length];
    submoduleCounts = new int[parentOfModule.length];
    for (int module = 1; module < parentOfModule.length; module++) {
      depths[module] = depths[parentOfModule[module]] + 1;
      ranks[module] = ++submoduleCounts[parentOfModule[module]];
    }
  }

  /**
   * Makes a partition from a tree numbered in any way, dropping its empty modules. The arrays of a
   * partition give that same partition back.
   *
   * @param moduleOfNode the module that directly holds each node; ignored for isolated nodes
   * @param parentOfModule each module's parent; module 0 is the root, with parent {@link #NONE}
   * @throws IllegalArgumentException if the arrays are not a tree over the network's linked nodes
   */
  public static Partition of(Network network, int[] moduleOfNode, int[] parentOfModule) {
    return new ModuleNumbering(network, moduleOfNode, parentOfModule).partition();
  }

  /** A two-level partition from a module number, 0 or more, for each linked node. */
  public static Partition twoLevel(Network network, int[] moduleOfNode) {
    int[] parents = new int[Arrays.stream(moduleOfNode).max().orElse(0) + 2];
    parents[ROOT] = NONE;
    int[] shifted = Arrays.stream(moduleOfNode).map(m -> m < 0 ? NONE : m + 1).toArray();
    return of(network, shifted, parents);
  }

  /** Every linked node in one module. */
  public static Partition oneLevel(Network network) {
    return twoLevel(network, new int[network.nodeCount()]);
  }

  /** The network's nodes, isolated ones included. */
  public int nodeCount() {
    return moduleOfNode.length;
  }

  /** The modules at all levels, and the root. */
  public int moduleCount() {
    return parentOfModule.length;
  }

  /** The module that directly holds a node, or {@link #NONE} for an isolated node. */
  public int moduleOf(int node) {
    return moduleOfNode[node];
  }

  public int parentOf(int module) {
    return parentOfModule[module];
  }

  /** 0 for the root, 1 for a top module, and so on. */
  public int depthOf(int module) {
    return depths[module];
  }

  /** The modules directly inside a module. */
  public int submoduleCount(int module) {
    return submoduleCounts[module];
  }

  /** The steps from the root to a module, each a position among siblings counted from 1. */
  public int[] pathOf(int module) {
    int[] path = new int[depths[module]];
    for (int step = module; step != ROOT; step = parentOfModule[step]) {
      path[depths[step] - 1] = ranks[step];
    }
    return path;
  }

  /** The depth of the deepest node: 2 for a two-level or one-level partition. */
  public int levels() {
    return Arrays.stream(depths).max().orElse(0) + 1;
  }

  /** A copy of {@link #moduleOf} for every node. */
  public int[] moduleOfNodes() {
    return moduleOfNode.clone();
  }

  /**
   * Each node's module at a depth, where 1 gives the top modules. A node that lies higher keeps its
   * own module, and an isolated node has {@link #NONE}.
   */
  public int[] modulesAtDepth(int depth) {
    int[] ancestors = new int[parentOfModule.length];
    Arrays.setAll(ancestors, m -> depths[m] <= depth ? m : ancestors[parentOfModule[m]]);
    return Arrays.stream(moduleOfNode).map(m -> m == NONE ? NONE : ancestors[m]).toArray();
  }

  /** A copy of {@link #parentOf} for every module. */
  public int[] parentOfModules() {
    return parentOfModule.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Partition that
        && Arrays.equals(parentOfModule, that.parentOfModule)
        && Arrays.equals(moduleOfNode, that.moduleOfNode);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(parentOfModule) + Arrays.hashCode(moduleOfNode);
  }

  @Override
  public String toString() {
    return "Partition[%s nodes, %s modules, %s levels]"
        .formatted(nodeCount(), moduleCount() - 1, levels());
  }
}
