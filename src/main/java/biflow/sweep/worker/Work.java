package biflow.sweep.worker;

import biflow.landscape.GridPoint;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.List;

/**
 * One piece of work for one worker. Running it again, anywhere, gives the same code lengths.
 *
 * @param lease names this handing-out of the work; its report carries the same number
 * @param sweep tells the engine's sweeps apart
 */
public record Work(long lease, long sweep, Network network, long seed, GridPoint point, Task task) {
  /** What to do at the grid point. */
  public sealed interface Task {}

  /** A range of independent trials. Only one that beats {@code toBeat} is worth its partition. */
  public record Trials(int first, int count, TrialRank toBeat) implements Task {}

  /** One round's attempt to improve on the first start, whose code length is {@code toBeat}. */
  public record Refine(int round, List<Partition> starts, double toBeat) implements Task {}
}
