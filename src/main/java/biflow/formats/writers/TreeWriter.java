package biflow.formats.writers;

import static biflow.mapequation.Partition.ROOT;
import static java.nio.charset.StandardCharsets.US_ASCII;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.IOException;

/** Infomap's .tree: a row for each node with its path, flow, name and id. */
final class TreeWriter {
  private TreeWriter() {}

  static void write(Outline outline, Output out) throws IOException {
    Network network = outline.network();
    Partition partition = outline.partition();
    NodeTexts rows = outline.listing().texts(PartitionFormat.TREE, node -> row(network, node));
    InfomapHeader.write(outline, out);
    out.line("# path flow name node_id");
    for (int module = ROOT; module < partition.moduleCount(); module++) {
      byte[] path = Outline.terminated(partition.pathOf(module), ':').getBytes(US_ASCII);
      outline.visitShownNodes(
          module, (node, rank) -> rows.write(node, out.bytes(path).whole(rank)));
    }
  }

  private static String row(Network network, int node) {
    String name = Text.quotable(network.name(node));
    return " "
        + Decimals.format(network.flow(node))
        + " \""
        + name
        + "\" "
        + network.id(node)
        + "\n";
  }
}
