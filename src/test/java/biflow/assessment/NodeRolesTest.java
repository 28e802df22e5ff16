package biflow.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biflow.assessment.modularity.ModuleWeights;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.Side;
import biflow.testing.BiflowProcess;
import biflow.testing.RandomNetworks;
import biflow.testing.SharedFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class NodeRolesTest {
  @TempDir private Path directory;

  @Test
  void rolesAndModularityAgreeWithTheDefinitions() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 10; round++) {
      Network network = RandomNetworks.network(random, 60);
      // With few strays, every node of some modules has a link inside, as a weighted z needs.
      int[] modules =
          random
              .ints(network.nodeCount(), 0, round % 2 == 0 ? 6 : 40)
              .map(m -> m < 6 ? m : 0)
              .toArray();
      Partition partition =
          round < 2 ? Partition.oneLevel(network) : Partition.twoLevel(network, modules);

      JsonNode expected = measured(network, partition);
      NodeRoles roles = new NodeRoles(network, partition.moduleOfNodes());
      double[] z = roles.withinModuleDegree();
      double[] c = roles.participation();

      assertThat(ModuleWeights.barberModularity(network, partition))
          .isCloseTo(expected.get("barber_modularity").asDouble(), within(1e-9));
      assertThat(expected.get("nodes")).hasSize(network.linkedNodeCount());
      for (var entry : expected.get("nodes").properties()) {
        int node = Integer.parseInt(entry.getKey()) - 1;
        assertThat(z[node]).isCloseTo(entry.getValue().get("z").asDouble(Double.NaN), within(1e-9));
        assertThat(c[node]).isCloseTo(entry.getValue().get("c").asDouble(), within(1e-9));
      }
    }
  }

  @Test
  void aRoleNeedsMoreThanItsLimit() {
    assertThat(Role.of(2.5, 0.62)).isEqualTo(Role.PERIPHERAL);
    assertThat(Role.of(2.6, 0.62)).isEqualTo(Role.MODULE_HUB);
    assertThat(Role.of(Double.NaN, 0.63)).isEqualTo(Role.CONNECTOR);
    assertThat(Role.of(2.6, 0.63)).isEqualTo(Role.NETWORK_HUB);
  }

  private JsonNode measured(Network network, Partition partition) throws IOException {
    Path tool = SharedFiles.require("tools/measure_tree.py");
    StringBuilder links =
        new StringBuilder("*Bipartite " + (network.nodeCount(Side.LEFT) + 1) + "\n");
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        links.append(
            "%s %s %s\n".formatted(left + 1, network.rightEnd(link) + 1, network.weight(link)));
      }
    }
    StringBuilder tree = new StringBuilder();
    for (int node = 0; node < network.nodeCount(); node++) {
      if (network.isLinked(node)) {
        tree.append("%s:%s 0 \"n\" %s\n".formatted(partition.moduleOf(node), node + 1, node + 1));
      }
    }
    ProcessBuilder command =
        new ProcessBuilder(
            BiflowProcess.python(),
            "-B",
            tool.toString(),
            Files.writeString(directory.resolve("links.net"), links).toString(),
            Files.writeString(directory.resolve("modules.tree"), tree).toString());
    return new ObjectMapper().readTree(BiflowProcess.complete(command).requireSuccess().out());
  }
}
