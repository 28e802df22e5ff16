package biflow.sweep;

import biflow.assessment.Assessment;
import biflow.assessment.Assessor;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepState;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Winner;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns progress into a checkpoint and back. Stored checkpoints must stay readable. Their text is
 *
 * <pre>
 * progress 2
 * STAGE
 * point INDEX TRIALS-DONE BEST-TICKS BEST-TRIAL AT-BEST NEAR-BEST LONGEST SUM SQUARES
 * </pre>
 *
 * with a line for each point that has trials. The stage is {@code seeding}, {@code step
 * POINTS-LEFT} or {@code assessing HOW-THE-SEARCH-ENDED ASSESSOR-VERSION}. Version 1 has {@code
 * round ROUNDS-BEGUN POINTS-DONE} there; its partitions go on as seeds.
 */
final class Checkpoints {
  private static final String HEADER = "progress 2";
  private static final List<String> READABLE_HEADERS = List.of("progress 1", HEADER);

  private Checkpoints() {}

  static Checkpoint of(
      SweepProgress progress, SweepSnapshot shown, Optional<Assessment> assessment) {
    Checkpoint.Interim interim =
        shown.status().state().hasEnded() || progress.winners().isEmpty()
            ? Checkpoint.Interim.NONE
            : new Checkpoint.Interim(
                partitions(progress.refined()),
                partitions(progress.challengers()),
                progress.assessment().findings());
    return new Checkpoint(shown.status(), shown.best(), interim, text(progress), assessment);
  }

  private static Map<Integer, Partition> partitions(Map<Integer, Winner> winners) {
    Map<Integer, Partition> partitions = new TreeMap<>();
    winners.forEach((index, winner) -> partitions.put(index, winner.partition()));
    return partitions;
  }

  private static String text(SweepProgress progress) {
    StringJoiner lines = new StringJoiner("\n").add(HEADER).add(stage(progress));
    for (int index = 0; index < progress.grid().size(); index++) {
      TrialTally tally = progress.tally(index);
      if (tally.count() > 0) {
        lines.add(
            line(
                "point",
                index,
                tally.done().text(),
                tally.best().ticks(),
                tally.best().trial(),
                tally.atBest(),
                tally.nearBest(),
                tally.longest(),
                tally.sum(),
                tally.squares()));
      }
    }
    return lines.toString();
  }

  private static String stage(SweepProgress progress) {
    if (progress.searchEnd().isPresent()) {
      return line("assessing", progress.searchEnd().get().name(), Assessor.VERSION);
    }
    return progress.winners().isEmpty()
        ? "seeding"
        : line(Stream.concat(Stream.of("step"), progress.leftInStep().stream()).toArray());
  }

  private static String line(Object... fields) {
    return Stream.of(fields).map(Object::toString).collect(Collectors.joining(" "));
  }

  /** Takes a pass over the links for each partition. */
  static SweepProgress restore(Checkpoint saved, Network network, SweepSettings settings) {
    List<String> lines = saved.progress().lines().toList();
    if (lines.size() < 2 || !READABLE_HEADERS.contains(lines.get(0))) {
      throw new IllegalArgumentException("the checkpoint is damaged or from a newer version");
    }
    SweepProgress progress = new SweepProgress(settings);
    Map<Integer, Partition> shown = new TreeMap<>();
    saved.best().forEach((index, result) -> shown.put(index, result.partition()));
    saved.best().forEach((index, result) -> progress.setConvergence(index, result.convergence()));
    Map<Integer, Winner> best = scored(shown, network, progress);
    Map<Integer, Winner> refined = scored(saved.interim().refined(), network, progress);
    Map<Integer, Winner> challengers = scored(saved.interim().challengers(), network, progress);

    List<String> stage = List.of(lines.get(1).split(" ", -1));
    switch (stage.get(0)) {
      case "step" ->
          progress.resumeStep(best, stage.stream().skip(1).map(Integer::valueOf).toList(), refined);
      case "assessing" -> {
        progress.beginAssessment(best, SweepState.valueOf(stage.get(1)));
        if (Integer.parseInt(stage.get(2)) == Assessor.VERSION) {
          progress.assessment().restore(saved.interim().findings());
        }
      }
      default -> {
        challengers.putAll(best);
        challengers.putAll(refined);
      }
    }
    for (String line : lines.subList(2, lines.size())) {
      String[] fields = line.split(" ", -1);
      int index = Integer.parseInt(fields[1]);
      if (!best.containsKey(index)) {
        throw new IllegalArgumentException("the checkpoint lacks grid point " + index);
      }
      progress.recordTrials(index, tally(fields), Optional.ofNullable(challengers.get(index)));
    }
    return progress;
  }

  private static Map<Integer, Winner> scored(
      Map<Integer, Partition> partitions, Network network, SweepProgress progress) {
    Map<Integer, Winner> winners = new TreeMap<>();
    partitions.forEach(
        (index, partition) ->
            winners.put(index, Winner.of(network, partition, progress.grid().get(index))));
    return winners;
  }

  private static TrialTally tally(String[] fields) {
    return new TrialTally(
        Ranges.parse(fields[2]),
        new TrialRank(Long.parseLong(fields[3]), Integer.parseInt(fields[4])),
        Integer.parseInt(fields[5]),
        Integer.parseInt(fields[6]),
        Long.parseLong(fields[7]),
        new BigInteger(fields[8]),
        new BigInteger(fields[9]));
  }
}
