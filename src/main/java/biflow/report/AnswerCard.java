package biflow.report;

import static biflow.report.Labels.count;
import static biflow.report.Labels.escapeHtml;
import static biflow.report.Labels.fixed;

import biflow.assessment.Assessment;
import biflow.assessment.NullComparison;
import biflow.assessment.Structure;
import biflow.assessment.prediction.HeldOutEvidence;
import java.util.List;

/** The verdict and its tests at the top of the page, as HTML that needs no script. */
final class AnswerCard {
  private static final String UNSURE = "Unsure";
  private static final List<Structure> STEPS =
      List.of(Structure.NONE, Structure.WEAK, Structure.CLEAR);

  private AnswerCard() {}

  static String html(Answer answer) {
    var assessment = answer.landscape().assessment();
    return """
        <section id="answer" class="%s">
        <div>%s<h2>%s</h2><p class="explanation">%s</p>%s</div>
        %s</section>"""
        .formatted(
            assessment.map(found -> found.structure().label()).orElse("untested"),
            assessment.map(found -> steps(found.structure())).orElse(""),
            answer.headline(),
            escapeHtml(answer.explanation()),
            answer.recommendation().map(AnswerCard::recommendation).orElse(""),
            assessment.map(AnswerCard::tests).orElse(""));
  }

  private static String steps(Structure verdict) {
    StringBuilder steps = new StringBuilder("<ol class=\"steps\" aria-label=\"Evidence\">");
    for (Structure step : STEPS) {
      steps.append("<li aria-current=\"%s\">%s</li>".formatted(step == verdict, step.label()));
    }
    return steps + "</ol>";
  }

  private static String recommendation(Assessment assessment) {
    return "<p><b>Recommended: %s</b>, listed in <code>recommended.csv</code>.</p>"
        .formatted(Answer.modules(assessment));
  }

  private static String tests(Assessment assessment) {
    return "<div class=\"tests\">"
        + heldOutTest(assessment)
        + assessment.degreeCheck().map(check -> degreeTest(assessment, check)).orElse("")
        + "</div>";
  }

  private static String heldOutTest(Assessment assessment) {
    HeldOutEvidence evidence = assessment.heldOut();
    String question = "Do modules predict hidden links?";
    if (evidence.links() == 0) {
      return test(question, false, UNSURE, "", "No link could be hidden and then scored.");
    }
    return test(
        question,
        assessment.structure() == Structure.CLEAR,
        assessment.structure() == Structure.WEAK ? UNSURE : denial(assessment),
        shareBar("Inside a module", "found", evidence.insideShare())
            + shareBar("By chance", "chance", evidence.chanceShare()),
        "Of %s. The gain is %s&nbsp;±&nbsp;%s bits a link."
            .formatted(
                count(evidence.links(), "hidden link"),
                fixed(evidence.gain(), 3),
                fixed(evidence.standardError(), 3)));
  }

  private static String degreeTest(Assessment assessment, NullComparison check) {
    double longest = Math.max(1, Math.max(check.extraCompression(), check.nullMean()));
    return test(
        "Does it divide better than chance?",
        assessment.structure() == Structure.WEAK,
        denial(assessment),
        bitsBar("This network", "found", check.extraCompression(), longest)
            + bitsBar("Random ones", "chance", check.nullMean(), longest),
        "Bits that modules save. The %s random networks vary by ±%s; p&nbsp;=&nbsp;%s."
            .formatted(
                check.copies(),
                fixed(check.nullStandardDeviation(), 2),
                Labels.decimal(check.p(), 3)));
  }

  private static String denial(Assessment assessment) {
    return assessment.tooSmallToTell() ? UNSURE : "No";
  }

  private static String test(
      String question, boolean passed, String otherwise, String bars, String note) {
    return "<div class=\"test\"><h3>%s <b class=\"%s\">%s</b></h3>%s<small>%s</small></div>"
        .formatted(question, passed ? "passed" : "failed", passed ? "Yes" : otherwise, bars, note);
  }

  private static String shareBar(String title, String kind, double share) {
    return bar(title, kind, share, fixed(100 * share, 0) + "%");
  }

  private static String bitsBar(String title, String kind, double bits, double longest) {
    return bar(title, kind, bits / longest, fixed(bits, 2));
  }

  private static String bar(String title, String kind, double share, String value) {
    return """
        <div class="bar %s"><span>%s</span><span><i style="width: %s%%"></i></span>\
        <span>%s</span></div>"""
        .formatted(kind, title, fixed(100 * Math.max(0, share), 1), value);
  }
}
