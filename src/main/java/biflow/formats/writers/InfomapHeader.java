package biflow.formats.writers;

import biflow.formats.text.Text;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.io.IOException;

/** The comments that open .tree, .ftree and .clu files. */
public final class InfomapHeader {
  public static final String FIRST_RIGHT_ID = "# bipartite start id ";
  static final String ONLY_SIDE = "# only side ";

  private InfomapHeader() {}

  /** Other tools find the first seven lines by their position and their first words. */
  static void write(Outline outline, Output out) throws IOException {
    Provenance provenance = outline.provenance();
    Score score = outline.score();
    out.line("# v" + provenance.version());
    out.line("# " + provenance.arguments());
    // Infomap has clock times here. These keep its parser content and equal results equal files.
    out.line("# started at seed " + provenance.seed());
    out.line("# completed in " + provenance.trials() + " searches");
    out.line(
        "# partitioned into %s levels with %s top modules"
            .formatted(score.levels(), score.topModules()));
    out.text("# codelength ").decimal(score.codelength()).line(" bits");
    out.text("# relative codelength savings ").decimal(100 * outline.relativeSavings()).line("%");
    out.line("# flow model undirected");
    if (outline.listing().firstRightId().isPresent()) {
      out.line(FIRST_RIGHT_ID + outline.listing().firstRightId().getAsLong());
    }
    if (provenance.recommendation().isPresent()) {
      out.line("# source " + provenance.recommendation().get().sentence());
    }
    out.text(provenance.isOptimum() ? "# objective " : "# scored under the ");
    out.line(provenance.objectiveName());
    out.text("# information ").decimal(provenance.memory().information()).ascii('\n');
    out.text("# alpha ").decimal(provenance.memory().alpha()).ascii('\n');
    if (provenance.markovTime().isPresent()) {
      out.line("# markov time " + provenance.markovTime().get());
    }
    out.line("# seed " + provenance.seed());
    if (outline.listing().onlySide().isPresent()) {
      out.line(ONLY_SIDE + outline.listing().onlySide().get().label());
    }
    Network network = outline.network();
    for (int node : outline.listing().unassigned()) {
      out.text("# unassigned ").whole(network.id(node));
      out.text(" \"").text(Text.quotable(network.name(node))).line("\"");
    }
  }
}
