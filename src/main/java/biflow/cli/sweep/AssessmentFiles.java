package biflow.cli.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.assessment.Assessment;
import biflow.assessment.Recipe;
import biflow.formats.writers.AssessmentTables;
import biflow.formats.writers.GraphFormat;
import biflow.formats.writers.GraphWriter;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.formats.writers.Provenance;
import biflow.landscape.Landscape;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Mode;
import biflow.report.ReportFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that hold a sweep's verdict and its recommended partition. */
record AssessmentFiles(Landscape landscape, Assessment assessment, String version) {
  static final String NODES = recommended(PartitionFormat.CSV.label());
  static final String MODULES = "modules.csv";
  static final String NULL_ROWS = "null.csv";

  private static final String VERDICT = "assessment.json";
  private static final String CANDIDATES = "candidates.csv";

  /** Whether an assessment could have written a file of this name. */
  static boolean couldBe(String file) {
    return List.of(VERDICT, MODULES, CANDIDATES, NULL_ROWS).contains(file)
        || Stream.concat(
                Arrays.stream(PartitionFormat.values()).map(PartitionFormat::label),
                Arrays.stream(GraphFormat.values()).map(GraphFormat::label))
            .anyMatch(extension -> file.equals(recommended(extension)));
  }

  List<ReportFile> files(PartitionWriter writer, OutputOptions.Choice choice) {
    Provenance provenance = provenance();
    List<ReportFile> files = new ArrayList<>();
    files.add(
        new ReportFile(VERDICT, out -> out.write(AssessmentJson.text(assessment).getBytes(UTF_8))));
    files.add(new ReportFile(NODES, out -> writer.writeNodeTable(assessment, provenance, out)));
    for (PartitionFormat format : choice.formats()) {
      if (format != PartitionFormat.CSV) {
        files.add(
            new ReportFile(
                recommended(format.label()),
                out -> writer.write(format, assessment.recommended(), provenance, out)));
      }
    }
    for (GraphFormat format : choice.graphs()) {
      files.add(
          new ReportFile(
              recommended(format.label()),
              out ->
                  GraphWriter.write(
                      format,
                      landscape.network(),
                      assessment.recommended(),
                      assessment.nodes(),
                      out)));
    }
    files.add(
        new ReportFile(
            MODULES, out -> AssessmentTables.writeModules(landscape.network(), assessment, out)));
    files.add(new ReportFile(CANDIDATES, out -> AssessmentTables.writeCandidates(assessment, out)));
    if (!assessment.nullRows().isEmpty()) {
      files.add(new ReportFile(NULL_ROWS, out -> AssessmentTables.writeNullRows(assessment, out)));
    }
    return files;
  }

  // Modules that no objective gave are scored under the sweep's first.
  private Provenance provenance() {
    SweepSettings settings = landscape.settings();
    Optional<Recipe.Cut> cut = assessment.source().recipe().cut();
    return new Provenance(
        version,
        Mode.TWO_LEVEL,
        cut.map(Recipe.Cut::objective).orElse(settings.objectives().get(0)),
        settings.seed(),
        settings.trials(),
        Optional.of(assessment.source()));
  }

  private static String recommended(String extension) {
    return "recommended." + extension;
  }
}
