package biflow.cli.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import biflow.Version;
import biflow.client.SweepInfo;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.formats.writers.Provenance;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.network.Network;
import biflow.report.Report;
import biflow.report.ReportFile;
import biflow.report.RunDescription;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Everything that a sweep leaves in its output directory. */
final class SweepFiles {
  private final Landscape landscape;
  private final PartitionNames names;
  private final RunDescription run;
  private final Report report;

  SweepFiles(Landscape landscape, SweepInfo status) {
    this.landscape = landscape;
    names = new PartitionNames(landscape.settings().grid());
    Map<GridPoint, String> trees =
        landscape.points().stream()
            .map(PointResult::point)
            .collect(toMap(point -> point, point -> names.file(point, PartitionFormat.TREE)));
    SweepInput input = SweepInput.of(landscape.network(), status);
    run = new RunDescription(input.source(), input.notes(), Version.number(), trees);
    report = Report.of(landscape, run);
  }

  /** Replaces the files of an earlier run and touches no others. run.json comes last. */
  void writeTo(OutputDirectory directory, OutputOptions.Choice choice) throws IOException {
    Network network = landscape.network();
    PartitionWriter writer =
        choice
            .side()
            .map(side -> PartitionWriter.of(network, side))
            .orElseGet(() -> PartitionWriter.of(network));
    List<ReportFile> files = partitionFiles(writer, choice);
    landscape
        .assessment()
        .map(assessment -> new AssessmentFiles(landscape, assessment, run.version()))
        .ifPresent(assessed -> files.addAll(assessed.files(writer, choice)));
    files.addAll(report.files());
    files.add(new ReportFile(LandscapeCsv.NAME, out -> LandscapeCsv.write(landscape, names, out)));
    List<String> written = files.stream().map(ReportFile::name).toList();
    files.add(
        new ReportFile(
            RunJson.NAME, out -> out.write(RunJson.text(landscape, run, written).getBytes(UTF_8))));
    Set<String> kept = Set.copyOf(written);
    List<String> obsolete = new ArrayList<>(List.of(RunJson.NAME));
    RunJson.listedFiles(directory.path().resolve(RunJson.NAME)).stream()
        .filter(name -> PartitionNames.couldBe(name) || AssessmentFiles.couldBe(name))
        .filter(name -> !kept.contains(name))
        .forEach(obsolete::add);
    directory.replace(obsolete, files);
  }

  /** What to tell the user about these files. */
  SweepSummary summary() {
    return new SweepSummary(landscape, report.stableRanges());
  }

  private List<ReportFile> partitionFiles(PartitionWriter writer, OutputOptions.Choice choice) {
    List<ReportFile> files = new ArrayList<>();
    for (PointResult result : landscape.points()) {
      GridPoint point = result.point();
      Provenance provenance =
          new Provenance(
              run.version(),
              point.mode(),
              point.objective(),
              landscape.settings().seed(),
              result.spread().trials());
      for (PartitionFormat format : choice.formats()) {
        files.add(
            new ReportFile(
                names.file(point, format),
                out -> writer.write(format, result.partition(), provenance, out)));
      }
    }
    return files;
  }
}
