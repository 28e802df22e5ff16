package biflow.landscape;

import biflow.network.Network;
import java.util.Comparator;
import java.util.List;

/**
 * What a sweep found.
 *
 * @param points sorted by grid point; a cancelled sweep lacks the points that got no trial
 * @param searchSeconds from the first trial to the final result
 * @param complete whether every trial and the refinement ran
 */
public record Landscape(
    Network network,
    SweepSettings settings,
    List<PointResult> points,
    double searchSeconds,
    boolean complete) {

  public Landscape {
    points = points.stream().sorted(Comparator.comparing(PointResult::point)).toList();
  }
}
