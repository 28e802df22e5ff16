package biflow.cli.sweep;

import biflow.cli.common.Durations;
import biflow.cli.common.TerminalText;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableGroup;
import biflow.landscape.StableRanges;
import biflow.landscape.Trust;
import biflow.mapequation.Mode;
import biflow.mapequation.Score;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The lines that end a sweep: a short table, the widest stable ranges and any warning. */
record SweepSummary(Landscape landscape, StableRanges ranges, Map<GridPoint, String> treeFiles) {
  private static final int ROWS_FOR_A_MODE = 5;
  private static final int WIDEST_RANGES = 3;

  void print(PrintWriter out, Path directory) {
    if (!landscape.points().isEmpty()) {
      out.println();
      printLandscape(out);
      printStableRanges(out);
      printWarnings(out);
    }
    long trials = landscape.points().stream().mapToLong(result -> result.spread().trials()).sum();
    out.println();
    out.printf(
        "%s%s in %s. Open %s.%nBeside it, %s has every row and %s/ each node's modules.%n",
        landscape.complete() ? "" : "Incomplete: ",
        count(trials, "trial"),
        Durations.format(landscape.searchSeconds()),
        directory.resolve("report.html"),
        LandscapeCsv.NAME,
        PartitionNames.FOLDER);
  }

  private void printLandscape(PrintWriter out) {
    List<List<String>> rows = new ArrayList<>();
    for (Mode mode : landscape.settings().modes()) {
      List<PointResult> results =
          landscape.points().stream().filter(result -> result.point().mode() == mode).toList();
      int shown = Math.min(ROWS_FOR_A_MODE, results.size());
      IntStream.range(0, shown)
          .mapToObj(row -> results.get(row * (results.size() - 1) / Math.max(1, shown - 1)))
          .forEach(result -> rows.add(row(result)));
    }
    List<String> header =
        List.of("mode", "I", "alpha", "bits", "saved", "levels", "top", "leaf", "module size");
    out.print(TerminalText.table(header, rows));
    out.println("(bits: code length; saved: extra compression; top, leaf: numbers of modules)");
  }

  private static List<String> row(PointResult result) {
    Score score = result.score();
    return List.of(
        result.point().mode().label(),
        fixed(result.point().memory().information(), 2),
        fixed(result.point().memory().alpha(), 3),
        fixed(score.codelength(), 4),
        fixed(Math.max(0, score.extraCompression()), 4),
        Integer.toString(score.levels()),
        Integer.toString(score.topModules()),
        Integer.toString(score.leafModules()),
        fixed(score.effectiveModuleSize(), 1));
  }

  private void printStableRanges(PrintWriter out) {
    Mode mode = landscape.points().get(0).point().mode();
    List<List<String>> rows =
        ranges.widest(mode, WIDEST_RANGES).stream()
            .filter(group -> group.width() > 0)
            .map(this::row)
            .toList();
    if (!rows.isEmpty()) {
      out.println();
      out.println("Widest stable ranges (" + mode.label() + "):");
      out.print(TerminalText.table(List.of("I from", "to", "top", "leaf", "partition"), rows));
    }
  }

  private List<String> row(StableGroup group) {
    PointResult winner = group.representative();
    return List.of(
        fixed(group.from().information(), 3),
        fixed(group.to().information(), 3),
        Integer.toString(winner.score().topModules()),
        Integer.toString(winner.score().leafModules()),
        treeFiles.getOrDefault(winner.point(), ""));
  }

  private void printWarnings(PrintWriter out) {
    if (landscape.points().stream().allMatch(result -> result.score().leafModules() == 1)) {
      out.println();
      out.println("No communities were found: everywhere, one module gives the shortest code.");
    }
    Trust.advice(landscape).ifPresent(advice -> out.printf("%n%s See trust.csv.%n", advice));
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
