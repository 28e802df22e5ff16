package biflow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.assessment.Structure;
import biflow.landscape.Landscape;
import biflow.landscape.Landscapes;
import biflow.landscape.StableRanges;
import biflow.mapequation.Mode;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.BiflowProcess;
import biflow.testing.PlantedNetwork;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

final class ReportPageIT {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 375;
  private static final List<String> FIGURES =
      List.of("landscape", "nesting", "network", "matrix", "codebooks", "alluvial");
  private static final List<String> ASSESSMENT_FIGURES =
      List.of("recommended-nesting", "recommended-network", "recommended-matrix", "roles", "gain");

  @TempDir static Path scratch;
  private static Browser browser;
  private static Path example;

  @BeforeAll
  static void sweepTheExample() throws IOException {
    example = scratch.resolve("example");
    BiflowProcess.run(
            "sweep",
            "examples/debian-libraries.csv",
            "--trials",
            "5",
            "--information",
            "0:1:0.25",
            "--markov-time",
            "0.9",
            "--null",
            "degrees",
            "--null-copies",
            "3",
            "--out",
            example.toString())
        .requireSuccess();
    browser = new Browser(scratch);
  }

  @AfterEach
  void thereWasNoErrorAndNoRequest() throws IOException {
    browser.assertQuietAndOffline();
  }

  @AfterAll
  static void closeTheBrowser() {
    browser.close();
  }

  @ParameterizedTest
  @CsvSource({
    "CLEAR, Clear communities, Yes",
    "WEAK, Weak communities, Unsure Yes",
    "NONE, No communities were found, No No"
  })
  void aPhonesFirstScreenGivesTheVerdict(Structure structure, String headline, String answers)
      throws IOException {
    Network network = Landscapes.network(1);
    Landscape landscape = Landscapes.searched(network, Landscapes.at(0, 1));
    boolean found = structure != Structure.NONE;
    Partition modules = found ? landscape.points().get(2).partition() : Partition.oneLevel(network);
    browser.open(report(Verdicts.assessed(landscape, structure, modules)), PHONE, 600);
    assertThat(browser.text("#answer h2")).isEqualTo(headline);
    assertThat(browser.text(".steps [aria-current=true]")).isEqualTo(structure.label());
    assertThat(String.join(" ", browser.texts(".test h3 b"))).isEqualTo(answers);
    assertThat(
            browser.evaluate(
                "document.querySelector('.test').getBoundingClientRect().bottom < innerHeight"))
        .isEqualTo(true);
    assertThat(browser.one("#recommended").isDisplayed()).isEqualTo(found);
    assertThat(browser.all("#gain .chosen")).hasSize(found ? 1 : 0);
    assertThat(browser.text("#results").contains("could all be chance")).isEqualTo(!found);
  }

  @Test
  void theRecommendedModulesAndRolesAreThoseOfTheirFiles() throws IOException {
    browser.open(example, DESKTOP);
    List<NamedCsvRecord> nodes = table("recommended.csv");
    List<WebElement> flows = browser.all("#recommended-modules .flow");
    assertThat(flows).hasSizeGreaterThan(1);
    for (int module = 0; module < flows.size(); module++) {
      assertThat(shown(flows.get(module)))
          .isCloseTo(100 * number(table("modules.csv").get(module), "flow"), within(0.051));
    }
    long peripheral =
        nodes.stream().filter(row -> row.getField("role").equals("peripheral")).count();
    assertThat(browser.texts("#roles text")).contains(peripheral + " peripheral");
    assertThat(browser.all("#gain circle[fill-opacity]")).hasSameSizeAs(table("candidates.csv"));
    NamedCsvRecord node =
        nodes.stream().max(Comparator.comparingDouble(row -> number(row, "c"))).orElseThrow();
    browser.one("#recommended-search").sendKeys(node.getField("node"));
    assertThat(browser.text("#recommended-modules .found")).isEqualTo(node.getField("node"));
    assertThat(browser.text("#recommended-search-status"))
        .contains(
            "module " + node.getField("module") + ".",
            "Confidence " + hundredths(number(node, "confidence")),
            "role: " + node.getField("role"),
            "c = " + hundredths(number(node, "c")));
  }

  @Test
  void theKeyboardReachesEveryPointAndItsNumbersAreThoseOfTheTable() throws IOException {
    browser.open(example, DESKTOP);
    browser.one("#gain figcaption button").sendKeys(Keys.TAB);
    for (NamedCsvRecord row : table("landscape.csv")) {
      boolean first = number(row, "information") == 0;
      if (first && row.getField("mode").equals("two-level")) {
        browser.one("#modes :checked").sendKeys(Keys.RIGHT);
      }
      if (first) {
        browser.press(Keys.TAB);
      }
      browser.press(first ? Keys.HOME : Keys.RIGHT);
      assertShows(row);
    }
  }

  @Test
  void clickingTheLandscapeChoosesThePointUnderThePointer() throws IOException {
    browser.open(example, DESKTOP);
    List<NamedCsvRecord> rows = table("landscape.csv");
    browser.click(browser.all("#landscape .two-level circle").get(4));
    assertShows(rows.get(9));
    browser.click(browser.all("#landscape .hierarchical circle").get(3));
    assertShows(rows.get(3));
  }

  @Test
  void rangesAndTrustAreThoseOfTheirFiles() throws IOException {
    browser.open(example, DESKTOP);
    List<NamedCsvRecord> ranges = hierarchical("stable-ranges.csv");
    List<String> ends = browser.texts("#ranges td:nth-child(3)");
    assertThat(ends).hasSameSizeAs(ranges).hasSizeGreaterThan(1);
    for (int row = 0; row < ends.size(); row++) {
      assertThat(Double.parseDouble(ends.get(row)))
          .isCloseTo(number(ranges.get(row), "to_information"), within(1e-6));
    }
    assertThat(browser.texts("#trust td:nth-child(7)"))
        .isEqualTo(
            hierarchical("trust.csv").stream()
                .map(row -> row.getField("reached_best") + " of " + row.getField("trials"))
                .toList());
    assertThat(browser.texts("#trust td:nth-child(4)"))
        .isEqualTo(
            hierarchical("trust.csv").stream()
                .map(row -> row.getField("refinement_rounds"))
                .toList());
    assertThat(browser.one("#trust-advice").isDisplayed())
        .isEqualTo(
            table("trust.csv").stream().anyMatch(row -> !row.getField("advice").equals("nothing")));
    browser.click(browser.one("#ranges-summary"));
    browser.click(browser.one("#ranges button"));
    assertThat(browser.text("[data-column=tree]")).isEqualTo(ranges.get(0).getField("tree"));
  }

  @Test
  void aSearchOpensTheModuleThatTheTreeFileGivesTheNode() throws IOException {
    browser.open(example, DESKTOP);
    browser.search("ARK");
    for (Keys end : List.of(Keys.HOME, Keys.END)) {
      browser.one("#information").sendKeys(end);
      browser.awaitDrawn();
      String line =
          Files.readAllLines(example.resolve(browser.text("[data-column=tree]"))).stream()
              .filter(each -> each.contains("\"ark\""))
              .findFirst()
              .orElseThrow();
      assertThat(browser.text(".holds-found b")).isEqualTo(line.replaceFirst(":\\d+ .*", ""));
      assertThat(browser.text("#modules .found")).isEqualTo("ark");
    }
    browser.search("no such name");
    assertThat(browser.text("#search-status")).startsWith("No node");
  }

  @Test
  void everyFigureDownloadsAsAnSvgFile() throws Exception {
    browser.open(example, DESKTOP);
    for (String figure : Stream.concat(ASSESSMENT_FIGURES.stream(), FIGURES.stream()).toList()) {
      browser.click(browser.one("#" + figure + " figcaption button"));
      var parsers = DocumentBuilderFactory.newDefaultNSInstance();
      Element svg =
          parsers
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(browser.downloaded(figure + ".svg"))))
              .getDocumentElement();
      assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
      assertThat(svg.getElementsByTagName("text").getLength()).isGreaterThan(3);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {DESKTOP, PHONE})
  void noLabelsOverlapAndNothingSticksOutOfThePage(int width) {
    browser.open(example, width);
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    assertThat(
            browser.evaluate(
                """
                [...document.querySelectorAll("svg text")]
                  .map((label) => [label.textContent, label.getBoundingClientRect()])
                  .filter(([, one], position, all) => all.slice(0, position).some(([, other]) =>
                    Math.min(one.right, other.right) - Math.max(one.left, other.left) > 2 &&
                    Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top) > 2))
                  .map(([text]) => text).join(", ")
                """))
        .isEqualTo("");
  }

  @Test
  void aPhoneGivesBothSidesOfAModuleTheWholeWidth() {
    browser.open(example, PHONE);
    browser.one("#recommended-search").sendKeys("gimp");
    assertThat(browser.all("#recommended-modules .members > div"))
        .hasSize(2)
        .allMatch(side -> side.getRect().getWidth() > 0.75 * PHONE);
  }

  @Test
  void figuresFitWhenTheyAreWhatMakesThePageScroll() {
    browser.open(example, 1000, 3600);
    assertThat(
            browser.evaluate(
                """
                [...document.querySelectorAll("#landscape svg, #nesting svg, #codebooks svg")]
                  .map((svg) => svg.getBoundingClientRect().width - svg.parentNode.clientWidth)
                  .join(" ")
                """))
        .as("pixels cut off")
        .isEqualTo("0 0 0");
  }

  @Test
  void namesAppearAsText() throws IOException {
    List<String> names =
        List.of("</script><img src=x onerror=alert(1)>", "蜜蜂", "نحلة", "Пчела", "Blöcker &amp; co");
    NetworkBuilder builder = Network.builder().sideName(Side.LEFT, "<img src=y>");
    for (String name : names) {
      builder.addLink(builder.addNode(Side.LEFT, name), builder.addNode(Side.RIGHT, "hive"), 1);
    }
    builder.addNode(Side.RIGHT, "<img src=z>");
    Network network = builder.build();
    Landscape landscape = Landscapes.searched(network, Landscapes.at(0, 1));
    browser.open(
        report(Verdicts.assessed(landscape, Structure.WEAK, landscape.points().get(2).partition())),
        DESKTOP);
    assertThat(browser.texts("#recommended-modules bdi")).containsAll(names);
    assertThat(browser.texts("#modules bdi")).containsAll(names);
    assertThat(browser.texts("#matrix text")).containsAll(names.subList(1, names.size()));
    for (String name : names) {
      browser.search(name);
      assertThat(browser.text("#modules .found")).isEqualTo(name);
    }
    browser.search("blocker");
    assertThat(browser.text("#modules .found")).isEqualTo(names.get(4));
    browser.search("src=z");
    assertThat(browser.text("#search-status")).startsWith("“<img src=z>” has no links");
    assertThat(browser.all("img")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {PageData.BUDGET, 60_000})
  void aLargeNetworkShowsTrueModulesWhetherOrNotEveryNodeIsListed(int budget) throws IOException {
    PlantedNetwork planted =
        PlantedNetwork.generate(new PlantedNetwork.Shape(9000, 12_000, 40_000, 9, 3, 0.2, true), 1);
    Network network = planted.network();
    Partition tree = planted.planted();
    Partition groups = Partition.twoLevel(network, tree.modulesAtDepth(1));
    Landscape landscape =
        Verdicts.assessed(
            Landscapes.of(network, Landscapes.at(0, 1), point -> tree), Structure.CLEAR, groups);
    Path directory = Files.createTempDirectory(scratch, "large");
    try (OutputStream out = Files.newOutputStream(directory.resolve(Report.PAGE))) {
      Page.write(landscape, Reports.describe(landscape), StableRanges.of(landscape), budget, out);
    }
    browser.open(directory, DESKTOP);
    assertThat(browser.one("#omissions").isDisplayed()).isEqualTo(budget < PageData.BUDGET);
    assertThat(browser.text("#network figcaption")).contains("9 modules");
    int node = new RankedNodes(network).byFlow()[20];
    int module = tree.moduleOf(node);
    browser.search(network.name(node));
    assertThat(browser.text(".holds-found b"))
        .isEqualTo(
            Arrays.stream(tree.pathOf(module))
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(":")));
    ModuleFlows flows = ModuleFlows.of(network, tree);
    assertThat(shown(browser.one(".holds-found .flow")))
        .isCloseTo(100 * flows.flow(module), within(0.051));
    assertThat(
            browser.all(".holds-found .leaders small").stream()
                .mapToDouble(ReportPageIT::shown)
                .sum())
        .isEqualTo(flows.ownNodeCount(module));
    browser.one("#recommended-search").sendKeys(network.name(node));
    assertThat(browser.text("#recommended-search-status"))
        .contains(
            "module " + groups.moduleOf(node) + ".",
            "Confidence "
                + hundredths(landscape.assessment().orElseThrow().nodes().confidence(node)));
  }

  @Test
  void unusualSweepsOpen() throws IOException {
    Network network = Landscapes.network(1);
    Landscape whole = Landscapes.searched(network, Landscapes.at(0, 0.5, 1));
    Network oneLink =
        Network.builder().addNodes(Side.LEFT, 1).addNodes(Side.RIGHT, 1).addLink(0, 0, 1).build();
    Network extreme =
        Network.builder()
            .addNodes(Side.LEFT, 2)
            .addNodes(Side.RIGHT, 2)
            .addLink(0, 0, 1e300)
            .addLink(1, 1, 1e-300)
            .build();
    var mirrored =
        Landscapes.at(0)
            .withModes(List.of(Mode.TWO_LEVEL))
            .withMemories(List.of(NodeTypeMemory.ofAlpha(0.9)));
    for (Landscape landscape :
        List.of(
            Landscapes.searched(network, mirrored),
            Landscapes.searched(oneLink, Landscapes.at(0, 1)),
            Landscapes.of(
                extreme,
                Landscapes.at(0, 1),
                point -> Partition.twoLevel(extreme, new int[] {0, 1, 0, 1})),
            new Landscape(network, whole.settings(), whole.points().subList(1, 4), 1, false))) {
      browser.open(report(landscape), PHONE);
      assertThat(browser.all("figure svg")).hasSameSizeAs(FIGURES);
      assertThat(browser.one("main").getDomProperty("innerHTML"))
          .doesNotContain("NaN", "undefined", "Infinity");
    }
    browser.open(
        report(Landscapes.of(network, whole.settings(), point -> Partition.oneLevel(network))),
        PHONE);
    assertThat(browser.text("#point")).contains("is a single module");
    browser.open(report(new Landscape(network, whole.settings(), List.of(), 0, false)), PHONE);
    assertThat(browser.text("header")).contains("nothing to show");
  }

  private static void assertShows(NamedCsvRecord row) throws IOException {
    assertThat(browser.text("[data-column=tree]")).isEqualTo(row.getField("tree"));
    for (String column :
        List.of(
            "alpha",
            "codelength",
            "one_level_codelength",
            "extra_compression",
            "effective_module_size",
            "levels",
            "trials")) {
      double rounding = column.equals("effective_module_size") ? 0.0051 : 0.000051;
      assertThat(fact(column)).as(column).isCloseTo(number(row, column), within(rounding));
    }
    assertThat(fact("leaf_modules") + fact("lone_nodes")).isEqualTo(number(row, "leaf_modules"));
    assertThat(fact("top_modules"))
        .isBetween(number(row, "top_modules") - fact("lone_nodes"), number(row, "top_modules"));
    assertThat(fact("markov_time")).isEqualTo(0.9);
    NamedCsvRecord copies = table("null.csv").get((int) row.getStartingLineNumber() - 2);
    assertThat(fact("z")).isCloseTo(number(copies, "z"), within(0.0051));
    assertThat(browser.all("#landscape .copies path")).isNotEmpty();
    assertThat(drawnArea("modular") / drawnArea("one-level"))
        .isCloseTo(number(row, "codelength") / number(row, "one_level_codelength"), within(1e-5));
  }

  private static double fact(String column) {
    return shown(browser.one("#point [data-column=" + column + "]"));
  }

  private static String hundredths(double value) {
    return String.format(Locale.ROOT, "%.2f", Math.round(100 * value) / 100.0);
  }

  private static double drawnArea(String code) {
    String sum =
        "d3.sum(document.querySelectorAll('#codebooks .%s rect'), (block) =>"
            + " block.getAttribute('width') * block.getAttribute('height'))";
    return ((Number) browser.evaluate(sum.replace("%s", code))).doubleValue();
  }

  private static double shown(WebElement element) {
    return Double.parseDouble(element.getText().replaceAll("[^-0-9.]", ""));
  }

  private static Path report(Landscape landscape) throws IOException {
    return Reports.write(landscape, Files.createTempDirectory(scratch, "report"));
  }

  private static List<NamedCsvRecord> hierarchical(String file) throws IOException {
    return table(file).stream().filter(row -> row.getField("mode").equals("hierarchical")).toList();
  }

  private static List<NamedCsvRecord> table(String file) throws IOException {
    try (var csv = CsvReader.builder().ofNamedCsvRecord(example.resolve(file))) {
      return csv.stream().toList();
    }
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }
}
