package biflow.testing;

import biflow.assessment.Assessment;
import biflow.assessment.AssessmentSettings;
import biflow.assessment.Assessor;
import biflow.assessment.Parcel;
import biflow.assessment.Searcher;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.search.Optimizer;
import biflow.search.SearchSpace;
import biflow.search.SearchSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Runs an assessment on the calling thread, with no engine. */
public final class DirectAssessment {
  private DirectAssessment() {}

  /** Both modes at these levels of information, with one trial and seed 1. */
  public static AssessmentSettings settings(double... information) {
    List<Objective> objectives =
        Arrays.stream(information)
            .mapToObj(NodeTypeMemory::ofInformation)
            .map(Objective::of)
            .toList();
    return new AssessmentSettings(objectives, List.of(Mode.values()), 1, 1, 1, Optional.empty(), 0);
  }

  public static Assessment of(Network network, AssessmentSettings settings) {
    Assessor.check(network, settings);
    List<Partition> landscape = landscape(network, settings);
    List<List<Parcel>> findings = new ArrayList<>();
    Assessor.Step step = Assessor.next(network, settings, landscape, findings);
    while (step instanceof Assessor.Step.Probes stage) {
      findings.add(
          stage.probes().stream()
              .map(
                  probe ->
                      Assessor.run(
                          probe, network, settings, DirectAssessment::searcher, () -> false))
              .toList());
      step = Assessor.next(network, settings, landscape, findings);
    }
    return ((Assessor.Step.Done) step).assessment();
  }

  public static List<Partition> landscape(Network network, AssessmentSettings settings) {
    Searcher searcher = searcher(network);
    List<Partition> landscape = new ArrayList<>();
    for (Mode mode : settings.modes()) {
      for (Objective objective : settings.objectives()) {
        landscape.add(
            searcher.shortest(network, objective, mode, settings.seed(), settings.trials()));
      }
    }
    return landscape;
  }

  public static Searcher searcher(Network network) {
    Optimizer optimizer = new Optimizer(SearchSpace.of(network));
    return new Searcher() {
      @Override
      public Partition trial(Objective objective, Mode mode, long seed, int trial) {
        return optimizer
            .trial(new SearchSpec(objective, mode, seed), trial, () -> false)
            .partition();
      }

      @Override
      public Partition refine(
          List<Partition> starts, Objective objective, Mode mode, long seed, int round) {
        SearchSpec spec = new SearchSpec(objective, mode, seed);
        return optimizer.refine(starts, spec, round, () -> false).partition();
      }
    };
  }
}
