package biflow.assessment;

import biflow.mapequation.Mode;
import biflow.mapequation.Objective;
import java.util.List;
import java.util.Optional;

/**
 * What an assessment needs to know of its sweep, whose grid is every mode at every objective.
 *
 * @param trials the sweep's independent trials at each grid point
 * @param minModuleSize recommended modules with fewer nodes join their best neighbour
 * @param nullModel the copies to test every grid point against, if any
 */
public record AssessmentSettings(
    List<Objective> objectives,
    List<Mode> modes,
    int trials,
    long seed,
    int minModuleSize,
    Optional<NullModel> nullModel,
    int nullCopies) {

  AssessmentSettings withGrid(List<Objective> objectives, List<Mode> modes) {
    return new AssessmentSettings(
        objectives, modes, trials, seed, minModuleSize, nullModel, nullCopies);
  }

  int gridSize() {
    return modes.size() * objectives.size();
  }

  Mode mode(int gridIndex) {
    return modes.get(gridIndex / objectives.size());
  }

  Objective objective(int gridIndex) {
    return objectives.get(gridIndex % objectives.size());
  }
}
