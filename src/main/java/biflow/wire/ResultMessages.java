package biflow.wire;

import biflow.landscape.GridPoint;
import biflow.landscape.TrialSpread;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Score;

/** Maps the parts of a grid point's result. */
public final class ResultMessages {
  private ResultMessages() {}

  public static GridPoint pointOf(biflow.v1.PointResult result) {
    return new GridPoint(
        SettingsMessages.decode("mode", result.getMode()),
        Objective.of(new NodeTypeMemory(result.getInformation(), result.getAlpha())));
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
