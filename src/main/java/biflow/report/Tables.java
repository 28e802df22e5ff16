package biflow.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.landscape.GridPoint;
import biflow.landscape.StableRange;
import biflow.landscape.StableRanges;
import biflow.landscape.Trust;
import biflow.mapequation.Score;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Stable ranges and trust as CSV, with numbers at full precision. Columns may only be added. */
final class Tables {
  private static final String RANGE_COLUMNS =
      "mode,group,from_information,to_information,width,from_alpha,to_alpha,ami_with_previous,"
          + "found_at_information,effective_module_size,levels,top_modules,leaf_modules,tree";
  private static final String TRUST_COLUMNS =
      "mode,information,alpha,trials,reached_best,shortest,mean,longest,standard_deviation,"
          + "refinement_gain,likely_gain,verdict,more_trials_advised,explanation,"
          + "advice,refinement_rounds,last_round_gain";

  private Tables() {}

  static void writeStableRanges(StableRanges ranges, RunDescription run, OutputStream out)
      throws IOException {
    CsvWriter csv = start(RANGE_COLUMNS, out);
    for (StableRange range : ranges.ranges()) {
      GridPoint point = range.winner().point();
      Score score = range.winner().score();
      OptionalDouble similarity = range.similarityToPrevious();
      writeRow(
          csv,
          range.mode().label(),
          range.group(),
          range.from().information(),
          range.to().information(),
          range.width(),
          range.from().alpha(),
          range.to().alpha(),
          similarity.isPresent() ? Double.toString(similarity.getAsDouble()) : "",
          point.memory().information(),
          score.effectiveModuleSize(),
          score.levels(),
          score.topModules(),
          score.leafModules(),
          run.treeFile(point));
    }
    csv.flush();
  }

  static void writeTrust(List<Trust> points, OutputStream out) throws IOException {
    CsvWriter csv = start(TRUST_COLUMNS, out);
    for (Trust trust : points) {
      writeRow(
          csv,
          trust.point().mode().label(),
          trust.point().memory().information(),
          trust.point().memory().alpha(),
          trust.spread().trials(),
          trust.spread().reachedBest(),
          trust.spread().shortest(),
          trust.spread().mean(),
          trust.spread().longest(),
          trust.spread().standardDeviation(),
          trust.refinementGain(),
          trust.likelyGain(),
          trust.verdict().label(),
          trust.moreTrialsAdvised(),
          trust.explanation(),
          trust.advice().label(),
          trust.convergence().rounds(),
          trust.convergence().lastGain());
    }
    csv.flush();
  }

  private static CsvWriter start(String columns, OutputStream out) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .build(new OutputStreamWriter(out, UTF_8))
        .writeRecord(columns.split(",", -1));
  }

  private static void writeRow(CsvWriter csv, Object... cells) {
    csv.writeRecord(Arrays.stream(cells).map(String::valueOf).toList());
  }
}
