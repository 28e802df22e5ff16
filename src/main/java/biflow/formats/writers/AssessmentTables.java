package biflow.formats.writers;

import static biflow.formats.text.Decimals.format;
import static java.util.stream.Collectors.joining;

import biflow.assessment.Assessment;
import biflow.assessment.Candidate;
import biflow.assessment.ModuleSummary;
import biflow.assessment.NodeMeasures;
import biflow.assessment.NullComparison;
import biflow.assessment.NullRow;
import biflow.assessment.Recipe;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalDouble;

/** An assessment's tables as CSV, with numbers at full precision. Columns may only be added. */
public final class AssessmentTables {
  private AssessmentTables() {}

  static void writeNodes(Outline outline, NodeMeasures measures, OutputStream stream)
      throws IOException {
    Network network = outline.network();
    Partition partition = outline.partition();
    Output out = new Output(stream).line("node,id,side,module,flow,confidence,z,c,role");
    for (int module = 1; module < partition.moduleCount(); module++) {
      outline.visitShownNodes(
          module,
          (node, rank) ->
              writeRow(
                  out,
                  CsvWriter.textCell(network.name(node)),
                  Long.toString(network.id(node)),
                  network.side(node).label(),
                  Integer.toString(partition.moduleOf(node)),
                  format(measures.flow(node)),
                  format(measures.confidence(node)),
                  cell(measures.z(node)),
                  format(measures.c(node)),
                  measures.role(node).label()));
    }
    out.flush();
  }

  /** Writes modules.csv: a row for each recommended module, lone nodes included. */
  public static void writeModules(Network network, Assessment assessment, OutputStream stream)
      throws IOException {
    Output out = new Output(stream);
    out.line(
        "module,nodes,left_nodes,right_nodes,flow,inside_share,confidence,"
            + "main_left_nodes,main_right_nodes");
    for (ModuleSummary module : assessment.modules()) {
      writeRow(
          out,
          Integer.toString(module.module()),
          Integer.toString(module.nodes()),
          Integer.toString(module.leftNodes()),
          Integer.toString(module.rightNodes()),
          format(module.flow()),
          format(module.insideShare()),
          format(module.confidence()),
          names(network, module.mainLeftNodes()),
          names(network, module.mainRightNodes()));
    }
    out.flush();
  }

  /** Writes candidates.csv: a row for each recipe that was tried on held-out links. */
  public static void writeCandidates(Assessment assessment, OutputStream stream)
      throws IOException {
    Output out = new Output(stream);
    out.line(
        "kind,mode,information,alpha,markov_time,depth,resolution,modules,"
            + "held_out_gain,standard_error,chosen");
    for (Candidate candidate : assessment.candidates()) {
      Recipe recipe = candidate.recipe();
      writeRow(
          out,
          recipe.kind().label(),
          recipe.cut().map(AssessmentTables::cells).orElse(",,,,"),
          cell(recipe.resolution()),
          format(candidate.modules()),
          format(candidate.heldOutGain()),
          format(candidate.standardError()),
          Boolean.toString(candidate.chosen()));
    }
    out.flush();
  }

  /** Writes null.csv: a row for each grid point against the null model. */
  public static void writeNullRows(Assessment assessment, OutputStream stream) throws IOException {
    Output out = new Output(stream);
    out.line(
        "mode,information,model,copies,extra_compression,null_mean,null_standard_deviation,z,p");
    for (NullRow row : assessment.nullRows()) {
      NullComparison comparison = row.comparison();
      writeRow(
          out,
          row.mode().label(),
          format(row.objective().memory().information()),
          comparison.model().label(),
          Integer.toString(comparison.copies()),
          format(comparison.extraCompression()),
          format(comparison.nullMean()),
          format(comparison.nullStandardDeviation()),
          cell(comparison.z()),
          format(comparison.p()));
    }
    out.flush();
  }

  private static String cells(Recipe.Cut cut) {
    return String.join(
        ",",
        cut.mode().label(),
        format(cut.objective().memory().information()),
        format(cut.objective().memory().alpha()),
        format(cut.objective().markovTime()),
        Integer.toString(cut.depth()));
  }

  private static String names(Network network, List<Integer> nodes) {
    return CsvWriter.textCell(nodes.stream().map(network::name).collect(joining("; ")));
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? format(value.getAsDouble()) : "";
  }

  private static void writeRow(Output out, String... cells) throws IOException {
    out.line(String.join(",", cells));
  }
}
