package biflow.landscape;

import biflow.mapequation.Bits;
import biflow.mapequation.Score;
import java.util.List;
import java.util.Locale;

/**
 * How far to rely on the result at one grid point, judged from its independent trials.
 *
 * @param refinementGain the bits by which the result is shorter than the shortest trial
 * @param likelyGain a rough estimate of the bits that ten times the trials would take off the
 *     result
 */
public record Trust(
    GridPoint point,
    TrialSpread spread,
    double refinementGain,
    double likelyGain,
    Verdict verdict) {

  private static final int ENOUGH_TRIALS = 5;
  private static final int ENOUGH_REPEATS = 3;
  private static final double NOTABLE_BITS = 0.001;

  /** What the trials say about running more of them. */
  public enum Verdict {
    /** Several trials found the same shortest code length. */
    REPEATED("repeated"),
    /** The shortest was rare, but the trials differ too little for more of them to gain much. */
    SETTLED("settled"),
    /** Too few trials to judge. */
    TOO_FEW_TRIALS("too-few-trials"),
    /** The shortest was rare, and the spread leaves room below it. */
    UNSETTLED("unsettled");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }

    /** The word for this verdict in output files. */
    public String label() {
      return label;
    }
  }

  /** One for each of the landscape's points, in their order. */
  public static List<Trust> of(Landscape landscape) {
    return landscape.points().stream().map(Trust::of).toList();
  }

  public static Trust of(PointResult result) {
    return of(result.point(), result.score(), result.spread());
  }

  /** For a caller that has not loaded the partition. */
  public static Trust of(GridPoint point, Score score, TrialSpread spread) {
    double belowTrials = spread.shortest() - score.codelength();
    // The search tracks code lengths to 1e-9, so a smaller difference is no gain.
    double refinementGain = belowTrials > 10 * Bits.TOLERANCE ? belowTrials : 0;
    boolean repeated = spread.reachedBest() >= ENOUGH_REPEATS;
    // What refinement gained is not subtracted: it gains about as much again on a better trial.
    double likelyGain = repeated ? 0 : tenfoldGain(spread);
    Verdict verdict;
    if (spread.trials() < ENOUGH_TRIALS) {
      verdict = Verdict.TOO_FEW_TRIALS;
    } else if (repeated) {
      verdict = Verdict.REPEATED;
    } else {
      verdict = likelyGain > NOTABLE_BITS ? Verdict.UNSETTLED : Verdict.SETTLED;
    }
    return new Trust(point, spread, refinementGain, likelyGain, verdict);
  }

  /** Whether to warn that more trials would probably find a shorter code. */
  public boolean moreTrialsAdvised() {
    return verdict == Verdict.TOO_FEW_TRIALS || verdict == Verdict.UNSETTLED;
  }

  /** The verdict and its reason in plain sentences. */
  public String explanation() {
    String reached =
        spread.reachedBest() + " of " + spread.trials() + " trials reached the best length";
    String refined =
        refinementGain > 0 ? ", and refinement beat it by " + bits(refinementGain) + "." : ".";
    return switch (verdict) {
      case REPEATED -> reached + refined;
      case SETTLED -> reached + refined + " More trials are unlikely to gain much.";
      case TOO_FEW_TRIALS ->
          "With "
              + spread.trials()
              + (spread.trials() == 1 ? " trial" : " trials")
              + " there is too little to judge by. More trials would probably help.";
      case UNSETTLED ->
          "Only "
              + reached
              + refined
              + " More trials would probably help: ten times as many might save up to about "
              + bits(likelyGain)
              + ".";
    };
  }

  // The shortest of n normal draws lies about sqrt(2 ln n) deviations below their mean.
  private static double tenfoldGain(TrialSpread spread) {
    double trials = Math.max(1, spread.trials());
    return spread.standardDeviation()
        * (Math.sqrt(2 * StrictMath.log(10 * trials)) - Math.sqrt(2 * StrictMath.log(trials)));
  }

  private static String bits(double value) {
    return value < 0.0001 ? "under 0.0001 bits" : String.format(Locale.ROOT, "%.4f bits", value);
  }
}
