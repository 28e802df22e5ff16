package biflow.sweep.state;

import biflow.assessment.Assessment;
import biflow.assessment.Parcel;
import biflow.landscape.PointResult;
import biflow.mapequation.Partition;
import java.util.Map;
import java.util.Optional;

/**
 * All that a sweep needs to go on. A partition that has not changed since the last checkpoint is
 * the same object, so a journal need not write it again.
 *
 * @param best by index in the grid
 * @param progress which work is done, as text that only the engine reads
 * @param assessment only in the last checkpoint of a sweep whose assessment finished
 */
public record Checkpoint(
    SweepStatus status,
    Map<Integer, PointResult> best,
    Interim interim,
    String progress,
    Optional<Assessment> assessment) {

  public Checkpoint withoutAssessment() {
    return new Checkpoint(status, best, interim, progress, Optional.empty());
  }

  /**
   * What has been found but is not yet part of the result.
   *
   * @param refined by index in the grid: what the unfinished step of refinement has found
   * @param challengers by index in the grid: trials that are shorter than the point's best
   * @param findings of the assessment's probes, by their numbers; each stays as it is
   */
  public record Interim(
      Map<Integer, Partition> refined,
      Map<Integer, Partition> challengers,
      Map<Integer, Parcel> findings) {
    public static final Interim NONE = new Interim(Map.of(), Map.of(), Map.of());
  }
}
