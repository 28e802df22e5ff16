package biflow.cli;

import biflow.cli.common.NetworkOptions;
import biflow.formats.LoadedNetwork;
import biflow.network.Network;
import biflow.network.Side;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Show how a network file is read, without searching.")
final class InspectCommand implements Callable<Integer> {
  private static final int EXAMPLES = 5;

  @Spec private CommandSpec command = CommandSpec.create();

  @Mixin private NetworkOptions input = new NetworkOptions();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    LoadedNetwork loaded = input.load(false);
    Network network = loaded.network();
    Facts facts =
        new Facts()
            .text("format", loaded.format().label())
            .text("left_name", network.sideName(Side.LEFT))
            .text("right_name", network.sideName(Side.RIGHT))
            .number("left_nodes", network.linkedNodeCount(Side.LEFT))
            .number("right_nodes", network.linkedNodeCount(Side.RIGHT))
            .number("links", network.linkCount())
            .number("total_weight", network.totalWeight())
            .number("merged_links", loaded.mergedLinks())
            .number("isolated_nodes", network.isolatedNodeCount())
            .number("components", loaded.components())
            .list("left_examples", examples(network, Side.LEFT))
            .list("right_examples", examples(network, Side.RIGHT))
            .list("left_out_columns", loaded.leftOutColumns())
            .list("notes", loaded.notes());
    facts.print(command.commandLine().getOut(), json);
    return 0;
  }

  // A few names show at a glance whether the right columns were taken.
  private static List<String> examples(Network network, Side side) {
    int first = side == Side.LEFT ? 0 : network.nodeCount(Side.LEFT);
    return IntStream.range(first, first + network.nodeCount(side))
        .limit(EXAMPLES)
        .mapToObj(network::name)
        .toList();
  }
}
