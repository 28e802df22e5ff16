package biflow.report;

import biflow.landscape.Landscape;
import biflow.landscape.StableRanges;
import biflow.landscape.Trust;
import java.util.List;

/** The files that explain one sweep. */
public final class Report {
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

  public StableRanges stableRanges() {
    return stableRanges;
  }

  /** Everything that a sweep writes for its report. They may be written at the same time. */
  public List<ReportFile> files() {
    return List.of(
        new ReportFile(
            "stable-ranges.csv", out -> Tables.writeStableRanges(stableRanges, run, out)),
        new ReportFile("trust.csv", out -> Tables.writeTrust(Trust.of(landscape), out)));
  }
}
