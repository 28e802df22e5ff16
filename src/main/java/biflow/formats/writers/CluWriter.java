package biflow.formats.writers;

import static biflow.mapequation.Partition.ROOT;

import biflow.formats.text.Decimals;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.IOException;

/** Infomap's .clu: a row for each node with its id, top module and flow. */
final class CluWriter {
  private CluWriter() {}

  static void write(Outline outline, Output out) throws IOException {
    Network network = outline.network();
    Partition partition = outline.partition();
    NodeTexts flows =
        outline
            .listing()
            .texts(PartitionFormat.CLU, node -> " " + Decimals.format(network.flow(node)) + "\n");
    InfomapHeader.write(outline, out);
    out.line("# module level 1");
    out.line("# node_id module flow");
    for (int module = ROOT; module < partition.moduleCount(); module++) {
      int top = module == ROOT ? outline.score().topModules() : partition.pathOf(module)[0];
      outline.visitShownNodes(
          module,
          (node, rank) -> flows.write(node, out.whole(network.id(node)).ascii(' ').whole(top)));
    }
  }
}
