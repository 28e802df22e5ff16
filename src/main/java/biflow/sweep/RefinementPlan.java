package biflow.sweep;

import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import java.util.ArrayList;
import java.util.List;

/** How long refinement goes on, and whose winners each grid point learns from. */
final class RefinementPlan {
  // A round costs about five trials, so refinement adds about a third to a long sweep.
  private static final int TRIALS_FOR_A_ROUND = 16;
  private static final int MOST_ROUNDS = 50;

  private RefinementPlan() {}

  static int rounds(SweepSettings settings) {
    return settings.independent()
        ? 0
        : Math.min(MOST_ROUNDS, 1 + settings.trials() / TRIALS_FOR_A_ROUND);
  }

  /**
   * A point's own best, then the distinct winners of its neighbours in information.
   *
   * @param winners of every point, in the order of the grid
   */
  static List<Partition> starts(SweepSettings settings, List<Partition> winners, int index) {
    int memories = settings.memories().size();
    List<Integer> teachers = new ArrayList<>(List.of(index));
    if (index % memories > 0) {
      teachers.add(index - 1);
    }
    if (index % memories < memories - 1) {
      teachers.add(index + 1);
    }
    List<Partition> starts = new ArrayList<>();
    for (int teacher : teachers) {
      if (!starts.contains(winners.get(teacher))) {
        starts.add(winners.get(teacher));
      }
    }
    return starts;
  }
}
