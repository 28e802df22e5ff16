package biflow.landscape;

import biflow.mapequation.Bits;
import biflow.mapequation.Score;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How far the search has settled at one grid point, and what would shorten its result. Refinement
 * buys far more than trials, so a refined point is judged by what its last round gained.
 *
 * @param refinementGain the bits by which the result is shorter than the shortest trial
 * @param likelyGain a rough estimate of the bits that ten times the trials would take off the
 *     shortest trial
 */
public record Trust(
    GridPoint point,
    TrialSpread spread,
    Convergence convergence,
    double refinementGain,
    double likelyGain,
    Verdict verdict,
    Advice advice) {

  private static final int ENOUGH_TRIALS = 5;
  private static final int ENOUGH_REPEATS = 3;

  /** A gain is negligible below this many bits, or below this share of the extra compression. */
  private static final double NOTABLE_BITS = 0.001;

  private static final double NOTABLE_SHARE = 0.005;

  /** What the trials say about running more of them. */
  public enum Verdict {
    /** Several trials found the same shortest code length. */
    REPEATED,
    /** The shortest was rare, but more trials are unlikely to beat the result by much. */
    SETTLED,
    /** Too few trials to judge. */
    TOO_FEW_TRIALS,
    /** The shortest was rare, and the spread leaves room below the result. */
    UNSETTLED;

    /** The word for this verdict in output files. */
    public String label() {
      return word(this);
    }
  }

  /** What would shorten the result notably. */
  public enum Advice {
    NOTHING,
    MORE_TRIALS,
    MORE_REFINEMENT;

    /** The word for this advice in output files. */
    public String label() {
      return word(this);
    }
  }

  /** One for each of the landscape's points, in their order. */
  public static List<Trust> of(Landscape landscape) {
    return landscape.points().stream().map(Trust::of).toList();
  }

  public static Trust of(PointResult result) {
    return of(result.summary());
  }

  /** Judges from the trials alone. */
  public static Trust of(GridPoint point, Score score, TrialSpread spread) {
    return of(new PointSummary(point, score, spread, Convergence.UNREFINED));
  }

  /** For a caller that has not loaded the partition. */
  public static Trust of(PointSummary result) {
    TrialSpread spread = result.spread();
    double belowTrials = spread.shortest() - result.score().codelength();
    // The search tracks code lengths to 1e-9, so a smaller difference is no gain.
    double refinementGain = belowTrials > 10 * Bits.TOLERANCE ? belowTrials : 0;
    boolean repeated = spread.reachedBest() >= ENOUGH_REPEATS;
    double likelyGain = repeated ? 0 : tenfoldGain(spread);
    double notable = Math.max(NOTABLE_BITS, NOTABLE_SHARE * result.score().extraCompression());
    Verdict verdict;
    if (spread.trials() < ENOUGH_TRIALS) {
      verdict = Verdict.TOO_FEW_TRIALS;
    } else if (repeated) {
      verdict = Verdict.REPEATED;
    } else {
      verdict = likelyGain - refinementGain > notable ? Verdict.UNSETTLED : Verdict.SETTLED;
    }
    Advice advice = advise(verdict, result.convergence(), notable);
    return new Trust(
        result.point(), spread, result.convergence(), refinementGain, likelyGain, verdict, advice);
  }

  private static Advice advise(Verdict verdict, Convergence convergence, double notable) {
    if (convergence.lastGain() > notable) {
      return Advice.MORE_REFINEMENT;
    }
    boolean unjudged = verdict == Verdict.TOO_FEW_TRIALS && convergence.rounds() == 0;
    return unjudged || verdict == Verdict.UNSETTLED ? Advice.MORE_TRIALS : Advice.NOTHING;
  }

  /**
   * One sentence on the lever that would help a whole landscape most, with its option. Empty where
   * what is left to gain is negligible.
   */
  public static Optional<String> advice(Landscape landscape) {
    List<Trust> points = of(landscape);
    long refine = points.stream().filter(at -> at.advice == Advice.MORE_REFINEMENT).count();
    long trials = points.stream().filter(Trust::moreTrialsAdvised).count();
    String where = " of " + points.size() + (points.size() == 1 ? " grid point" : " grid points");
    if (refine > 0) {
      int rounds = points.stream().mapToInt(at -> at.convergence.rounds()).max().orElse(1);
      return Optional.of(
          "Refinement was still gaining at %s%s; --refine %s would probably shorten the code there."
              .formatted(refine, where, Math.max(8, 3 * rounds)));
    }
    String lever =
        landscape.settings().independent()
            ? "leave out --independent, or raise --trials."
            : landscape.complete() ? "raise --trials." : "let the sweep run longer.";
    return trials == 0
        ? Optional.empty()
        : Optional.of("More trials would probably help at " + trials + where + "; " + lever);
  }

  /** Whether to warn that more trials would probably find a shorter code. */
  public boolean moreTrialsAdvised() {
    return advice == Advice.MORE_TRIALS;
  }

  /** The evidence and the advice in plain sentences. */
  public String explanation() {
    String trials =
        verdict == Verdict.TOO_FEW_TRIALS
            ? "With "
                + spread.trials()
                + (spread.trials() == 1 ? " trial" : " trials")
                + " there is no spread to judge by"
            : spread.reachedBest() + " of " + spread.trials() + " trials reached the best length";
    String refined =
        refinementGain > 0 ? ", and refinement beat it by " + bits(refinementGain) + "." : ".";
    String last =
        convergence.rounds() == 0
            ? ""
            : " Round %s of refinement, the last, gained %s."
                .formatted(convergence.rounds(), bits(convergence.lastGain()));
    return trials + (verdict == Verdict.TOO_FEW_TRIALS ? "." : refined) + last + " " + conclusion();
  }

  private String conclusion() {
    return switch (advice) {
      case NOTHING -> "More search is unlikely to gain much.";
      case MORE_REFINEMENT -> "More rounds would probably help.";
      case MORE_TRIALS ->
          verdict == Verdict.TOO_FEW_TRIALS
              ? "More trials would probably help."
              : "More trials would probably help: ten times as many might save up to about "
                  + bits(likelyGain - refinementGain)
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

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
