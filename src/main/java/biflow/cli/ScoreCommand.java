package biflow.cli;

import biflow.cli.common.NetworkOptions;
import biflow.formats.PartitionFiles;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Compute the code length of a given partition.")
final class ScoreCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Mixin private NetworkOptions input = new NetworkOptions();

  @Parameters(
      index = "1",
      paramLabel = "PARTITION",
      description = "A .tree, .ftree, .clu, JSON or CSV file that places every linked node.")
  private Path partitionFile = Path.of("");

  @Option(
      names = "--information",
      paramLabel = "I",
      description = "The node-type information in bits, from 0 (standard) to 1 (bipartite).")
  private @Nullable Double information;

  @Option(
      names = {"--alpha", "--node-type-flipping-rate"},
      paramLabel = "A",
      description = "Instead, the rate at which node types flip: 0.5 is standard, 0 is bipartite.")
  private @Nullable Double alpha;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    NodeTypeMemory memory = memory();
    Network network = input.read(false);
    Score score = Score.of(network, PartitionFiles.read(partitionFile, network), memory);
    new Facts()
        .number("information", memory.information())
        .number("alpha", memory.alpha())
        .number("codelength", score.codelength())
        .number("one_level_codelength", score.oneLevelCodelength())
        .number("extra_compression", score.extraCompression())
        .number("effective_module_size", score.effectiveModuleSize())
        .number("levels", score.levels())
        .number("top_modules", score.topModules())
        .number("leaf_modules", score.leafModules())
        .print(command.commandLine().getOut(), json);
    return 0;
  }

  private NodeTypeMemory memory() {
    try {
      if (information != null && alpha == null) {
        return NodeTypeMemory.ofInformation(information);
      } else if (alpha != null && information == null) {
        return NodeTypeMemory.ofAlpha(alpha);
      }
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "--" + e.getMessage(), e);
    }
    throw new ParameterException(
        command.commandLine(),
        "a code length depends on the scale, so give either --information or --alpha, as in"
            + " --information 0 for the standard map equation");
  }
}
