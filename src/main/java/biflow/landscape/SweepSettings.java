package biflow.landscape;

import biflow.assessment.AssessmentSettings;
import biflow.assessment.Assessor;
import biflow.assessment.NullModel;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.network.Network;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a sweep runs. Start from {@link #defaults()} and change it with the {@code with} methods.
 *
 * @param memories the levels of node-type memory; kept sorted by information, without repeats
 * @param modes kept sorted, without repeats
 * @param trials the independent trials at each grid point
 * @param independent whether to leave out refinement, as the paper does
 * @param timeLimit when to stop with the best so far
 * @param quick whether to refine only while that gains much
 * @param refinementRounds how often each grid point is refined, unless the sweep is to choose
 * @param assessment whether to end with a verdict and a recommended partition
 * @param minModuleSize recommended modules with fewer nodes join their best neighbour
 * @param nullModel the kind of random copy to test every grid point against, if any
 */
public record SweepSettings(
    List<NodeTypeMemory> memories,
    List<Mode> modes,
    int trials,
    long seed,
    boolean independent,
    Optional<Duration> timeLimit,
    double markovTime,
    boolean quick,
    OptionalInt refinementRounds,
    boolean assessment,
    int minModuleSize,
    Optional<NullModel> nullModel,
    int nullCopies) {
  private static final int PAPER_TRIALS = 100;
  private static final int QUICK_TRIALS = 1;
  private static final int MOST_ROUNDS = 10_000;
  private static final int MOST_COPIES = 100_000;
  private static final SweepSettings DEFAULTS = new Draft().build();

  public SweepSettings {
    memories =
        memories.stream()
            .distinct()
            .sorted(
                Comparator.comparingDouble(NodeTypeMemory::information)
                    .thenComparingDouble(NodeTypeMemory::alpha))
            .toList();
    modes = modes.stream().distinct().sorted().toList();
    require(
        !memories.isEmpty() && !modes.isEmpty(),
        "a sweep needs at least one information and one mode");
    require(trials >= 1, "trials is " + trials + "; give 1 or more");
    require(
        timeLimit.filter(limit -> limit.isNegative() || limit.isZero()).isEmpty(),
        "the time limit must be longer than zero");
    Objective.requireMarkovTime(markovTime);
    requireBetween("the number of rounds", refinementRounds.orElse(0), 0, MOST_ROUNDS);
    require(
        !independent || (!quick && refinementRounds.isEmpty()),
        "an independent sweep has no refinement, so it cannot be quick or have rounds of it");
    require(minModuleSize >= 1, "the least module size is " + minModuleSize + "; give 1 or more");
    requireBetween("the number of copies", nullCopies, 2, MOST_COPIES);
    require(
        assessment || (minModuleSize == 1 && nullModel.isEmpty()),
        "a null model and a least module size are part of the assessment; do not leave that out");
  }

  /** The paper's study (I = 0, 0.05, …, 1, both modes, 100 trials) with seed 1, then assessed. */
  public static SweepSettings defaults() {
    return DEFAULTS;
  }

  /** The objective at each memory. */
  public List<Objective> objectives() {
    return memories.stream().map(memory -> new Objective(memory, markovTime)).toList();
  }

  /** Every mode at every memory, sorted. A point's position here is its index everywhere. */
  public List<GridPoint> grid() {
    List<Objective> objectives = objectives();
    return modes.stream()
        .flatMap(mode -> objectives.stream().map(objective -> new GridPoint(mode, objective)))
        .toList();
  }

  /** The same settings, with a grid of this one point. */
  public SweepSettings narrowedTo(GridPoint point) {
    return withMemories(List.of(point.memory())).withModes(List.of(point.mode()));
  }

  /** Throws a {@link biflow.BadInputException} with the cure if the network rules these out. */
  public void requireFitFor(Network network) {
    if (assessment) {
      Assessor.check(network, forAssessment());
    }
  }

  public AssessmentSettings forAssessment() {
    return new AssessmentSettings(
        objectives(), modes, trials, seed, minModuleSize, nullModel, nullCopies);
  }

  public SweepSettings withMemories(List<NodeTypeMemory> memories) {
    return with(draft -> draft.memories = memories);
  }

  public SweepSettings withModes(List<Mode> modes) {
    return with(draft -> draft.modes = modes);
  }

  public SweepSettings withTrials(int trials) {
    return with(draft -> draft.trials = trials);
  }

  public SweepSettings withSeed(long seed) {
    return with(draft -> draft.seed = seed);
  }

  public SweepSettings withIndependent(boolean independent) {
    return with(draft -> draft.independent = independent);
  }

  public SweepSettings withTimeLimit(Duration limit) {
    return with(draft -> draft.timeLimit = Optional.of(limit));
  }

  public SweepSettings withMarkovTime(double time) {
    return with(draft -> draft.markovTime = time);
  }

  /** Trials that are at their default follow: 1 for a quick sweep, and 100 for any other. */
  public SweepSettings withQuick(boolean quick) {
    boolean usualTrials = trials == usualTrials(this.quick);
    return with(
        draft -> {
          draft.quick = quick;
          draft.trials = usualTrials ? usualTrials(quick) : trials;
        });
  }

  public SweepSettings withRefinementRounds(int rounds) {
    return with(draft -> draft.refinementRounds = OptionalInt.of(rounds));
  }

  public SweepSettings withAssessment(boolean assessment) {
    return with(draft -> draft.assessment = assessment);
  }

  public SweepSettings withMinModuleSize(int nodes) {
    return with(draft -> draft.minModuleSize = nodes);
  }

  public SweepSettings withNullModel(NullModel model) {
    return with(draft -> draft.nullModel = Optional.of(model));
  }

  public SweepSettings withNullCopies(int copies) {
    return with(draft -> draft.nullCopies = copies);
  }

  private static int usualTrials(boolean quick) {
    return quick ? QUICK_TRIALS : PAPER_TRIALS;
  }

  private static void requireBetween(String what, int value, int least, int most) {
    require(
        value >= least && value <= most,
        what + " is " + value + "; give a number from " + least + " to " + most);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  private SweepSettings with(Consumer<Draft> change) {
    Draft draft = new Draft(this);
    change.accept(draft);
    return draft.build();
  }

  /** Settings while one of them changes. It starts at the defaults. */
  private static final class Draft {
    List<NodeTypeMemory> memories;
    List<Mode> modes = List.of(Mode.values());
    int trials = PAPER_TRIALS;
    long seed = 1;
    boolean independent;
    Optional<Duration> timeLimit = Optional.empty();
    double markovTime = 1;
    boolean quick;
    OptionalInt refinementRounds = OptionalInt.empty();
    boolean assessment = true;
    int minModuleSize = 1;
    Optional<NullModel> nullModel = Optional.empty();
    int nullCopies = 99;

    Draft() {
      memories =
          IntStream.rangeClosed(0, 20)
              .mapToObj(step -> NodeTypeMemory.ofInformation(step / 20.0))
              .toList();
    }

    Draft(SweepSettings settings) {
      memories = settings.memories;
      modes = settings.modes;
      trials = settings.trials;
      seed = settings.seed;
      independent = settings.independent;
      timeLimit = settings.timeLimit;
      markovTime = settings.markovTime;
      quick = settings.quick;
      refinementRounds = settings.refinementRounds;
      assessment = settings.assessment;
      minModuleSize = settings.minModuleSize;
      nullModel = settings.nullModel;
      nullCopies = settings.nullCopies;
    }

    SweepSettings build() {
      return new SweepSettings(
          memories,
          modes,
          trials,
          seed,
          independent,
          timeLimit,
          markovTime,
          quick,
          refinementRounds,
          assessment,
          minModuleSize,
          nullModel,
          nullCopies);
    }
  }
}
