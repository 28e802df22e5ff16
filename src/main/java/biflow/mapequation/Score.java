package biflow.mapequation;

import biflow.network.Network;

/**
 * What one partition measures at one level of node-type memory.
 *
 * @param codelength the bits needed to describe one step of the walk
 * @param oneLevelCodelength the same without modules
 * @param effectiveModuleSize the nodes divided by the perplexity of the leaf modules' sizes
 * @param levels the depth of the deepest node: 2 for a two-level or one-level partition
 * @param topModules the modules directly under the root
 * @param leafModules the modules that hold nodes
 */
public record Score(
    double codelength,
    double oneLevelCodelength,
    double effectiveModuleSize,
    int levels,
    int topModules,
    int leafModules) {

  /** Scores a partition. To score one at many levels of memory, keep its {@link ModuleFlows}. */
  public static Score of(Network network, Partition partition, NodeTypeMemory memory) {
    return of(network, partition, Objective.of(memory));
  }

  /** Scores a partition at any Markov time. */
  public static Score of(Network network, Partition partition, Objective objective) {
    return ModuleFlows.of(network, partition).score(objective);
  }

  /** The bits that the modules save on each step. */
  public double extraCompression() {
    return oneLevelCodelength - codelength;
  }
}
