package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionFilesTest {
  // The ids are ann 1, bob 2, lone 3, tea 4 and jam 5.
  private final Network network = Networks.read(",tea,jam\nann,3,0\nbob,1,2\nlone,0,0\n").network();
  private final Partition expected = Partition.twoLevel(network, new int[] {0, 1, -1, 0, 1});

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Infomap lists isolated nodes/1:1 0 \"ann\" 1/1:2 0 \"tea\" 4/2:1 0 \"bob\" 2/2:2 0"
            + " \"jam\" 5/3:1 0 \"lone\" 3",
        "# other ids\r/7:1 0 \"ann\" 4\r/7:2 0 \"tea\" 1\r/9:1 0 \"bob\" 5\r/9:2 0 \"jam\" 9\r/",
        "# no names/1:1 0 \"1\" 1/1:2 0 \"4\" 4/2:1 0 \"2\" 2/2:2 0 \"5\" 5/*Links undirected/1 2"
            + " 0.5",
        "# node_id module flow/1 1 (0.1,0.2)/4 1 (0.1,0.2)/2\t2/5 2",
        "*Vertices 5/1/2/0/1/2",
        "node,module/ann,a/tea,a/bob,b/jam,b/lone,",
        "\ufeff\"\";\"id\";\"module_1\";\"module_2\"/\"1\";1;1;NA/\"2\";4;1;NA/\"3\";2;2;NA/\"4\";5;2;NA",
        "{\"modules\": [{\"path\": [0]}], \"nodes\": [{\"path\": [1, 1], \"id\": 1}, {\"path\": [1,"
            + " 2], \"id\": 4}, {\"path\": [2, 1], \"id\": 2}, {\"path\": [2, 2], \"id\": 5}]}"
      })
  void readsWhatOtherProgramsWrite(String lines) throws IOException {
    String text = lines.replace('/', '\n');
    assertThat(Partitions.read(text, network)).isEqualTo(expected);
    assertThat(Partitions.read(Saving.gzip(text.getBytes(UTF_8)), network)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 1/2 1/4 1|lacks 1 linked node of the network, such as \"jam\" (id 5)",
        "1 1/2 1/4 1/5 1/6 1|line 5: the network has no node 6",
        "1 1/2 1/4 1/5 1/2 2|line 5: node 2 is listed twice",
        "1:1 0 \"ann\" 1/1:2 0 \"bob\" 2/1:3 0 \"tea\" 4/1:4 0 \"egg\" 5|no node \"egg\"",
        "node,module/ann,1/bob,1/tea,1/jam,|lacks 1 linked node",
        "node,module/ann,1/bob,1/tea,1/jam,1/egg,2|line 6: the network has no node \"egg\"",
        "node,module_1,module_2/ann,,1|a level above it",
        "1:x 0 \"ann\" 1|\"1:x\"",
        "plant,bee/rose,apis|columns node",
        "'# nothing'|lists no nodes"
      })
  void refusesWhatIsNoPartitionOfTheNetwork(String lines, String words) {
    assertThatThrownBy(() -> Partitions.read(lines.replace('/', '\n'), network))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @EnumSource(PartitionFormat.class)
  void refusesOneSideAndSaysWhy(PartitionFormat format) throws IOException {
    String text = Partitions.written(PartitionWriter.of(network, Side.LEFT), format, expected);
    assertThatThrownBy(() -> Partitions.read(text, network)).hasMessageContaining("without --side");
  }

  @Test
  void aNameOnBothSidesNeedsItsSide() throws IOException {
    Network mutual = Networks.read("ann,ann\nann,bob\n").network();
    assertThatThrownBy(() -> Partitions.read("node,module\nann,1\nann,2\nbob,1", mutual))
        .hasMessageContaining("side or id");
    assertThat(Partitions.read("node,side,module\nann,right,2\nann,left,1\nbob,right,1", mutual))
        .isEqualTo(Partition.twoLevel(mutual, new int[] {0, 1, 0}));
  }

  @Test
  void sidesThatBothCountFromOneAreToldApartByTheirSide() throws IOException {
    Network numbered = Networks.read("1 1\n2 2\n2 3\n").network();
    for (String column : List.of("id", "node")) {
      String table = column + ",side,module/3,right,b/2,right,b/1,right,a/1,left,a/2,left,b";
      assertThat(Partitions.read(table.replace('/', '\n'), numbered))
          .isEqualTo(Partition.twoLevel(numbered, new int[] {0, 1, 0, 1, 1}));
    }
    for (String sideless :
        List.of("1 1/2 2/1 1/2 2/3 2", "1 1/2 2/3 2", "node,module/1,a/2,b/3,b")) {
      assertThatThrownBy(() -> Partitions.read(sideless.replace('/', '\n'), numbered))
          .hasMessageContaining("node, side (left or right) and module");
    }
  }
}
