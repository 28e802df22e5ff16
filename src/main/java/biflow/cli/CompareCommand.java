package biflow.cli;

import biflow.assessment.comparison.Comparison;
import biflow.assessment.comparison.ModuleMatch;
import biflow.cli.common.JsonOutput;
import biflow.cli.common.TerminalText;
import biflow.formats.PartitionFiles;
import biflow.formats.PartitionPair;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Measure how alike two partitions are, and match their leaf modules.")
final class CompareCommand implements Callable<Integer> {
  private static final int MOST_ROWS = 20;

  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "PARTITION",
      description = "A .tree, .ftree, .clu, JSON or CSV file.")
  private Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "OTHER", description = "Another, of the same nodes.")
  private Path second = Path.of("");

  @Option(
      names = "--shared-nodes",
      description =
          "Leave out nodes that only one file has, as when groups are known for one side.")
  private boolean sharedNodes;

  @Option(names = "--json", description = "Print one JSON object, with every module's match.")
  private boolean json;

  @Override
  public Integer call() {
    PartitionPair pair = PartitionFiles.pair(first, second);
    if (!sharedNodes) {
      pair.requireSameNodes("add --shared-nodes to compare the nodes that both have");
    }
    Comparison comparison = Comparison.of(pair.firstModules(), pair.secondModules());
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.print(JsonOutput.object(comparison, (item, fields) -> write(item, pair, fields)));
    } else {
      print(comparison, pair, out);
    }
    out.flush();
    return 0;
  }

  private static void write(Comparison comparison, PartitionPair pair, JsonGenerator json)
      throws IOException {
    json.writeNumberField("ami", comparison.ami());
    json.writeNumberField("nodes", pair.sharedNodes());
    json.writeNumberField("unshared_nodes", pair.unsharedNodes());
    json.writeFieldName("matches");
    write(comparison.matches(), pair::firstLabel, pair::secondLabel, json);
    json.writeFieldName("reverse_matches");
    write(comparison.reverseMatches(), pair::secondLabel, pair::firstLabel, json);
  }

  private static void write(
      List<ModuleMatch> matches,
      IntFunction<String> label,
      IntFunction<String> otherLabel,
      JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    for (ModuleMatch match : matches) {
      json.writeStartObject();
      json.writeStringField("module", label.apply(match.module()));
      json.writeNumberField("nodes", match.nodes());
      json.writeStringField("other_module", otherLabel.apply(match.otherModule()));
      json.writeNumberField("other_nodes", match.otherNodes());
      json.writeNumberField("shared_nodes", match.sharedNodes());
      json.writeNumberField("jaccard", match.jaccard());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void print(Comparison comparison, PartitionPair pair, PrintWriter out) {
    List<ModuleMatch> matches = comparison.matches();
    out.printf(
        Locale.ROOT,
        "adjusted mutual information  %.4f (1: the same modules; near 0: unrelated)%n"
            + "nodes                        %s%s%n"
            + "modules                      %s and %s%n%n",
        comparison.ami(),
        pair.sharedNodes(),
        pair.unsharedNodes() == 0 ? "" : " in both, " + pair.unsharedNodes() + " left out",
        matches.size(),
        comparison.reverseMatches().size());
    out.print(
        TerminalText.table(
            List.of("module", "nodes", "best match", "its nodes", "shared", "Jaccard"),
            matches.stream()
                .sorted(Comparator.comparingInt(ModuleMatch::nodes).reversed())
                .limit(MOST_ROWS)
                .map(
                    match ->
                        List.of(
                            pair.firstLabel(match.module()),
                            Integer.toString(match.nodes()),
                            pair.secondLabel(match.otherModule()),
                            Integer.toString(match.otherNodes()),
                            Integer.toString(match.sharedNodes()),
                            String.format(Locale.ROOT, "%.3f", match.jaccard())))
                .toList()));
    if (matches.size() > MOST_ROWS) {
      out.println("These are the " + MOST_ROWS + " largest; --json lists all.");
    }
  }
}
