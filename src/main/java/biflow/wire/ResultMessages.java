package biflow.wire;

import biflow.landscape.Convergence;
import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.landscape.TrialSpread;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Score;

/** Maps the parts of a grid point's result. */
public final class ResultMessages {
  private ResultMessages() {}

  public static GridPoint pointOf(biflow.v1.PointResult result, SweepSettings settings) {
    return new GridPoint(
        SettingsMessages.decode("mode", result.getMode()),
        new Objective(
            new NodeTypeMemory(result.getInformation(), result.getAlpha()), settings.markovTime()));
  }

  public static biflow.v1.Score encode(Score score) {
    return biflow.v1.Score.newBuilder()
        .setCodelength(score.codelength())
        .setOneLevelCodelength(score.oneLevelCodelength())
        .setExtraCompression(score.extraCompression())
        .setEffectiveModuleSize(score.effectiveModuleSize())
        .setLevels(score.levels())
        .setTopModules(score.topModules())
        .setLeafModules(score.leafModules())
        .build();
  }

  public static biflow.v1.TrialSpread encode(TrialSpread spread) {
    return biflow.v1.TrialSpread.newBuilder()
        .setTrials(spread.trials())
        .setReachedBest(spread.reachedBest())
        .setShortest(spread.shortest())
        .setMean(spread.mean())
        .setLongest(spread.longest())
        .setStandardDeviation(spread.standardDeviation())
        .build();
  }

  public static biflow.v1.Convergence encode(Convergence convergence) {
    return biflow.v1.Convergence.newBuilder()
        .setRounds(convergence.rounds())
        .setLastGain(convergence.lastGain())
        .build();
  }

  public static Convergence decode(biflow.v1.Convergence convergence) {
    return new Convergence(convergence.getRounds(), convergence.getLastGain());
  }

  public static Score decode(biflow.v1.Score score) {
    return new Score(
        score.getCodelength(),
        score.getOneLevelCodelength(),
        score.getEffectiveModuleSize(),
        score.getLevels(),
        score.getTopModules(),
        score.getLeafModules());
  }

  public static TrialSpread decode(biflow.v1.TrialSpread spread) {
    return new TrialSpread(
        spread.getTrials(),
        spread.getReachedBest(),
        spread.getShortest(),
        spread.getMean(),
        spread.getLongest(),
        spread.getStandardDeviation());
  }
}
