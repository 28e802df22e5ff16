package biflow.formats.writers;

import biflow.assessment.Source;
import biflow.formats.text.Decimals;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.util.Optional;

/**
 * How a partition was found. Every written file records it.
 *
 * @param version biflow's version, such as "0.1.0"
 * @param objective the one under which the file gives the code length
 * @param recommendation where a recommended partition came from; empty for a grid point's best
 */
public record Provenance(
    String version,
    Mode mode,
    Objective objective,
    long seed,
    int trials,
    Optional<Source> recommendation) {

  /** Of a grid point's best partition. */
  public Provenance(String version, Mode mode, Objective objective, long seed, int trials) {
    this(version, mode, objective, seed, trials, Optional.empty());
  }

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

  /** Whether the partition was found by minimising the objective, and not only scored under it. */
  boolean isOptimum() {
    return recommendation.map(Source::isMapEquationOptimum).orElse(true);
  }

  /** The options of a sweep of this one grid point. No such sweep gives a recommended partition. */
  String arguments() {
    if (recommendation.isPresent()) {
      return "biflow sweep, recommended partition: " + recommendation.get().label();
    }
    return "biflow sweep --alpha %s --mode %s --trials %s --seed %s"
            .formatted(Decimals.format(memory().alpha()), mode.label(), trials, seed)
        + markovTime().map(time -> " --markov-time " + time).orElse("");
  }
}
