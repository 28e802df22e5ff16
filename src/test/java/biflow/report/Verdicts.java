package biflow.report;

import biflow.assessment.Assessment;
import biflow.assessment.Candidate;
import biflow.assessment.ModuleSummary;
import biflow.assessment.NodeMeasures;
import biflow.assessment.NullComparison;
import biflow.assessment.NullModel;
import biflow.assessment.NullRow;
import biflow.assessment.Recipe;
import biflow.assessment.Source;
import biflow.assessment.Structure;
import biflow.assessment.prediction.HeldOutEvidence;
import biflow.landscape.GridPoint;
import biflow.landscape.Landscape;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Assessments with a chosen verdict and made-up evidence, for tests of how they are shown. */
public final class Verdicts {
  public static final String EXPLANATION = "The evidence, in a sentence.";

  private Verdicts() {}

  /** The modules count as joined from the first grid point. Node 0 has no z. */
  public static Landscape assessed(Landscape landscape, Structure structure, Partition modules) {
    Network network = landscape.network();
    List<GridPoint> grid = landscape.settings().grid();
    List<Candidate> candidates = new ArrayList<>();
    List<NullRow> nullRows = new ArrayList<>();
    for (int index = 0; index < grid.size(); index++) {
      GridPoint point = grid.get(index);
      var cut =
          Optional.of(new Recipe.Cut(point.mode(), point.objective(), OptionalInt.of(index), 1));
      boolean chosen = index == 0 && structure != Structure.NONE;
      candidates.add(new Candidate(new Recipe(cut, OptionalDouble.of(1.5)), 3, 0.5, 0.125, chosen));
      candidates.add(new Candidate(new Recipe(cut, OptionalDouble.empty()), 4, 0.25, 0.1, false));
      if (landscape.settings().nullModel().isPresent()) {
        nullRows.add(new NullRow(point.mode(), point.objective(), 1, comparison(index == 0)));
      }
    }
    Assessment assessment =
        new Assessment(
            structure,
            false,
            EXPLANATION,
            new HeldOutEvidence(0.5, 0.125, 10, 120, 0.75, 0.25),
            Optional.of(comparison(structure == Structure.WEAK))
                .filter(unused -> structure != Structure.CLEAR),
            modules,
            new Source(
                structure == Structure.NONE ? Recipe.ONE_MODULE : candidates.get(0).recipe(), 0),
            0.375,
            measures(network),
            IntStream.range(1, modules.moduleCount())
                .mapToObj(module -> summary(network, modules, module))
                .toList(),
            candidates,
            nullRows);
    return landscape.assessed(Optional.of(assessment), 1);
  }

  private static NullComparison comparison(boolean beaten) {
    return beaten
        ? new NullComparison(NullModel.DEGREES, 99, 2, 1, 0.25, OptionalDouble.of(4), 0.01)
        : new NullComparison(NullModel.DEGREES, 99, 1, 1, 0, OptionalDouble.empty(), 1);
  }

  private static NodeMeasures measures(Network network) {
    int nodes = network.nodeCount();
    return new NodeMeasures(
        IntStream.range(0, nodes).mapToDouble(network::flow).toArray(),
        IntStream.range(0, nodes).mapToDouble(node -> node % 11 / 10.0).toArray(),
        IntStream.range(0, nodes)
            .mapToDouble(node -> node == 0 ? Double.NaN : node % 5 - 1)
            .toArray(),
        IntStream.range(0, nodes).mapToDouble(node -> node % 4 / 4.0).toArray());
  }

  private static ModuleSummary summary(Network network, Partition modules, int module) {
    List<Integer> members =
        IntStream.range(0, network.nodeCount())
            .filter(node -> modules.moduleOf(node) == module)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -network.flow(node)))
            .toList();
    List<Integer> left = members.stream().filter(node -> network.side(node) == Side.LEFT).toList();
    List<Integer> right =
        members.stream().filter(node -> network.side(node) == Side.RIGHT).toList();
    return new ModuleSummary(
        module,
        left.size(),
        right.size(),
        members.stream().mapToDouble(network::flow).sum(),
        0.75,
        0.5,
        left.stream().limit(3).toList(),
        right.stream().limit(3).toList());
  }
}
