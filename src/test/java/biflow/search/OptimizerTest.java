package biflow.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import biflow.mapequation.Mode;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.PlantedNetwork;
import biflow.testing.RandomNetworks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimizerTest {
  private static final List<NodeTypeMemory> MEMORIES =
      Stream.of(0.0, 0.5, 1.0).map(NodeTypeMemory::ofInformation).toList();
  private static final NodeTypeMemory FULL = MEMORIES.get(2);
  private static final Network PLANTED =
      PlantedNetwork.generate(PlantedNetwork.Shape.withLinks(3000), 1).network();

  private static Outcome best(Network network, NodeTypeMemory memory, Mode mode, int trials) {
    return best(network, Objective.of(memory), mode, trials);
  }

  private static Outcome best(Network network, Objective objective, Mode mode, int trials) {
    Optimizer optimizer = new Optimizer(SearchSpace.of(network));
    return IntStream.range(0, trials)
        .mapToObj(trial -> optimizer.trial(new SearchSpec(objective, mode, 1), trial, () -> false))
        .min(Comparator.comparingDouble(Outcome::codelength))
        .orElseThrow();
  }

  @Property(seed = "10", tries = 150)
  void theTwoLevelSearchFindsTheOptimumOfUpToNineNodes(@ForAll long seed) {
    assertThat(gapsToTheOptimum(RandomNetworks.network(new Random(seed), 9), 1))
        .allMatch(gap -> Math.abs(gap) < 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 5})
  void atOtherMarkovTimesItSeldomMissesThatOptimum(double markovTime) {
    Random random = new Random(1);
    List<Double> gaps =
        Stream.generate(() -> RandomNetworks.network(random, 8))
            .limit(100)
            .flatMap(network -> gapsToTheOptimum(network, markovTime).stream())
            .toList();

    assertThat(gaps).allMatch(gap -> gap > -1e-9).filteredOn(gap -> gap > 1e-9).hasSizeLessThan(3);
  }

  private static List<Double> gapsToTheOptimum(Network network, double markovTime) {
    List<Objective> objectives =
        MEMORIES.stream().map(memory -> new Objective(memory, markovTime)).toList();
    double[] optimum = {99, 99, 99};
    enumerate(
        network,
        new int[network.nodeCount()],
        0,
        0,
        flows ->
            Arrays.setAll(optimum, k -> Math.min(optimum[k], flows.codelength(objectives.get(k)))));
    return IntStream.range(0, optimum.length)
        .mapToObj(
            k -> best(network, objectives.get(k), Mode.TWO_LEVEL, 20).codelength() - optimum[k])
        .toList();
  }

  private static void enumerate(
      Network network, int[] modules, int node, int used, Consumer<ModuleFlows> visitor) {
    if (node == modules.length) {
      visitor.accept(ModuleFlows.of(network, Partition.twoLevel(network, modules)));
      return;
    }
    for (int module = 0; module <= (network.isLinked(node) ? used : 0); module++) {
      modules[node] = module;
      enumerate(network, modules, node + 1, Math.max(used, module + 1), visitor);
    }
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aLongerMarkovTimeGivesFewerModulesDownFromSingleNodes(Mode mode) {
    List<Integer> leaves =
        Stream.of(0.001, 0.5, 1.0, 2.0, 1000.0)
            .map(time -> best(PLANTED, new Objective(MEMORIES.get(1), time), mode, 1).partition())
            .map(partition -> Score.of(PLANTED, partition, FULL).leafModules())
            .toList();

    assertThat(leaves)
        .startsWith(PLANTED.nodeCount())
        .isSortedAccordingTo(Comparator.reverseOrder())
        .doesNotHaveDuplicates()
        .endsWith(1);
  }

  /**
   * The planted tree is not the optimum: giving a few stray nodes modules of their own saves 0.045
   * bits, and leaves 0.93 of the pairs in agreement. So the found leaves must lie within the
   * planted ones, in a code as short as refinement reaches from the planted tree itself.
   */
  @Test
  void recoversPlantedModulesAsFarAsTheShortestCodeKeepsThem() {
    var planted =
        PlantedNetwork.generate(new PlantedNetwork.Shape(320, 480, 5000, 4, 2, 0.1, false), 1);
    Network network = planted.network();
    Optimizer optimizer = new Optimizer(SearchSpace.of(network));
    SearchSpec spec = new SearchSpec(Objective.of(MEMORIES.get(0)), Mode.HIERARCHICAL, 1);
    Partition polished =
        optimizer.refine(List.of(planted.planted()), spec, 0, () -> false).partition();
    IntUnaryOperator truth = planted.planted()::moduleOf;

    Outcome found = best(network, MEMORIES.get(0), Mode.HIERARCHICAL, 5);

    IntUnaryOperator leaves = found.partition()::moduleOf;
    IntUnaryOperator pieces =
        node -> leaves.applyAsInt(node) * network.nodeCount() + truth.applyAsInt(node);
    assertThat(pairAgreement(network, leaves, pieces)).isGreaterThan(0.95);
    assertThat(pairAgreement(network, leaves, truth)).isGreaterThan(0.9);
    assertThat(found.codelength())
        .isLessThan(Score.of(network, polished, MEMORIES.get(0)).codelength() + 0.002)
        .isLessThan(Score.of(network, planted.planted(), MEMORIES.get(0)).codelength() - 0.04);
  }

  @Test
  void recoversPlantedNestedModules() {
    var planted =
        PlantedNetwork.generate(new PlantedNetwork.Shape(1000, 1500, 16_000, 8, 2, 0.15, false), 1);
    Network network = planted.network();

    Outcome found = best(network, MEMORIES.get(0), Mode.HIERARCHICAL, 20);

    assertThat(found.codelength())
        .isLessThan(Score.of(network, planted.planted(), MEMORIES.get(0)).codelength() + 1e-9);
    Partition tree = found.partition();
    // A shorter code than the planted one moves stray nodes and gives a few modules of their own.
    assertThat(pairAgreement(network, tree::moduleOf, planted.planted()::moduleOf))
        .isGreaterThan(0.85);
    assertThat(
            pairAgreement(
                network,
                node -> tree.pathOf(tree.moduleOf(node))[0],
                node -> planted.planted().parentOf(planted.planted().moduleOf(node))))
        .isGreaterThan(0.9);
  }

  @Test
  void noTrialRunsWeakGroupsTogetherIntoOneModule() {
    var planted =
        PlantedNetwork.generate(new PlantedNetwork.Shape(200, 400, 4000, 4, 1, 0.45, false), 1);
    Optimizer optimizer = new Optimizer(SearchSpace.of(planted.network()));
    SearchSpec spec = new SearchSpec(Objective.of(MEMORIES.get(0)), Mode.TWO_LEVEL, 1);

    assertThat(IntStream.range(0, 20).mapToObj(trial -> optimizer.trial(spec, trial, () -> false)))
        .allMatch(outcome -> outcome.partition().submoduleCount(Partition.ROOT) >= 4);
  }

  // The Jaccard index of the pairs of nodes that each labelling keeps together.
  private static double pairAgreement(Network network, IntUnaryOperator a, IntUnaryOperator b) {
    int[] one = IntStream.range(0, network.nodeCount()).map(a).toArray();
    int[] other = IntStream.range(0, network.nodeCount()).map(b).toArray();
    double both = 0;
    double either = 0;
    for (int u = 0; u < one.length; u++) {
      for (int v = 0; v < u; v++) {
        both += one[u] == one[v] && other[u] == other[v] ? 1 : 0;
        either += one[u] == one[v] || other[u] == other[v] ? 1 : 0;
      }
    }
    return both / either;
  }

  @Test
  void networksWithAnObviousAnswerGetIt() {
    Network complete = Shapes.complete(30, 40);
    Network squares = Shapes.squares(100);

    assertThat(best(complete, FULL, Mode.HIERARCHICAL, 1).partition())
        .isEqualTo(Partition.oneLevel(complete));
    assertThat(Score.of(squares, best(squares, FULL, Mode.HIERARCHICAL, 1).partition(), FULL))
        .returns(100, Score::leafModules)
        .returns(2, Score::levels);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void denseBlocksFormEvenWhenTypesAreKnown(Mode mode) {
    Random random = new Random(1);
    NetworkBuilder blocks = Network.builder().addNodes(Side.LEFT, 100).addNodes(Side.RIGHT, 150);
    for (int left = 0; left < 100; left++) {
      for (int right = 0; right < 150; right++) {
        boolean linked = random.nextDouble() < (left / 20 == right / 30 ? 0.85 : 0.03);
        blocks.addLink(left, right, linked ? 1 : 0);
      }
    }
    Network network = blocks.build();

    assertThat(Score.of(network, best(network, FULL, mode, 1).partition(), FULL).topModules())
        .isEqualTo(5);
  }

  @Test
  void leavesWithNoLinkInsideAreSingletons() {
    Partition partition = best(PLANTED, FULL, Mode.HIERARCHICAL, 1).partition();
    ModuleFlows flows = ModuleFlows.of(PLANTED, partition);

    assertThat(
            IntStream.range(1, partition.moduleCount())
                .filter(m -> flows.ownNodeCount(m) > 0)
                .filter(m -> flows.boundaryFlow(m) > flows.flow(m) - 1e-12)
                .map(flows::ownNodeCount))
        .isNotEmpty()
        .containsOnly(1);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void aTrialDoesNotDependOnWhatRanBefore(Mode mode) {
    SearchSpace space = SearchSpace.of(PLANTED);
    Optimizer used = new Optimizer(space);
    Partition start =
        used.trial(new SearchSpec(Objective.of(FULL), mode, 1), 0, () -> false).partition();
    AtomicInteger polls = new AtomicInteger();
    assertThatThrownBy(
            () ->
                used.refine(
                    List.of(start),
                    new SearchSpec(Objective.of(FULL), mode, 1),
                    0,
                    () -> polls.incrementAndGet() > 1))
        .isInstanceOf(CancellationException.class);

    assertThat(used.trial(new SearchSpec(Objective.of(FULL), mode, 1), 7, () -> false).partition())
        .isEqualTo(
            new Optimizer(space)
                .trial(new SearchSpec(Objective.of(FULL), mode, 1), 7, () -> false)
                .partition())
        .isNotEqualTo(start);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void neitherTheOrderOfNodesNorTheUnitOfWeightMatters(Mode mode) {
    int lefts = PLANTED.nodeCount(Side.LEFT);
    List<Integer> place = new ArrayList<>(IntStream.range(0, lefts).boxed().toList());
    Collections.shuffle(place, new Random(1));
    NetworkBuilder same =
        Network.builder()
            .addNodes(Side.LEFT, lefts)
            .addNodes(Side.RIGHT, PLANTED.nodeCount(Side.RIGHT));
    for (int left = 0; left < lefts; left++) {
      for (int link = PLANTED.firstLink(left); link < PLANTED.firstLink(left + 1); link++) {
        int reversed = PLANTED.nodeCount() - 1 - PLANTED.rightEnd(link);
        same.addLink(place.get(left), reversed, PLANTED.weight(link) * 0.37);
      }
    }

    assertThat(best(same.build(), FULL, mode, 1).codelength())
        .isCloseTo(best(PLANTED, FULL, mode, 1).codelength(), within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void refinementShortensATrial(Mode mode) {
    Optimizer optimizer = new Optimizer(SearchSpace.of(PLANTED));
    Outcome trial = optimizer.trial(new SearchSpec(Objective.of(FULL), mode, 1), 0, () -> false);
    Partition neighbour =
        optimizer
            .trial(new SearchSpec(Objective.of(MEMORIES.get(1)), mode, 1), 0, () -> false)
            .partition();

    Outcome refined =
        optimizer.refine(
            List.of(trial.partition(), neighbour),
            new SearchSpec(Objective.of(FULL), mode, 1),
            0,
            () -> false);

    assertThat(refined.codelength()).isLessThan(trial.codelength() - 1e-6);
  }
}
