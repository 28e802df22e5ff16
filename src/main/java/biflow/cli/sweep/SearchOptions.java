package biflow.cli.sweep;

import biflow.BadInputException;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide a sweep's result. */
final class SearchOptions {
  @Option(
      names = "--information",
      paramLabel = "GRID",
      description =
          "Bits of node-type information, from 0 (the standard map equation) to 1 (the bipartite"
              + " one): a list like 0,0.5,1 or a range FROM:TO:STEP. Default: 0:1:0.05.")
  private @Nullable String information;

  @Option(
      names = {"--alpha", "--node-type-flipping-rate"},
      paramLabel = "GRID",
      description = "Flipping rates in place of --information: 0.5 is no information, 0 is all.")
  private @Nullable String alpha;

  @Option(
      names = {"-N", "--trials", "--num-trials"},
      paramLabel = "N",
      description = "Independent searches at each grid point. Default: 100.")
  private @Nullable Integer trials;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "both (the default), hierarchical or two-level.")
  private @Nullable String mode;

  @Option(
      names = {"-2", "--two-level"},
      description = "The same as --mode two-level.")
  private boolean twoLevel;

  @Option(
      names = {"-s", "--seed"},
      paramLabel = "N",
      description = "The same seed gives the same result. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--independent",
      description = "Leave out the step in which grid points learn from each other.")
  private boolean independent;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop searching after 90s, 10m or 2h, say, and keep the best so far.")
  private @Nullable Duration timeLimit;

  /** These settings, changed by each option that was given. */
  SweepSettings applyTo(SweepSettings base) {
    if (trials != null && trials < 1) {
      throw new BadInputException("--trials is " + trials + "; give 1 or more");
    }
    SweepSettings settings =
        base.withMemories(memories(base.memories()))
            .withModes(modes(base.modes()))
            .withTrials(trials == null ? base.trials() : trials)
            .withSeed(seed == null ? base.seed() : seed)
            .withIndependent(independent || base.independent());
    return timeLimit == null ? settings : settings.withTimeLimit(timeLimit);
  }

  private List<NodeTypeMemory> memories(List<NodeTypeMemory> otherwise) {
    if (information != null && alpha != null) {
      throw new BadInputException("--information and --alpha set the same grid; give only one");
    }
    if (information != null) {
      return GridValues.parse("--information", information).stream()
          .map(NodeTypeMemory::ofInformation)
          .toList();
    }
    return alpha == null
        ? otherwise
        : GridValues.parse("--alpha", alpha).stream().map(NodeTypeMemory::ofAlpha).toList();
  }

  private List<Mode> modes(List<Mode> otherwise) {
    if (mode == null) {
      return twoLevel ? List.of(Mode.TWO_LEVEL) : otherwise;
    }
    String word = mode;
    List<Mode> chosen =
        Arrays.stream(Mode.values())
            .filter(each -> word.equalsIgnoreCase("both") || word.equalsIgnoreCase(each.label()))
            .toList();
    if (chosen.isEmpty()) {
      throw new BadInputException("--mode is '" + mode + "'; give both, hierarchical or two-level");
    }
    if (twoLevel && chosen.contains(Mode.HIERARCHICAL)) {
      throw new BadInputException("--two-level contradicts --mode " + mode + "; give only one");
    }
    return chosen;
  }
}
