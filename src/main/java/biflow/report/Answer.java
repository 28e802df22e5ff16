package biflow.report;

import static biflow.report.Labels.count;
import static biflow.report.Labels.decimal;

import biflow.assessment.Assessment;
import biflow.assessment.NullComparison;
import biflow.assessment.NullModel;
import biflow.assessment.NullRow;
import biflow.assessment.Structure;
import biflow.landscape.Landscape;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Whether the network has communities, in the words that the page and the terminal share. */
public record Answer(Landscape landscape) {
  private static final double SIGNIFICANT = 0.05;

  /** A few words, without a full stop. */
  public String headline() {
    return landscape.assessment().map(Answer::headline).orElse("No verdict");
  }

  /** The evidence for the verdict, or why there is none. */
  public String explanation() {
    return landscape.assessment().map(Assessment::explanation).orElseGet(this::whyNoVerdict);
  }

  /** The assessment, if it found communities to recommend. */
  public Optional<Assessment> recommendation() {
    return landscape.assessment().filter(found -> found.structure() != Structure.NONE);
  }

  /** Such as "5 modules and 3 nodes that stand alone". */
  public static String modules(Assessment assessment) {
    return count(assessment.moduleCount(), "module")
        + ModuleCounts.andLoneNodes(assessment.loneNodeCount());
  }

  /** What the null model showed, if the sweep had one. */
  public Optional<String> nullFinding() {
    return landscape
        .assessment()
        .map(Assessment::nullRows)
        .filter(rows -> !rows.isEmpty())
        .map(rows -> nullFinding(rows.stream().map(NullRow::comparison).toList()));
  }

  private static String nullFinding(List<NullComparison> tests) {
    int copies = tests.get(0).copies();
    // Under 19 copies no p is as low as the usual limit.
    double limit = Math.max(SIGNIFICANT, 1.0 / (1 + copies));
    DoubleSummaryStatistics z =
        tests.stream().flatMapToDouble(test -> test.z().stream()).summaryStatistics();
    return "Against %s random copies that keep %s, the network compresses better at %s of %s (p at most %s%s).%s"
        .formatted(
            copies,
            kept(tests.get(0).model()),
            tests.stream().filter(test -> test.p() <= limit).count(),
            count(tests.size(), "grid point"),
            decimal(limit, 3),
            z.getCount() == 0 ? "" : "; z " + span(z),
            limit > SIGNIFICANT ? " So few copies cannot give a lower p." : "");
  }

  /** What a copy has in common with the network. */
  static String kept(NullModel model) {
    return switch (model) {
      case DEGREES -> "each node's number of links";
      case STRENGTHS -> "each node's total weight";
      case SHUFFLED_WEIGHTS -> "each node's number of links and the list of weights";
    };
  }

  private static String span(DoubleSummaryStatistics values) {
    String low = decimal(values.getMin(), 1);
    String high = decimal(values.getMax(), 1);
    return low.equals(high) ? "is " + low : "from " + low + " to " + high;
  }

  private static String headline(Assessment assessment) {
    return switch (assessment.structure()) {
      case CLEAR -> "Clear communities";
      case WEAK -> "Weak communities";
      case NONE ->
          assessment.tooSmallToTell()
              ? "Too small or too sparse to tell"
              : "No communities were found";
    };
  }

  private String whyNoVerdict() {
    if (landscape.points().isEmpty()) {
      return "The sweep stopped before any trial finished, so there is nothing to show.";
    }
    return (landscape.settings().assessment()
            ? "The sweep was stopped before it could test its modules; let it run to its end."
            : "This sweep did not test its modules; a new one without --no-assessment does.")
        + " A search finds modules in random networks too, so the landscape alone does not show"
        + " that there are communities.";
  }
}
