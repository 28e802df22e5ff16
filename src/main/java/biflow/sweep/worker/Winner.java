package biflow.sweep.worker;

import biflow.landscape.GridPoint;
import biflow.mapequation.Bits;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;

/** A partition with its score at one grid point, and the flows that score it at any other. */
public record Winner(ModuleFlows flows, Score score) {
  /** Takes a pass over the links. */
  public static Winner of(Network network, Partition partition, GridPoint point) {
    ModuleFlows flows = ModuleFlows.of(network, partition);
    return new Winner(flows, flows.score(point.objective()));
  }

  /** Whether this is shorter by more than rounding. */
  public boolean beats(Winner other) {
    return score.codelength() < other.score.codelength() - Bits.TOLERANCE;
  }

  public Partition partition() {
    return flows.partition();
  }
}
