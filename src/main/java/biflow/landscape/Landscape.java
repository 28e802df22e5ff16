package biflow.landscape;

import biflow.assessment.Assessment;
import biflow.network.Network;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a sweep found.
 *
 * @param points sorted by grid point; a cancelled sweep lacks the points that got no trial
 * @param searchSeconds from the first trial to the final points
 * @param complete whether every trial, the refinement and any assessment ran
 * @param assessment the verdict and the recommended partition; empty if the settings left it out,
 *     or if the sweep was stopped before it had them
 */
public record Landscape(
    Network network,
    SweepSettings settings,
    List<PointResult> points,
    double searchSeconds,
    boolean complete,
    Optional<Assessment> assessment,
    double assessmentSeconds) {

  public Landscape {
    points = points.stream().sorted(Comparator.comparing(PointResult::point)).toList();
  }

  /** A landscape without an assessment. */
  public Landscape(
      Network network,
      SweepSettings settings,
      List<PointResult> points,
      double searchSeconds,
      boolean complete) {
    this(network, settings, points, searchSeconds, complete, Optional.empty(), 0);
  }

  /** The same, after this long was spent on an assessment. */
  public Landscape assessed(Optional<Assessment> outcome, double seconds) {
    return new Landscape(network, settings, points, searchSeconds, complete, outcome, seconds);
  }
}
