package biflow.report;

import biflow.BadInputException;
import biflow.landscape.Landscape;
import biflow.landscape.StableRanges;
import biflow.landscape.Trust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The files that explain one sweep. */
public final class Report {
  /** The name of the page in the output directory. */
  public static final String PAGE = "report.html";

  private static final String ARCHIVE = "landscape.bin";

  private final Landscape landscape;
  private final RunDescription run;
  private final StableRanges stableRanges;

  private Report(Landscape landscape, RunDescription run) {
    this.landscape = landscape;
    this.run = run;
    stableRanges = StableRanges.of(landscape);
  }

  /** Finds the stable ranges now, and leaves the rest until a file is written. */
  public static Report of(Landscape landscape, RunDescription run) {
    return new Report(landscape, run);
  }

  /**
   * The report of the sweep whose {@link #files} were written to this directory.
   *
   * @throws BadInputException if the directory holds no sweep that this version can read
   */
  public static Report open(Path directory) throws IOException {
    Path archive = directory.resolve(ARCHIVE);
    if (!Files.isRegularFile(archive)) {
      String fault = Files.isDirectory(directory) ? " has no " + ARCHIVE : " is not a directory";
      throw new BadInputException(directory + fault + "; give the --out directory of a sweep");
    }
    ArchiveReader.Saved saved = ArchiveReader.read(archive);
    return new Report(saved.landscape(), saved.run());
  }

  public StableRanges stableRanges() {
    return stableRanges;
  }

  /** Everything that a sweep writes for its report. They may be written at the same time. */
  public List<ReportFile> files() {
    List<ReportFile> files = new ArrayList<>();
    files.add(new ReportFile(ARCHIVE, out -> ArchiveWriter.write(landscape, run, out)));
    files.addAll(derivedFiles());
    return files;
  }

  /** All files but the saved sweep that {@link #open} reads. */
  public List<ReportFile> derivedFiles() {
    return List.of(
        new ReportFile(PAGE, out -> Page.write(landscape, run, stableRanges, PageData.BUDGET, out)),
        new ReportFile("landscape.svg", out -> LandscapeFigure.write(landscape, out)),
        new ReportFile(
            "stable-ranges.csv", out -> Tables.writeStableRanges(stableRanges, run, out)),
        new ReportFile("trust.csv", out -> Tables.writeTrust(Trust.of(landscape), out)));
  }
}
