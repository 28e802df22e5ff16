package biflow.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.assessment.comparison.MutualInformation;
import biflow.mapequation.Mode;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class StableRangesTest {
  private static final Network NETWORK = Landscapes.network(1);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void rangesTileTheGridAndMeetWhereCodeLengthsAreEqual(long seed) {
    Network network = Landscapes.network(seed);
    StableRanges stable = StableRanges.of(Landscapes.searched(network, SweepSettings.defaults()));
    for (Mode mode : Mode.values()) {
      List<StableRange> ranges = rangesOf(stable, mode);
      assertThat(ranges).hasSizeGreaterThan(1).allMatch(range -> range.width() > 0);
      assertThat(ranges.get(0).from().information()).isEqualTo(0);
      assertThat(ranges.get(ranges.size() - 1).to().information()).isEqualTo(1);
      for (int index = 1; index < ranges.size(); index++) {
        Partition before = ranges.get(index - 1).winner().partition();
        Partition after = ranges.get(index).winner().partition();
        NodeTypeMemory breakpoint = ranges.get(index).from();
        assertThat(ranges.get(index - 1).to()).isEqualTo(breakpoint);
        assertThat(after).isNotEqualTo(before);
        assertThat(Score.of(network, after, breakpoint).codelength())
            .isCloseTo(Score.of(network, before, breakpoint).codelength(), within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {5, 6})
  void noOtherWinnerIsShorterInsideARange(long seed) {
    Network network = Landscapes.network(seed);
    Landscape landscape = Landscapes.searched(network, SweepSettings.defaults());
    for (StableRange range : StableRanges.of(landscape).ranges()) {
      for (double share : new double[] {0.001, 0.3, 0.7, 0.999}) {
        NodeTypeMemory memory =
            NodeTypeMemory.ofInformation(range.from().information() + share * range.width());
        double length = Score.of(network, range.winner().partition(), memory).codelength();
        assertThat(landscape.points())
            .filteredOn(other -> other.point().mode() == range.mode())
            .allMatch(
                other -> Score.of(network, other.partition(), memory).codelength() > length - 1e-9);
      }
    }
  }

  @Test
  void rangesDependOnTheWinnersAndNotOnWhereTheyWereFound() {
    List<StableRange> expected =
        rangesOf(
            StableRanges.of(Landscapes.searched(NETWORK, SweepSettings.defaults())),
            Mode.TWO_LEVEL);
    List<Partition> backwards =
        Stream.iterate(expected.size() - 1, index -> index >= 0, index -> index - 1)
            .map(index -> expected.get(index).winner().partition())
            .toList();
    List<StableRange> ranges = StableRanges.of(Landscapes.ofWinners(NETWORK, backwards)).ranges();
    assertThat(ranges).hasSameSizeAs(expected);
    for (int index = 0; index < ranges.size(); index++) {
      assertThat(ranges.get(index).to().information())
          .isCloseTo(expected.get(index).to().information(), within(1e-9));
    }
  }

  @Test
  void aGroupEndsWhereThePartitionLeavesItsNeighbourOrItsFirst() {
    int joined = 0;
    int parted = 0;
    for (long seed = 1; seed <= 4; seed++) {
      List<StableGroup> groups =
          StableRanges.of(Landscapes.searched(Landscapes.network(seed), SweepSettings.defaults()))
              .groups();
      for (int index = 0; index < groups.size(); index++) {
        List<StableRange> ranges = groups.get(index).ranges();
        for (int member = 1; member < ranges.size(); member++, joined++) {
          assertThat(belongs(ranges.get(member), ranges.subList(0, member))).isTrue();
        }
        if (groups.get(index).number() > 1) {
          assertThat(belongs(ranges.get(0), groups.get(index - 1).ranges())).isFalse();
          parted++;
        }
      }
    }
    assertThat(joined).isPositive();
    assertThat(parted).isPositive();
  }

  @Test
  void widestGroupsComeFirst() {
    StableRanges stable = StableRanges.of(Landscapes.searched(NETWORK, SweepSettings.defaults()));
    List<StableGroup> widest = stable.widest(Mode.HIERARCHICAL, 1);
    assertThat(widest).hasSize(1);
    assertThat(stable.groups())
        .filteredOn(group -> group.mode() == Mode.HIERARCHICAL)
        .hasSizeGreaterThan(1)
        .allMatch(group -> group.width() <= widest.get(0).width());
  }

  @Test
  void oneGridPointGivesOneRangeOfNoWidthForEachMode() {
    List<StableRange> ranges =
        StableRanges.of(Landscapes.searched(NETWORK, Landscapes.at(0.3))).ranges();
    assertThat(ranges).hasSize(2).allMatch(range -> range.from().information() == 0.3);
    assertThat(ranges)
        .allMatch(range -> range.width() == 0 && range.similarityToPrevious().isEmpty());
  }

  @Test
  void alphaAboveOneHalfCountsAsItsMirrorImage() {
    SweepSettings settings =
        Landscapes.at(0)
            .withMemories(Stream.of(0.5, 0.75, 0.25, 1.0).map(NodeTypeMemory::ofAlpha).toList());
    List<StableRange> ranges =
        rangesOf(StableRanges.of(Landscapes.searched(NETWORK, settings)), Mode.HIERARCHICAL);
    assertThat(ranges)
        .hasSizeGreaterThan(1)
        .allMatch(range -> range.from().alpha() > range.to().alpha());
    assertThat(ranges.get(ranges.size() - 1).to()).isEqualTo(NodeTypeMemory.ofAlpha(0));
  }

  @Test
  void aSweepWithoutResultsHasNoRanges() {
    Landscape empty = new Landscape(NETWORK, SweepSettings.defaults(), List.of(), 0, false);
    assertThat(StableRanges.of(empty).ranges()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {7, 8})
  void theCurveAgreesWithScoringModuleByModule(long seed) {
    Network network = Landscapes.network(seed);
    for (PointResult result : Landscapes.searched(network, Landscapes.at(0, 0.6, 1)).points()) {
      ModuleFlows flows = ModuleFlows.of(network, result.partition());
      for (double time : new double[] {1, 0.01, 0.5, 3, 100}) {
        CompressionCurve curve = new CompressionCurve(flows, time);
        for (double alpha : new double[] {0, 1e-9, 0.001, 0.1, 0.37, 0.5, 0.9}) {
          assertThat(curve.at(alpha))
              .isCloseTo(
                  flows.extraCompression(new Objective(NodeTypeMemory.ofAlpha(alpha), time)),
                  within(1e-13 * Math.max(1, time)));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.5})
  void rangesMeetWhereCodeLengthsAreEqualAtTheSweepsMarkovTime(double time) {
    List<PointResult> points =
        Stream.of(0.0, 0.5, 1.0)
            .map(bits -> new Objective(NodeTypeMemory.ofInformation(bits), time))
            .map(
                objective -> Landscapes.searched(NETWORK, new GridPoint(Mode.TWO_LEVEL, objective)))
            .toList();
    List<StableRange> ranges =
        StableRanges.of(new Landscape(NETWORK, Landscapes.at(0, 0.5, 1), points, 1, true)).ranges();

    Objective breakpoint = new Objective(ranges.get(1).from(), time);
    assertThat(Score.of(NETWORK, ranges.get(0).winner().partition(), breakpoint).codelength())
        .isCloseTo(
            Score.of(NETWORK, ranges.get(1).winner().partition(), breakpoint).codelength(),
            within(1e-12));
  }

  private static boolean belongs(StableRange range, List<StableRange> group) {
    return Stream.of(group.get(0), group.get(group.size() - 1))
        .map(member -> member.winner().partition())
        .allMatch(member -> MutualInformation.adjusted(member, range.winner().partition()) >= 0.9);
  }

  private static List<StableRange> rangesOf(StableRanges stable, Mode mode) {
    return stable.ranges().stream().filter(range -> range.mode() == mode).toList();
  }
}
