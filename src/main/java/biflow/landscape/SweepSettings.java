package biflow.landscape;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a sweep runs. Start from {@link #defaults()} and change it with the {@code with} methods.
 *
 * @param memories the levels of node-type memory; kept sorted by information, without repeats
 * @param modes kept sorted, without repeats
 * @param trials the independent trials at each grid point
 * @param independent whether to leave out the refinement step, as the paper does
 * @param timeLimit when to stop with the best so far
 */
public record SweepSettings(
    List<NodeTypeMemory> memories,
    List<Mode> modes,
    int trials,
    long seed,
    boolean independent,
    Optional<Duration> timeLimit) {

  public SweepSettings {
    memories =
        memories.stream()
            .distinct()
            .sorted(
                Comparator.comparingDouble(NodeTypeMemory::information)
                    .thenComparingDouble(NodeTypeMemory::alpha))
            .toList();
    modes = modes.stream().distinct().sorted().toList();
    if (memories.isEmpty() || modes.isEmpty()) {
      throw new IllegalArgumentException("a sweep needs at least one information and one mode");
    }
    if (trials < 1) {
      throw new IllegalArgumentException("trials is " + trials + "; give 1 or more");
    }
    if (timeLimit.filter(limit -> limit.isNegative() || limit.isZero()).isPresent()) {
      throw new IllegalArgumentException("the time limit must be longer than zero");
    }
  }

  /** The paper's study: I = 0, 0.05, …, 1, both modes and 100 trials, with seed 1. */
  public static SweepSettings defaults() {
    List<NodeTypeMemory> memories =
        IntStream.rangeClosed(0, 20).mapToObj(k -> NodeTypeMemory.ofInformation(k / 20.0)).toList();
    return new SweepSettings(memories, List.of(Mode.values()), 100, 1, false, Optional.empty());
  }

  /** Every mode at every memory, sorted. A point's position here is its index everywhere. */
  public List<GridPoint> grid() {
    return modes.stream()
        .flatMap(mode -> memories.stream().map(memory -> new GridPoint(mode, Objective.of(memory))))
        .toList();
  }

  public SweepSettings withMemories(List<NodeTypeMemory> memories) {
    return new SweepSettings(memories, modes, trials, seed, independent, timeLimit);
  }

  public SweepSettings withModes(List<Mode> modes) {
    return new SweepSettings(memories, modes, trials, seed, independent, timeLimit);
  }

  public SweepSettings withTrials(int trials) {
    return new SweepSettings(memories, modes, trials, seed, independent, timeLimit);
  }

  public SweepSettings withSeed(long seed) {
    return new SweepSettings(memories, modes, trials, seed, independent, timeLimit);
  }

  public SweepSettings withIndependent(boolean independent) {
    return new SweepSettings(memories, modes, trials, seed, independent, timeLimit);
  }

  public SweepSettings withTimeLimit(Duration limit) {
    return new SweepSettings(memories, modes, trials, seed, independent, Optional.of(limit));
  }
}
