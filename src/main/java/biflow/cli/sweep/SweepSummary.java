package biflow.cli.sweep;

import static java.util.stream.Collectors.joining;

import biflow.cli.common.Durations;
import biflow.cli.common.TerminalText;
import biflow.formats.text.Decimals;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableRanges;
import biflow.landscape.Trust;
import biflow.mapequation.Mode;
import biflow.mapequation.Score;
import biflow.report.Answer;
import biflow.report.ModuleCounts;
import biflow.report.Report;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The screen that ends a sweep: the answer, then a few rows of the landscape's first mode. */
record SweepSummary(Landscape landscape, StableRanges ranges) {
  private static final int ROWS = 3;
  private static final int WIDEST_RANGES = 2;

  void print(PrintWriter out, Path directory) {
    if (!landscape.points().isEmpty()) {
      Answer answer = new Answer(landscape);
      out.println();
      new AnswerSummary(answer).print(out, directory);
      out.println();
      Mode mode = landscape.points().get(0).point().mode();
      printLandscape(out, mode);
      printStableRanges(out, mode);
      printNote(out, answer.nullFinding(), AssessmentFiles.NULL_ROWS);
      printNote(out, Trust.advice(landscape), "trust.csv");
    }
    long trials = landscape.points().stream().mapToLong(result -> result.spread().trials()).sum();
    out.printf(
        "%s%s in %s%s. Open %s.%n",
        landscape.complete() ? "" : "Incomplete: ",
        count(trials, "trial"),
        Durations.format(landscape.searchSeconds()),
        landscape.assessment().isPresent()
            ? ", the verdict in " + Durations.format(landscape.assessmentSeconds())
            : "",
        directory.resolve(Report.PAGE));
  }

  private void printLandscape(PrintWriter out, Mode mode) {
    List<PointResult> results =
        landscape.points().stream().filter(result -> result.point().mode() == mode).toList();
    int shown = Math.min(ROWS, results.size());
    List<List<String>> rows =
        IntStream.range(0, shown)
            .mapToObj(row -> row(results.get(row * (results.size() - 1) / Math.max(1, shown - 1))))
            .toList();
    double time = landscape.settings().markovTime();
    out.printf(
        "The map equation%s by scale I (more in %s and %s/):%n",
        time == 1 ? "" : " at Markov time " + Decimals.format(time) + ",",
        LandscapeCsv.NAME,
        PartitionNames.FOLDER);
    out.print(
        TerminalText.table(
            List.of(
                "mode",
                "I",
                "alpha",
                "bits",
                "saved",
                "levels",
                "top",
                "leaf",
                "lone",
                "eff. size"),
            rows));
    out.println("(bits: code length; saved: extra compression; top, leaf: modules; lone: nodes)");
  }

  private static List<String> row(PointResult result) {
    Score score = result.score();
    ModuleCounts counts = ModuleCounts.of(result.partition());
    return List.of(
        result.point().mode().label(),
        fixed(result.point().memory().information(), 2),
        fixed(result.point().memory().alpha(), 3),
        fixed(score.codelength(), 4),
        fixed(Math.max(0, score.extraCompression()), 4),
        Integer.toString(score.levels()),
        Integer.toString(counts.top()),
        Integer.toString(counts.leaf()),
        Integer.toString(counts.loneNodes()),
        fixed(score.effectiveModuleSize(), 1));
  }

  private void printStableRanges(PrintWriter out, Mode mode) {
    String widest =
        ranges.widest(mode, WIDEST_RANGES).stream()
            .filter(group -> group.width() > 0)
            .map(
                group ->
                    fixed(group.from().information(), 3)
                        + " to "
                        + fixed(group.to().information(), 3))
            .collect(joining(", "));
    if (!widest.isEmpty()) {
      out.println("Widest stable ranges: I from " + widest + ".");
    }
  }

  private static void printNote(PrintWriter out, Optional<String> note, String file) {
    note.ifPresent(text -> out.print(TerminalText.paragraph(text + " See " + file + ".")));
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
