package biflow.sweep;

import biflow.landscape.PointResult;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.sweep.state.Checkpoint;
import biflow.sweep.state.SweepSnapshot;
import biflow.sweep.worker.TrialRank;
import biflow.sweep.worker.Winner;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Turns progress into a checkpoint and back. Stored checkpoints must stay readable. Their text is
 *
 * <pre>
 * progress 1
 * round ROUNDS-BEGUN POINTS-DONE
 * point INDEX TRIALS-DONE BEST-TICKS BEST-TRIAL AT-BEST NEAR-BEST LONGEST SUM SQUARES
 * </pre>
 *
 * with a line for each point that has trials.
 */
final class Checkpoints {
  private static final String HEADER = "progress 1";

  private Checkpoints() {}

  static Checkpoint of(SweepProgress progress, SweepSnapshot shown) {
    Map<Integer, Partition> refined = new TreeMap<>();
    if (!shown.status().state().hasEnded()) {
      progress.refined().forEach((index, winner) -> refined.put(index, winner.partition()));
    }
    return new Checkpoint(shown.status(), shown.best(), refined, text(progress));
  }

  private static String text(SweepProgress progress) {
    StringJoiner lines = new StringJoiner("\n").add(HEADER);
    lines.add(line("round", progress.roundsBegun(), progress.doneInRound().text()));
    for (int index : progress.winners().keySet()) {
      TrialTally tally = progress.tally(index);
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
    return lines.toString();
  }

  private static String line(Object... fields) {
    StringJoiner line = new StringJoiner(" ");
    for (Object field : fields) {
      line.add(field.toString());
    }
    return line.toString();
  }

  /** Takes a pass over the links for each partition. */
  static SweepProgress restore(Checkpoint saved, Network network, SweepSettings settings) {
    List<String> lines = saved.progress().lines().toList();
    if (lines.size() < 2 || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException("the checkpoint is damaged or from a newer version");
    }
    SweepProgress progress = new SweepProgress(settings);
    Map<Integer, Winner> refined = new TreeMap<>();
    for (String line : lines.subList(2, lines.size())) {
      String[] fields = line.split(" ", -1);
      int index = Integer.parseInt(fields[1]);
      PointResult shown = saved.best().get(index);
      if (shown == null) {
        throw new IllegalArgumentException("the checkpoint lacks grid point " + index);
      }
      progress.recordTrials(
          index, tally(fields), Winner.of(network, shown.partition(), shown.point()));
      Partition found = saved.refined().get(index);
      if (found != null) {
        refined.put(index, Winner.of(network, found, shown.point()));
      }
    }
    String[] round = lines.get(1).split(" ", -1);
    progress.resumeRound(Integer.parseInt(round[1]), Ranges.parse(round[2]), refined);
    return progress;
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
