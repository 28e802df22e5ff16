package biflow.formats.writers;

import biflow.formats.text.Decimals;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.util.Optional;

/**
 * How a partition was found. Every written file records it.
 *
 * @param version biflow's version, such as "0.1.0"
 */
public record Provenance(String version, Mode mode, Objective objective, long seed, int trials) {

  NodeTypeMemory memory() {
    return objective.memory();
  }

  /** Files give the Markov time only where it is not the paper's. */
  Optional<String> markovTime() {
    return Optional.of(objective.markovTime()).filter(time -> time != 1).map(Decimals::format);
  }

  /** The objective's name in the paper. */
  String objectiveName() {
    if (memory().contrast() == 0) {
      return "standard map equation";
    }
    return memory().contrast() == 1
        ? "bipartite map equation"
        : "bipartite map equation with varying node-type memory";
  }

  /** The options of a sweep of this one grid point. */
  String arguments() {
    return "biflow sweep --alpha %s --mode %s --trials %s --seed %s"
            .formatted(Decimals.format(memory().alpha()), mode.label(), trials, seed)
        + markovTime().map(time -> " --markov-time " + time).orElse("");
  }
}
