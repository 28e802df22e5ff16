package biflow.formats.writers;

import static biflow.mapequation.Partition.ROOT;

import biflow.formats.text.Decimals;
import biflow.mapequation.Partition;
import java.io.IOException;
import java.util.BitSet;

/** Infomap's .ftree: the .tree, then for each module the flow between its children. */
final class FtreeWriter {
  private FtreeWriter() {}

  static void write(Outline outline, Output out) throws IOException {
    TreeWriter.write(outline, out);
    // A blank line or a comment anywhere else makes Infomap's parser lose the links.
    out.line("*Links undirected");
    out.line("#*Links path enterFlow exitFlow numEdges numChildren");
    Partition partition = outline.partition();
    ChildLinks links = new ChildLinks(outline);
    for (int module = ROOT; module < partition.moduleCount(); module++) {
      BitSet hidden = hiddenRanks(outline, module);
      BitSet shown = new BitSet();
      for (int link = 0; link < links.count(module); link++) {
        shown.set(
            link,
            !hidden.get(links.lowerRank(module, link))
                && !hidden.get(links.higherRank(module, link)));
      }
      String path = Outline.terminated(partition.pathOf(module), ':');
      String boundary = Decimals.format(outline.flows().boundaryFlow(module));
      out.text("*Links ").text(module == ROOT ? "root" : path.substring(0, path.length() - 1));
      out.text(" " + boundary + " " + boundary + " ").whole(shown.cardinality());
      out.ascii(' ').whole(outline.childCount(module) - hidden.cardinality()).ascii('\n');
      for (int link = shown.nextSetBit(0); link >= 0; link = shown.nextSetBit(link + 1)) {
        out.whole(links.lowerRank(module, link)).ascii(' ').whole(links.higherRank(module, link));
        out.ascii(' ').decimal(links.weight(module, link) / outline.network().totalWeight());
        out.ascii('\n');
      }
    }
  }

  private static BitSet hiddenRanks(Outline outline, int module) throws IOException {
    BitSet hidden = new BitSet();
    outline.visitNodes(module, (node, rank) -> hidden.set(rank, !outline.listing().shows(node)));
    return hidden;
  }
}
