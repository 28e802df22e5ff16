package biflow.assessment;

import biflow.mapequation.Mode;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The search for short codes on one network, as an assessment sees it. Calls depend on their
 * arguments alone, and throw {@link java.util.concurrent.CancellationException} once the work is no
 * longer wanted.
 */
public interface Searcher {
  /** Prepares any network, such as a fold or a random copy, for searching. */
  interface Factory {
    Searcher on(Network network);
  }

  Partition trial(Objective objective, Mode mode, long seed, int trial);

  /** The best of the first trials on this searcher's network; the earliest on a tie. */
  default Partition shortest(
      Network network, Objective objective, Mode mode, long seed, int trials) {
    return IntStream.range(0, trials)
        .mapToObj(trial -> trial(objective, mode, seed, trial))
        .map(
            partition -> Map.entry(partition, Score.of(network, partition, objective).codelength()))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /** One round of refinement of the first start, which may learn from the others. */
  Partition refine(List<Partition> starts, Objective objective, Mode mode, long seed, int round);
}
