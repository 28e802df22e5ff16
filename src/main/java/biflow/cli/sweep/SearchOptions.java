package biflow.cli.sweep;

import biflow.BadInputException;
import biflow.assessment.NullModel;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide a sweep's result. */
final class SearchOptions {
  @Option(
      names = "--quick",
      description =
          "Nearly the same landscape in a small part of the time: few trials, then refinement.")
  private boolean quick;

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
      description = "Independent searches at each grid point. Default: 100, or 1 with --quick.")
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
      description = "Stop after 90s, 10m or 2h, say, and keep the best so far.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--refine",
      paramLabel = "ROUNDS",
      description =
          "How often to refine each grid point. More rounds shorten the code most. Default: 1 + trials / 16.")
  private @Nullable Integer rounds;

  @Option(
      names = "--markov-time",
      paramLabel = "T",
      description = "Above 1 for fewer and larger modules, below 1 for more. Default: 1.")
  private @Nullable Double markovTime;

  @Option(
      names = "--no-assessment",
      description = "Leave out the verdict and the recommended partition.")
  private boolean noAssessment;

  @Option(
      names = "--min-module-size",
      paramLabel = "N",
      description = "Join recommended modules of fewer nodes to their best neighbour.")
  private @Nullable Integer minModuleSize;

  @Option(
      names = "--null",
      paramLabel = "MODEL",
      description =
          "Test every grid point against random copies that keep the degrees, strengths or shuffled-weights.")
  private @Nullable String nullModel;

  @Option(
      names = "--null-copies",
      paramLabel = "N",
      description = "Copies for --null. Default: 99.")
  private @Nullable Integer nullCopies;

  /** These settings, changed by each option that was given. */
  SweepSettings applyTo(SweepSettings base) {
    if (trials != null && trials < 1) {
      throw new BadInputException("--trials is " + trials + "; give 1 or more");
    }
    SweepSettings settings =
        base.withMemories(memories(base.memories()))
            .withModes(modes(base.modes()))
            .withSeed(seed == null ? base.seed() : seed);
    settings = change(settings, "--quick", quick ? true : null, SweepSettings::withQuick);
    settings = change(settings, "--trials", trials, SweepSettings::withTrials);
    settings = change(settings, "--refine", rounds, SweepSettings::withRefinementRounds);
    settings =
        change(
            settings, "--independent", independent ? true : null, SweepSettings::withIndependent);
    settings = change(settings, "--time-limit", timeLimit, SweepSettings::withTimeLimit);
    settings = change(settings, "--markov-time", markovTime, SweepSettings::withMarkovTime);
    settings =
        change(settings, "--min-module-size", minModuleSize, SweepSettings::withMinModuleSize);
    settings = change(settings, "--null", nullModel(), SweepSettings::withNullModel);
    settings = change(settings, "--null-copies", nullCopies, SweepSettings::withNullCopies);
    if (nullCopies != null && settings.nullModel().isEmpty()) {
      throw new BadInputException("--null-copies needs a null model; add --null degrees, say");
    }
    return change(
        settings, "--no-assessment", noAssessment ? false : null, SweepSettings::withAssessment);
  }

  /** Leaves the check to the settings themselves, and blames a refusal on the option. */
  private static <T> SweepSettings change(
      SweepSettings settings,
      String option,
      @Nullable T given,
      BiFunction<SweepSettings, T, SweepSettings> change) {
    try {
      return given == null ? settings : change.apply(settings, given);
    } catch (IllegalArgumentException refusal) {
      throw new BadInputException(option + ": " + refusal.getMessage());
    }
  }

  private @Nullable NullModel nullModel() {
    String word = nullModel;
    if (word == null) {
      return null;
    }
    return Arrays.stream(NullModel.values())
        .filter(model -> word.equalsIgnoreCase(model.label()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--null is '" + word + "'; give degrees, strengths or shuffled-weights"));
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
