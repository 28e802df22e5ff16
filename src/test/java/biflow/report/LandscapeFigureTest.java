package biflow.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.landscape.Landscape;
import biflow.landscape.Landscapes;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

final class LandscapeFigureTest {
  private static final Network NETWORK = Landscapes.network(1);

  @Test
  void aPointReadOffTheAxisGivesItsExtraCompression() throws Exception {
    Landscape landscape = Landscapes.searched(NETWORK, Landscapes.at(0, 0.5, 1));
    List<Element> ticks = elements(landscape, "text").subList(0, 2);
    double bitsPerUnit =
        (value(ticks.get(1)) - value(ticks.get(0)))
            / (number(ticks.get(0), "y") - number(ticks.get(1), "y"));
    // Tick labels sit a third of their height below their line.
    double baseline = number(ticks.get(0), "y") - 3.6;
    List<Element> dots = elements(landscape, "circle");
    for (int point = 0; point < 3; point++) {
      double shown =
          value(ticks.get(0)) + bitsPerUnit * (baseline - number(dots.get(3 + point), "cy"));
      assertThat(shown)
          .isCloseTo(landscape.points().get(point).score().extraCompression(), within(1e-3));
    }
  }

  @Test
  void unusualSweepsStayInsideThePicture() throws Exception {
    for (Landscape landscape :
        List.of(
            Landscapes.searched(NETWORK, Landscapes.at(0.3)),
            Landscapes.searched(NETWORK, Landscapes.at(0.991, 0.9995)),
            Landscapes.of(NETWORK, Landscapes.at(0, 1), point -> Partition.oneLevel(NETWORK)),
            new Landscape(NETWORK, Landscapes.at(0, 1), List.of(), 0, false))) {
      assertThat(elements(landscape, "circle"))
          .hasSize(2 * landscape.points().size() + 2)
          .allSatisfy(
              dot -> {
                assertThat(number(dot, "cx")).isBetween(58.0, 328.0);
                assertThat(number(dot, "cy")).isBetween(38.0, 380.0);
              });
    }
  }

  @Test
  void axesEndOnRoundTicksAroundTheValues() {
    assertThat(Axis.linear(0, 1).ticks()).hasSize(6).endsWith(1.0);
    assertThat(Axis.linear(12, 47).ticks()).containsExactly(10.0, 20.0, 30.0, 40.0, 50.0);
    assertThat(Axis.logarithmic(3, 70).ticks()).containsExactly(2.0, 5.0, 10.0, 20.0, 50.0, 100.0);
    assertThat(Axis.logarithmic(3, 1500).share(100)).isCloseTo(0.5, within(1e-12));
  }

  private static List<Element> elements(Landscape landscape, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Reports.text(landscape, "landscape.svg"))))
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(at -> (Element) found.item(at)).toList();
  }

  private static double value(Element label) {
    return Double.parseDouble(label.getTextContent());
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
