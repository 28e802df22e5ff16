package biflow.assessment;

import biflow.assessment.prediction.HeldOutEvidence;
import biflow.mapequation.Partition;
import java.util.List;
import java.util.Optional;

/**
 * Whether a network has communities, and the one partition to use.
 *
 * @param tooSmallToTell set only with {@link Structure#NONE}: the network has too few links to show
 *     communities even if it had them
 * @param explanation the verdict and its evidence, in plain sentences
 * @param degreeCheck the test that tells weak structure from none; empty where it is clear
 * @param recommended has two levels, and one module where the structure is none
 * @param modules a row for each module of {@code recommended} in order, lone nodes included
 * @param nullRows a row for each grid point in order, or none if no null model was asked for
 */
public record Assessment(
    Structure structure,
    boolean tooSmallToTell,
    String explanation,
    HeldOutEvidence heldOut,
    Optional<NullComparison> degreeCheck,
    Partition recommended,
    Source source,
    double barberModularity,
    NodeMeasures nodes,
    List<ModuleSummary> modules,
    List<Candidate> candidates,
    List<NullRow> nullRows) {

  public Assessment {
    modules = List.copyOf(modules);
    candidates = List.copyOf(candidates);
    nullRows = List.copyOf(nullRows);
  }

  /** The recommended modules of two or more nodes. */
  public int moduleCount() {
    return modules.size() - loneNodeCount();
  }

  /** The linked nodes that stand alone. */
  public int loneNodeCount() {
    return (int) modules.stream().filter(ModuleSummary::isLoneNode).count();
  }
}
