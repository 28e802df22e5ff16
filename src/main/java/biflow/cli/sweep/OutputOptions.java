package biflow.cli.sweep;

import biflow.BadInputException;
import biflow.formats.writers.GraphFormat;
import biflow.formats.writers.PartitionFormat;
import biflow.landscape.SweepSettings;
import biflow.network.Side;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide what is written and shown. */
final class OutputOptions {
  /**
   * The options, checked.
   *
   * @param graphs the formats for the network with its recommended modules
   * @param side the only side to list in partition files, if any
   */
  record Choice(
      Path directory,
      Set<PartitionFormat> formats,
      Set<GraphFormat> graphs,
      Optional<Side> side,
      boolean quiet) {

    /** Refuses a file that a sweep with these settings cannot give. */
    void requireFitFor(SweepSettings settings) {
      if (!graphs.isEmpty() && !settings.assessment()) {
        throw new BadInputException(
            "--output %s holds the recommended partition, which a sweep with --no-assessment lacks; leave out one of the two"
                .formatted(graphs.iterator().next().label()));
      }
    }
  }

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The directory for the results. Default: biflow-out.")
  private @Nullable Path directory;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FORMAT",
      split = ",",
      description =
          "Write each partition as ftree, clu, json or csv too, beside its .tree file; or the network with its recommended modules as graphml or gexf.")
  private List<String> formats = new ArrayList<>();

  @Option(names = "--tree", description = "The same as --output tree, which is always on.")
  private boolean tree;

  @Option(names = "--ftree", description = "The same as --output ftree.")
  private boolean ftree;

  @Option(names = "--clu", description = "The same as --output clu.")
  private boolean clu;

  @Option(
      names = "--side",
      paramLabel = "SIDE",
      description = "List only the left or the right nodes in the partition files.")
  private @Nullable String side;

  @Option(names = "--hide-bipartite-nodes", description = "The same as --side left.")
  private boolean hideRight;

  @Option(
      names = {"-q", "--quiet", "--silent"},
      description = "Print no progress and no summary.")
  private boolean quiet;

  Choice choice() {
    Set<PartitionFormat> chosen = EnumSet.of(PartitionFormat.TREE);
    Set<GraphFormat> graphs = EnumSet.noneOf(GraphFormat.class);
    for (String word : formats) {
      Arrays.stream(GraphFormat.values())
          .filter(format -> format.label().equalsIgnoreCase(word.strip()))
          .findFirst()
          .ifPresentOrElse(graphs::add, () -> chosen.add(format(word)));
    }
    if (ftree) {
      chosen.add(PartitionFormat.FTREE);
    }
    if (clu) {
      chosen.add(PartitionFormat.CLU);
    }
    return new Choice(
        directory == null ? Path.of("biflow-out") : directory, chosen, graphs, side(), quiet);
  }

  /** Whether any option about files was given. */
  boolean mentionsFiles() {
    return directory != null || !formats.isEmpty() || tree || ftree || clu || side().isPresent();
  }

  private static PartitionFormat format(String word) {
    return Arrays.stream(PartitionFormat.values())
        .filter(format -> format.label().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--output is '%s'; give tree, ftree, clu, json, csv, graphml or gexf, or name a directory with --out"
                        .formatted(word)));
  }

  private Optional<Side> side() {
    if (side == null) {
      return hideRight ? Optional.of(Side.LEFT) : Optional.empty();
    }
    String word = side;
    Side chosen =
        Arrays.stream(Side.values())
            .filter(each -> each.label().equalsIgnoreCase(word))
            .findFirst()
            .orElseThrow(
                () -> new BadInputException("--side is '" + word + "'; give left or right"));
    if (hideRight && chosen == Side.RIGHT) {
      throw new BadInputException("--hide-bipartite-nodes contradicts --side right; give only one");
    }
    return Optional.of(chosen);
  }
}
