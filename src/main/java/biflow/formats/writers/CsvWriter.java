package biflow.formats.writers;

import static biflow.mapequation.Partition.ROOT;
import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Decimals;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.io.IOException;

/**
 * A tidy table with a row for each node. It has no comments, which R and pandas would have to be
 * told about, so the last columns repeat how the partition was found.
 */
final class CsvWriter {
  private CsvWriter() {}

  static void write(Outline outline, Output out) throws IOException {
    Network network = outline.network();
    Partition partition = outline.partition();
    int levels = outline.modulesInLevels().length;
    NodeTexts starts = outline.listing().texts(PartitionFormat.CSV, node -> start(network, node));
    out.text("node,id,side,flow,");
    for (int level = 1; level <= levels; level++) {
      out.text("module_" + level + ",");
    }
    out.line(
        "leaf_module,objective,mode,information,alpha,codelength,seed,version"
            + outline.provenance().markovTime().map(time -> ",markov_time").orElse(""));
    String provenance = provenance(outline);
    int leafModules = 0;
    for (int module = ROOT; module < partition.moduleCount(); module++) {
      if (outline.flows().ownNodeCount(module) > 0) {
        String modules =
            Outline.terminated(outline.numbersOf(module), ',')
                + ",".repeat(levels - partition.depthOf(module));
        leafModules++;
        byte[] end = (modules + leafModules + provenance).getBytes(UTF_8);
        outline.visitShownNodes(
            module,
            (node, rank) -> {
              starts.write(node, out);
              out.bytes(end);
            });
      }
    }
    for (int node : outline.listing().unassigned()) {
      starts.write(node, out);
      out.text(",".repeat(levels)).text(provenance);
    }
  }

  /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
  static String safeName(String name) {
    boolean formula =
        "=+-@\t\r".indexOf(name.charAt(0)) >= 0 && Double.isNaN(Decimals.parse(name, '.'));
    return formula ? "'" + name : name;
  }

  /** A cell with a user's text. */
  static String textCell(String text) {
    return text.isEmpty() ? "" : '"' + safeName(text).replace("\"", "\"\"") + '"';
  }

  private static String start(Network network, int node) {
    return String.join(
        ",",
        textCell(network.name(node)),
        Long.toString(network.id(node)),
        network.side(node).label(),
        Decimals.format(network.flow(node)),
        "");
  }

  private static String provenance(Outline outline) {
    Provenance provenance = outline.provenance();
    return String.join(
        ",",
        "",
        provenance.objectiveName(),
        provenance.mode().label(),
        Decimals.format(provenance.memory().information()),
        Decimals.format(provenance.memory().alpha()),
        Decimals.format(outline.score().codelength()),
        Long.toString(provenance.seed()),
        provenance.version() + provenance.markovTime().map(time -> "," + time).orElse("") + "\n");
  }
}
