package biflow.assessment;

import biflow.mapequation.Mode;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.List;

/**
 * The search for short codes on one network, as an assessment sees it. Both calls depend on their
 * arguments alone, and throw {@link java.util.concurrent.CancellationException} once the work is no
 * longer wanted.
 */
public interface Searcher {
  /** Prepares any network, such as a fold or a random copy, for searching. */
  interface Factory {
    Searcher on(Network network);
  }

  Partition trial(Objective objective, Mode mode, long seed, int trial);

  /** One round of refinement of the first start, which may learn from the others. */
  Partition refine(List<Partition> starts, Objective objective, Mode mode, long seed, int round);
}
