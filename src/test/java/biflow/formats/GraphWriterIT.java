package biflow.formats;

import static org.assertj.core.api.Assertions.assertThat;

import biflow.assessment.NodeMeasures;
import biflow.formats.text.Text;
import biflow.formats.writers.GraphFormat;
import biflow.formats.writers.GraphWriter;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import biflow.testing.BiflowProcess;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** networkx, igraph and biflow read the graph files back. igraph has no reader for GEXF. */
class GraphWriterIT {
  private static final String SCRIPT = "src/test/resources/biflow/formats/read_graph.py";
  private static final String BELL = "\u0007";
  private static final List<String> NAMES =
      Stream.concat(
              Stream.of("<b>R&D</b> &amp; ]]>", "Åsa d'Été", "a" + BELL + "b"),
              Partitions.AWKWARD_NAMES.stream())
          .toList();

  private final Random random = new Random(1);
  private final Network network = network();
  private final Partition partition =
      Partition.twoLevel(network, random.ints(network.nodeCount(), 0, 5).toArray());
  private final NodeMeasures measures =
      new NodeMeasures(
          IntStream.range(0, network.nodeCount()).mapToDouble(network::flow).toArray(),
          random.doubles(network.nodeCount()).toArray(),
          random.doubles(network.nodeCount(), -2, 5).map(z -> z < -1 ? Double.NaN : z).toArray(),
          random.doubles(network.nodeCount()).toArray());

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({"networkx, GRAPHML", "networkx, GEXF", "igraph, GRAPHML"})
  void anotherProgramFindsEveryLinkSideAndModule(String program, GraphFormat format)
      throws IOException {
    ProcessBuilder python =
        new ProcessBuilder(BiflowProcess.python(), SCRIPT, program, written(format).toString());
    JsonNode graph =
        new ObjectMapper().readTree(BiflowProcess.complete(python).requireSuccess().out());
    assertThat(graph.get("nodes")).hasSize(network.nodeCount());
    for (int node = 0; node < network.nodeCount(); node++) {
      checkNode(graph.get("nodes").get(Long.toString(network.id(node))), node);
    }
    List<String> links = new ArrayList<>();
    for (JsonNode link : graph.get("links")) {
      links.add(link(link.get(0).asLong(), link.get(1).asLong(), link.get(2).doubleValue()));
    }
    assertThat(links).containsExactlyInAnyOrderElementsOf(links(network));
  }

  @ParameterizedTest
  @EnumSource
  void biflowFindsTheSameNetwork(GraphFormat format) throws IOException {
    LoadedNetwork loaded = NetworkFiles.read(written(format));
    Network read = loaded.network();
    assertThat(loaded.notes()).isEmpty();
    assertThat(links(read)).isEqualTo(links(network));
    assertThat(read.nodeCount()).isEqualTo(network.nodeCount());
    for (int node = 0; node < network.nodeCount(); node++) {
      assertThat(read.name(node)).isEqualTo(Text.tidy(name(node)));
      assertThat(read.side(node)).isEqualTo(network.side(node));
    }
  }

  private void checkNode(JsonNode values, int node) {
    boolean right = network.side(node) == Side.RIGHT;
    assertThat(values.get("name").textValue()).isEqualTo(name(node));
    assertThat(values.get("label").textValue()).isEqualTo(name(node));
    assertThat(values.get("bipartite").doubleValue()).isEqualTo(right ? 1 : 0);
    assertThat(values.get("type").booleanValue()).isEqualTo(right);
    assertThat(values.get("side").textValue()).isEqualTo(network.side(node).label());
    assertThat(values.has("module")).isEqualTo(network.isLinked(node));
    if (network.isLinked(node)) {
      assertThat(values.get("module").doubleValue()).isEqualTo(partition.moduleOf(node));
      assertThat(values.get("flow").doubleValue()).isEqualTo(network.flow(node));
      assertThat(values.get("confidence").doubleValue()).isEqualTo(measures.confidence(node));
      assertThat(values.has("z")).isEqualTo(measures.z(node).isPresent());
      assertThat(values.path("z").doubleValue()).isEqualTo(measures.z(node).orElse(0));
      assertThat(values.get("c").doubleValue()).isEqualTo(measures.c(node));
      assertThat(values.get("role").textValue()).isEqualTo(measures.role(node).label());
    }
  }

  private String name(int node) {
    return network.name(node).replace(BELL, " ");
  }

  private Path written(GraphFormat format) throws IOException {
    Path file = directory.resolve("recommended." + format.label());
    try (OutputStream out = Files.newOutputStream(file)) {
      GraphWriter.write(format, network, partition, measures, out);
    }
    return file;
  }

  // Each name is on both sides, and the last right node is isolated.
  private Network network() {
    NetworkBuilder builder = Network.builder();
    for (String name : NAMES) {
      int index = builder.addNode(Side.LEFT, name);
      builder.addNode(Side.RIGHT, name);
      builder.addLink(index, index, Math.pow(10, random.nextInt(40) - 20));
      builder.addLink(index, random.nextInt(NAMES.size()), random.nextDouble());
    }
    builder.addNode(Side.RIGHT, "alone");
    return builder.build();
  }

  private static List<String> links(Network network) {
    List<String> links = new ArrayList<>();
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        links.add(link(network.id(left), network.id(network.rightEnd(link)), network.weight(link)));
      }
    }
    return links;
  }

  private static String link(long one, long other, double weight) {
    return Math.min(one, other) + " " + Math.max(one, other) + " " + weight;
  }
}
