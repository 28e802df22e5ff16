package biflow.formats;

import static biflow.formats.Partitions.written;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.formats.text.Decimals;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.mapequation.Partition;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.Side;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PartitionWriterTest {
  // The total weight is 8, so a node's flow is a sixteenth of its weights.
  private final Network network =
      Networks.read(
              """
              *Vertices
              1 "ann"
              2 "bob"
              3 "cyd"
              4 "lone"
              10 "tea"
              20 "jam"
              *Bipartite 10
              1 10 4
              2 10 1
              2 20 1
              3 20 2
              """)
          .network();
  // Module 1 holds 1:1 = {ann, tea} and 1:2 = {bob}; module 2 holds {jam, cyd}.
  private final Partition partition =
      Partition.of(network, new int[] {2, 3, 4, -1, 2, 4}, new int[] {-1, 0, 1, 1, 0});
  private final PartitionWriter writer = PartitionWriter.of(network);

  @Test
  void treeHasInfomapsHeaderAndRows() throws IOException {
    Score score = Score.of(network, partition, Partitions.PROVENANCE.objective());
    assertThat(written(writer, PartitionFormat.TREE, partition))
        .startsWith(
            "# v1.2.3\n# biflow sweep --alpha 0.125 --mode hierarchical --trials 10 --seed 42\n")
        .contains(
            "# partitioned into 3 levels with 2 top modules\n# codelength "
                + Decimals.format(score.codelength())
                + " bits\n")
        .contains("# bipartite start id 10\n")
        .endsWith(
            """
            # unassigned 4 "lone"
            # path flow name node_id
            1:1:1 0.3125 "tea" 10
            1:1:2 0.25 "ann" 1
            1:2:1 0.125 "bob" 2
            2:1 0.1875 "jam" 20
            2:2 0.125 "cyd" 3
            """);
  }

  @Test
  void ftreeAddsTheFlowBetweenChildren() throws IOException {
    assertThat(written(writer, PartitionFormat.FTREE, partition))
        .isEqualTo(
            written(writer, PartitionFormat.TREE, partition)
                + """
                *Links undirected
                #*Links path enterFlow exitFlow numEdges numChildren
                *Links root 0 0 1 2
                1 2 0.125
                *Links 1 0.0625 0.0625 1 2
                1 2 0.125
                *Links 1:1 0.0625 0.0625 1 2
                1 2 0.5
                *Links 1:2 0.125 0.125 0 1
                *Links 2 0.0625 0.0625 1 2
                1 2 0.25
                """);
  }

  @Test
  void cluHasTopModules() throws IOException {
    assertThat(written(writer, PartitionFormat.CLU, partition))
        .endsWith(
            "# node_id module flow\n10 1 0.3125\n1 1 0.25\n2 1 0.125\n20 2 0.1875\n3 2 0.125\n");
  }

  @Test
  void csvHasAColumnForEachLevel() throws IOException {
    assertThat(
            written(writer, PartitionFormat.CSV, partition)
                .replaceAll(",(bipartite map|objective).*", ""))
        .isEqualTo(
            """
            node,id,side,flow,module_1,module_2,leaf_module
            "tea",10,right,0.3125,1,1,1
            "ann",1,left,0.25,1,1,1
            "bob",2,left,0.125,1,2,2
            "jam",20,right,0.1875,2,,3
            "cyd",3,left,0.125,2,,3
            "lone",4,left,0,,,
            """);
  }

  @Test
  void jsonHasNodesModulesAndTheUnassigned() throws IOException {
    JsonNode json = new ObjectMapper().readTree(written(writer, PartitionFormat.JSON, partition));
    assertThat(json.at("/nodes/2").toString())
        .isEqualTo(
            "{'path':[1,2,1],'modules':[1,2],'id':2,'name':'bob','side':'left','flow':0.125,'mec':0.0}"
                .replace('\'', '"'));
    assertThat(json.at("/modules/1/exitFlow").asDouble()).isEqualTo(0.0625);
    assertThat(json.at("/unassigned/0/name").asText()).isEqualTo("lone");
    assertThat(json.at("/numModules").toString()).isEqualTo("[2,2]");
  }

  @ParameterizedTest
  @EnumSource(PartitionFormat.class)
  void everyFormatRecordsHowThePartitionWasFound(PartitionFormat format) throws IOException {
    assertThat(written(writer, format, partition))
        .contains(
            "bipartite map equation with varying node-type memory",
            "alpha",
            "0.125",
            "seed",
            "42",
            "1.2.3",
            "lone");
  }

  @ParameterizedTest
  @EnumSource(value = PartitionFormat.class, names = "CLU", mode = EnumSource.Mode.EXCLUDE)
  void oneSideLeavesTheOtherOut(PartitionFormat format) throws IOException {
    assertThat(written(PartitionWriter.of(network, Side.RIGHT), format, partition))
        .contains("\"tea\"", "\"jam\"")
        .doesNotContain("ann", "bob", "cyd", "lone");
  }

  @Test
  void oneSideKeepsPathsAndDropsLinksToHiddenNodes() throws IOException {
    PartitionWriter left = PartitionWriter.of(network, Side.LEFT);
    assertThat(written(left, PartitionFormat.FTREE, partition))
        .contains("\n1:1:2 0.25 \"ann\" 1\n", "*Links 1:1 0.0625 0.0625 0 1\n*");
    assertThat(written(left, PartitionFormat.CLU, partition))
        .endsWith("flow\n1 1 0.25\n2 1 0.125\n3 2 0.125\n");
  }

  @Test
  void namesStayText() throws IOException {
    Network awkward = Partitions.awkwardNetwork();
    PartitionWriter names = PartitionWriter.of(awkward);
    Partition whole = Partition.oneLevel(awkward);
    assertThat(written(names, PartitionFormat.CSV, whole))
        .contains(
            "\n\"'=1+1\",",
            "\n\"'@SUM(A1)\",",
            "\n\"-5\",",
            "\n\"say \"\"hi\"\"\",",
            "\n\"two\r\nlines\",");
    assertThat(
            written(names, PartitionFormat.TREE, whole)
                .lines()
                .filter(line -> !line.startsWith("#")))
        .hasSize(awkward.linkedNodeCount())
        .allMatch(line -> line.matches("1:\\d+ [-+.e\\d]+ \"[^\"]+\" \\d+"));
    assertThat(
            new ObjectMapper()
                .readTree(written(names, PartitionFormat.JSON, whole))
                .get("nodes")
                .findValuesAsText("name"))
        .containsAll(Partitions.AWKWARD_NAMES);
  }

  @Test
  void aLinkListKeepsItsIdsOnlyIfTheSidesShareNone() throws IOException {
    Network apart = Networks.read("30 7\n5 7\n5 7\n").network();
    Network shared = Networks.read("7 7\n5 7\n5 7\n").network();
    assertThat(written(PartitionWriter.of(apart), PartitionFormat.TREE, Partition.oneLevel(apart)))
        .contains("\"7\" 7\n", "\"5\" 5\n", "\"30\" 30\n")
        .doesNotContain("bipartite start id");
    assertThat(
            written(PartitionWriter.of(shared), PartitionFormat.TREE, Partition.oneLevel(shared)))
        .contains("\"5\" 1\n", "\"7\" 2\n", "\"7\" 3\n", "bipartite start id 3");
  }
}
