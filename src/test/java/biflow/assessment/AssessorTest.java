package biflow.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import biflow.assessment.sampling.Copies;
import biflow.assessment.sampling.Draws;
import biflow.assessment.sampling.NeutralOrder;
import biflow.formats.NetworkFiles;
import biflow.mapequation.Mode;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.DirectAssessment;
import biflow.testing.KnownGroups;
import biflow.testing.KnownGroups.Preset;
import biflow.testing.RandomNetworks;
import biflow.testing.SharedFiles;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class AssessorTest {
  private static final AssessmentSettings NARROW =
      DirectAssessment.settings(0).withGrid(List.of(Recipes.at(0, 1)), List.of(Mode.TWO_LEVEL));

  @Test
  void plantedGroupsAreClearAndConfidentNodesAreRightMoreOften() {
    KnownGroups known = Preset.FEW_MIXED.generate(1);

    Assessment assessment = DirectAssessment.of(known.network(), NARROW);

    assertThat(assessment.structure()).isEqualTo(Structure.CLEAR);
    assertThat(assessment.moduleCount()).isEqualTo(4);
    assertThat(known.compare(assessment.recommended().moduleOfNodes()).ami()).isGreaterThan(0.65);
    assertThat(known.shareInTheirGroup(assessment, confidence -> confidence > 0.9))
        .isGreaterThan(0.9);
    assertThat(known.shareInTheirGroup(assessment, confidence -> confidence < 0.6))
        .isLessThan(0.75);
    assertThat(assessment.candidates())
        .filteredOn(Candidate::chosen)
        .singleElement()
        .returns(assessment.source().recipe(), Candidate::recipe)
        .returns(assessment.heldOut().gain(), Candidate::heldOutGain);
  }

  @Test
  void randomLinksHaveNoStructure() {
    for (Preset preset : List.of(Preset.NOISE_SPARSE, Preset.NOISE_WEIGHTED)) {
      Assessment assessment = DirectAssessment.of(preset.generate(1).network(), NARROW);

      assertThat(assessment.structure()).isEqualTo(Structure.NONE);
      assertThat(assessment.tooSmallToTell()).isFalse();
      assertThat(assessment.modules()).singleElement().returns(1.0, ModuleSummary::insideShare);
      assertThat(assessment.source().recipe()).isEqualTo(Recipe.ONE_MODULE);
    }
  }

  @Test
  void hubsThatRunOutOfPartnersAreNoStructure() {
    Network nested = matrix(40, 40, (left, right) -> (left + 1) * (right + 1) <= 160 ? 1 : 0);
    Draws draws = new Draws(7, Draws.Purpose.COPY, 0);
    Network copy = Copies.withDegrees(new NeutralOrder(nested).links(), draws, () -> false);

    assertThat(DirectAssessment.of(copy, NARROW).structure()).isEqualTo(Structure.NONE);
  }

  @Test
  void aSmallWebWithCompartmentsIsWeak() {
    Network web =
        NetworkFiles.read(SharedFiles.require("networks/fonseca-ganade.net.gz")).network();

    Assessment assessment = DirectAssessment.of(web, NARROW);

    assertThat(assessment.structure()).isEqualTo(Structure.WEAK);
    assertThat(assessment.degreeCheck().orElseThrow().p()).isEqualTo(0.01);
    assertThat(assessment.barberModularity()).isGreaterThan(0.65);
  }

  @Test
  void oneLinkAStarAndSeparatePairsAreTooSmallToTell() {
    for (Network network :
        List.of(
            matrix(1, 1, (left, right) -> 1),
            matrix(1, 300, (left, right) -> 1),
            matrix(300, 300, (left, right) -> left.equals(right) ? 1 : 0))) {
      Assessment assessment = DirectAssessment.of(network, NARROW);

      assertThat(assessment.structure()).isEqualTo(Structure.NONE);
      assertThat(assessment.tooSmallToTell()).isTrue();
      assertThat(assessment.explanation()).contains("no link joins");
    }
  }

  @Test
  void aCompleteNetworkHasStructureOnlyInItsWeights() {
    Assessment even =
        DirectAssessment.of(matrix(16, 16, (left, right) -> (left + 1) * (right + 1)), NARROW);
    Assessment blocks =
        DirectAssessment.of(matrix(16, 16, (left, right) -> left % 2 == right % 2 ? 9 : 1), NARROW);

    assertThat(even.structure()).isEqualTo(Structure.NONE);
    assertThat(even.tooSmallToTell()).isFalse();
    assertThat(blocks.structure()).isEqualTo(Structure.CLEAR);
    assertThat(blocks.modules()).extracting(ModuleSummary::insideShare).containsExactly(0.9, 0.9);
  }

  @Test
  void tinyComponentsAreEachAModuleWhateverTheLeastSize() {
    Network squares = matrix(400, 400, (left, right) -> left / 2 == right / 2 ? 1 : 0);

    Assessment assessment = DirectAssessment.of(squares, withLeastSize(10));

    assertThat(assessment.structure()).isEqualTo(Structure.CLEAR);
    assertThat(assessment.modules()).hasSize(200).allMatch(module -> module.nodes() == 4);
    assertThat(assessment.source().isMapEquationOptimum()).isTrue();
  }

  @Test
  void aSmallModuleJoinsTheNeighbourWithMostWeight() {
    // Blocks of 6, 6 and 3 nodes a side; the last has one link to the first and two to the second.
    Network blocks =
        matrix(
            15,
            15,
            (left, right) ->
                left / 6 == right / 6 || (left == 12 && List.of(0, 6, 7).contains(right)) ? 1 : 0);

    Assessment apart = DirectAssessment.of(blocks, NARROW);
    Assessment joined = DirectAssessment.of(blocks, withLeastSize(7));

    assertThat(apart.modules()).extracting(ModuleSummary::nodes).containsExactly(12, 12, 6);
    assertThat(joined.modules()).extracting(ModuleSummary::nodes).containsExactly(18, 12);
    assertThat(joined.recommended().moduleOf(13)).isEqualTo(joined.recommended().moduleOf(6));
    assertThat(joined.source().isMapEquationOptimum()).isFalse();
    assertThat(joined.source().sentence()).contains("1 small module");
  }

  @Test
  void neitherTheNodesNumbersNorTheUnitOfWeightMatter() {
    Network network = noisyBlocks(1);
    KnownGroups same = new KnownGroups(noisyBlocks(0.37), IntStream.range(0, 45).boxed().toList());
    KnownGroups renumbered = same.shuffled(new Random(3));

    Assessment one = DirectAssessment.of(network, NARROW);
    Assessment other = DirectAssessment.of(renumbered.network(), NARROW);

    assertThat(other.source()).isEqualTo(one.source());
    assertThat(other.heldOut().gain()).isPositive().isCloseTo(one.heldOut().gain(), within(1e-9));
    for (int node = 0; node < 45; node++) {
      int original = renumbered.groups().get(node);
      assertThat(other.recommended().moduleOf(node))
          .isEqualTo(one.recommended().moduleOf(original));
      assertThat(other.nodes().confidence(node)).isEqualTo(one.nodes().confidence(original));
    }
  }

  @Test
  void aGridAtAnyMarkovTimeFindsTheGroups() {
    for (double time : new double[] {0.001, 1000}) {
      var settings = NARROW.withGrid(List.of(Recipes.at(1, time)), List.of(Mode.HIERARCHICAL));

      assertThat(DirectAssessment.of(noisyBlocks(1), settings).moduleCount()).isEqualTo(3);
    }
  }

  @Test
  void anyTinyNetworkGetsAConsistentAssessment() {
    Random random = new Random(5);
    for (int round = 0; round < 12; round++) {
      Network network = RandomNetworks.network(random, 24);

      Assessment assessment = DirectAssessment.of(network, DirectAssessment.settings(1));

      assertThat(assessment.modules().stream().mapToInt(ModuleSummary::nodes).sum())
          .isEqualTo(network.linkedNodeCount());
      assertThat(assessment.recommended().equals(Partition.oneLevel(network)))
          .isEqualTo(assessment.structure() == Structure.NONE);
      assertThat(assessment.candidates())
          .allMatch(each -> Double.isFinite(each.heldOutGain() + each.standardError()));
    }
  }

  @Test
  void aProbeThatOnlyJoinsCanBeCancelled() {
    Recipe recipe = new Recipe(Optional.empty(), OptionalDouble.of(1));
    Parcel probe = Parcels.pack(new Probe.Rebuild(recipe, Optional.empty()));

    assertThatThrownBy(
            () ->
                Assessor.run(probe, noisyBlocks(1), NARROW, DirectAssessment::searcher, () -> true))
        .isInstanceOf(CancellationException.class);
  }

  private static AssessmentSettings withLeastSize(int nodes) {
    return new AssessmentSettings(
        NARROW.objectives(), NARROW.modes(), 1, 1, nodes, Optional.empty(), 0);
  }

  private static Network noisyBlocks(double unit) {
    Random random = new Random(2);
    return matrix(
        45,
        30,
        (left, right) ->
            random.nextDouble() < (left % 3 == right % 3 ? 0.5 : 0.06)
                ? unit * (1 + random.nextInt(3))
                : 0);
  }

  private static Network matrix(
      int lefts, int rights, ToDoubleBiFunction<Integer, Integer> weight) {
    NetworkBuilder builder =
        Network.builder().addNodes(Side.LEFT, lefts).addNodes(Side.RIGHT, rights);
    for (int left = 0; left < lefts; left++) {
      for (int right = 0; right < rights; right++) {
        builder.addLink(left, right, weight.applyAsDouble(left, right));
      }
    }
    return builder.build();
  }
}
