package biflow.report;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.assessment.NullModel;
import biflow.assessment.Structure;
import biflow.landscape.Landscape;
import biflow.landscape.Landscapes;
import biflow.landscape.StableRanges;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.PlantedNetwork;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class PageTest {
  private static final Network NETWORK = Landscapes.network(1);

  @Test
  void theMethodsSayWhatWasReadAndRun() throws IOException {
    assertThat(Reports.text(Landscapes.searched(NETWORK, Landscapes.at(0, 0.5)), Report.PAGE))
        .contains(
            "visits.csv, with 30 left nodes, 45 right nodes and 130 links. Weights were ignored.",
            "biflow 1.2.3",
            "2 values of node-type information from I = 0 to 0.5",
            "α from 0.5 to 0.11",
            "1 independent trial of the hierarchical search and as many of the two-level one",
            "102, 052305")
        .doesNotContain("was refined", "incomplete", "leaves out the other nodes");
  }

  @Test
  void theMethodsCoverTheAssessmentTheEffortAndTheMarkovTime() throws IOException {
    var settings =
        Landscapes.at(0, 1)
            .withIndependent(false)
            .withQuick(true)
            .withMarkovTime(2.5)
            .withAssessment(true)
            .withNullModel(NullModel.DEGREES);
    Landscape landscape = Landscapes.searched(NETWORK, settings);
    Partition modules = landscape.points().get(2).partition();
    assertThat(Reports.text(Verdicts.assessed(landscape, Structure.WEAK, modules), Report.PAGE))
        .contains(
            "The Markov time was 2.5",
            "a quick sweep (--quick)",
            "each of 10 folds",
            "saved 0.500 ± 0.125 bits",
            "for 99 random copies with the same degrees",
            "the evidence for communities is weak",
            "compresses better at 1 of 4 grid points",
            "93, 032309",
            "76, 066102");
  }

  @Test
  void withoutAnAssessmentThePageSaysWhyAndClaimsNothing() throws IOException {
    assertThat(
            Reports.text(
                Landscapes.searched(NETWORK, Landscapes.at(0).withAssessment(false)), Report.PAGE))
        .contains("No verdict", "without --no-assessment")
        .doesNotContain("id=\"data-recommended", "76, 066102");
  }

  @Test
  void aSingleModuleIsCalledThat() throws IOException {
    Landscape single =
        Landscapes.of(NETWORK, Landscapes.at(0, 1), point -> Partition.oneLevel(NETWORK));
    assertThat(Reports.text(single, Report.PAGE))
        .contains("The best partition is a single module at every grid point");
  }

  @Test
  void anIncompleteSweepSaysSo() throws IOException {
    Landscape whole = Landscapes.searched(NETWORK, Landscapes.at(0, 1));
    for (int points : new int[] {0, 1, 3}) {
      Landscape part =
          new Landscape(NETWORK, whole.settings(), whole.points().subList(0, points), 1, false);
      assertThat(Reports.text(part, Report.PAGE))
          .contains("This sweep is incomplete", points + " of 4 grid points", "stopped early");
    }
  }

  @Test
  void noTextFromTheInputBecomesMarkupOrFillsASlot() throws IOException {
    String hostile = "</script><!--<blink>{{digest}}";
    NetworkBuilder builder = Network.builder().sideName(Side.LEFT, hostile);
    builder.addLink(builder.addNode(Side.LEFT, hostile), builder.addNode(Side.RIGHT, hostile), 1);
    Landscape landscape = Landscapes.searched(builder.build(), Landscapes.at(0));
    RunDescription run = new RunDescription(hostile, List.of(hostile), hostile, Map.of());
    assertThat(page(landscape, run, PageData.BUDGET))
        .doesNotContain("<blink", "<!--")
        .contains("&lt;blink&gt;{{digest}}");
  }

  @Test
  void aPageOverItsBudgetListsFewerNodesAndSaysSo() throws IOException {
    PlantedNetwork planted =
        PlantedNetwork.generate(new PlantedNetwork.Shape(9000, 12_000, 40_000, 9, 3, 0.2, true), 1);
    Landscape landscape =
        Verdicts.assessed(
            Landscapes.of(planted.network(), Landscapes.at(0, 1), point -> planted.planted()),
            Structure.CLEAR,
            Partition.twoLevel(planted.network(), planted.planted().modulesAtDepth(1)));
    RunDescription run = Reports.describe(landscape);
    StableRanges ranges = StableRanges.of(landscape);
    PageData whole = new PageData(landscape, run, ranges, PageData.BUDGET);
    int budget = whole.html().length() * 2 / 3;
    PageData cut = new PageData(landscape, run, ranges, budget);
    assertThat(whole.listedNodes()).isEqualTo(21_000);
    assertThat(cut.listedNodes()).isBetween(1_000, 20_000);
    assertThat(cut.html()).hasSizeLessThan(budget);
    assertThat(page(landscape, run, budget)).contains("of the 21,000 nodes", "leaves out");
  }

  @Test
  void theBudgetLeavesThePageUnderTenMegabytes() throws IOException {
    Landscape empty = new Landscape(NETWORK, Landscapes.at(0), List.of(), 0, false);
    assertThat(Reports.text(empty, Report.PAGE)).hasSizeLessThan(10_000_000 - PageData.BUDGET);
  }

  private static String page(Landscape landscape, RunDescription run, int budget)
      throws IOException {
    return Reports.text(out -> Page.write(landscape, run, StableRanges.of(landscape), budget, out));
  }
}
