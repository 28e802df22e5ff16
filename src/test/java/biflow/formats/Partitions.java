package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.formats.writers.Provenance;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes and reads partitions as text. */
final class Partitions {
  static final Provenance PROVENANCE =
      new Provenance(
          "1.2.3", Mode.HIERARCHICAL, Objective.of(NodeTypeMemory.ofAlpha(0.125)), 42, 10);

  static final List<String> AWKWARD_NAMES =
      List.of(
          "say \"hi\"",
          "a, b",
          "two\r\nlines",
          "=1+1",
          "@SUM(A1)",
          "# path flow",
          "*Links root",
          "back\\slash",
          "codelength 9 bits",
          "007",
          "1:2 0.5",
          "蜂 🐝",
          "tab\there",
          "-5",
          "twin",
          "twin");

  private Partitions() {}

  /** A path through nodes with awkward names, on both sides, and an isolated node for each name. */
  static Network awkwardNetwork() {
    NetworkBuilder builder = Network.builder();
    for (String name : AWKWARD_NAMES) {
      int left = builder.addNode(Side.LEFT, name);
      int right = builder.addNode(Side.RIGHT, name);
      builder
          .addLink(left, right, left == 0 ? 1e-7 : left)
          .addLink(left, Math.max(0, right - 1), 1e-3);
    }
    AWKWARD_NAMES.forEach(name -> builder.addNode(Side.RIGHT, name));
    return builder.build();
  }

  static String written(PartitionWriter writer, PartitionFormat format, Partition partition)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    writer.write(format, partition, PROVENANCE, bytes);
    return bytes.toString(UTF_8);
  }

  static Partition read(String text, Network network) throws IOException {
    return read(text.getBytes(UTF_8), network);
  }

  static Partition read(byte[] bytes, Network network) throws IOException {
    Path file = Files.createTempFile("partition", "");
    try {
      return PartitionFiles.read(Files.write(file, bytes), network);
    } finally {
      Files.delete(file);
    }
  }

  /** All that a .clu file keeps. */
  static Partition topModules(Network network, Partition partition) {
    int[] modules = new int[network.nodeCount()];
    for (int node = 0; node < modules.length; node++) {
      modules[node] = network.isLinked(node) ? partition.pathOf(partition.moduleOf(node))[0] : -1;
    }
    return Partition.twoLevel(network, modules);
  }
}
