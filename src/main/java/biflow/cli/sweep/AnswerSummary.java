package biflow.cli.sweep;

import static java.util.stream.Collectors.joining;

import biflow.assessment.Assessment;
import biflow.assessment.ModuleSummary;
import biflow.cli.common.TerminalText;
import biflow.network.Network;
import biflow.network.Side;
import biflow.report.Answer;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** The lines that open a sweep's summary: the verdict, and the partition to use. */
record AnswerSummary(Answer answer) {
  private static final int LARGEST_MODULES = 5;
  private static final int NAMES_WIDTH = 28;

  void print(PrintWriter out, Path directory) {
    out.println(
        answer.headline()
            + answer.recommendation().map(found -> ": " + Answer.modules(found)).orElse("")
            + ".");
    out.print(TerminalText.paragraph(answer.explanation()));
    answer.recommendation().ifPresent(found -> printRecommendation(out, found, directory));
  }

  private void printRecommendation(PrintWriter out, Assessment assessment, Path directory) {
    List<List<String>> rows =
        assessment.modules().stream()
            .filter(module -> !module.isLoneNode())
            .limit(LARGEST_MODULES)
            .map(this::row)
            .toList();
    out.println();
    out.print(
        TerminalText.table(
            List.of("module", "nodes", "flow", title(Side.LEFT), title(Side.RIGHT)), rows));
    int more = assessment.moduleCount() - rows.size();
    if (more > 0) {
      out.println("(and " + more + " more in " + AssessmentFiles.MODULES + ")");
    }
    out.print(TerminalText.paragraph(assessment.source().sentence()));
    out.println(
        "Use "
            + directory.resolve(AssessmentFiles.NODES)
            + ": each node's module, confidence and role.");
  }

  private List<String> row(ModuleSummary module) {
    return List.of(
        Integer.toString(module.module()),
        Integer.toString(module.nodes()),
        Math.round(100 * module.flow()) + "%",
        names(module.mainLeftNodes()),
        names(module.mainRightNodes()));
  }

  private String title(Side side) {
    return TerminalText.cut("main " + network().sideName(side) + " nodes", NAMES_WIDTH);
  }

  /** As many whole names as fit, or the start of the first. */
  private String names(List<Integer> nodes) {
    String names = nodes.stream().map(network()::name).collect(joining("; "));
    return names.length() > NAMES_WIDTH && nodes.size() > 1
        ? names(nodes.subList(0, nodes.size() - 1))
        : TerminalText.cut(names, NAMES_WIDTH);
  }

  private Network network() {
    return answer.landscape().network();
  }
}
