package biflow.cli;

import biflow.assessment.modularity.ModuleWeights;
import biflow.cli.common.NetworkOptions;
import biflow.formats.PartitionFiles;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import biflow.mapequation.Score;
import biflow.network.Network;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Compute the code length and the modularity of a given partition.")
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
      description =
          "The node-type information in bits, from 0 (standard) to 1 (bipartite). Default: the scale that the partition's file names.")
  private @Nullable Double information;

  @Option(
      names = {"--alpha", "--node-type-flipping-rate"},
      paramLabel = "A",
      description = "Instead, the rate at which node types flip: 0.5 is standard, 0 is bipartite.")
  private @Nullable Double alpha;

  @Option(
      names = "--markov-time",
      paramLabel = "T",
      description =
          "Multiplies the flow on every link. Default: 1, unless the scale is the file's.")
  private @Nullable Double markovTime;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public Integer call() {
    Optional<Objective> given = givenMemory().map(Objective::of);
    Network network = input.read(false);
    PartitionFiles.Scaled file = PartitionFiles.readWithScale(partitionFile, network);
    Objective objective = withGivenTime(given.or(file::objective).orElseThrow(this::noScale));
    Score score = Score.of(network, file.partition(), objective);
    new Facts()
        .number("information", objective.memory().information())
        .number("alpha", objective.memory().alpha())
        .number("codelength", score.codelength())
        .number("one_level_codelength", score.oneLevelCodelength())
        .number("extra_compression", score.extraCompression())
        .number("effective_module_size", score.effectiveModuleSize())
        .number("levels", score.levels())
        .number("top_modules", score.topModules())
        .number("leaf_modules", score.leafModules())
        .number("markov_time", objective.markovTime())
        .number("barber_modularity", ModuleWeights.barberModularity(network, file.partition()))
        .print(command.commandLine().getOut(), json);
    return 0;
  }

  private Optional<NodeTypeMemory> givenMemory() {
    if (information != null && alpha != null) {
      throw new ParameterException(
          command.commandLine(), "give either --information or --alpha, not both");
    }
    try {
      return Optional.ofNullable(information)
          .map(NodeTypeMemory::ofInformation)
          .or(() -> Optional.ofNullable(alpha).map(NodeTypeMemory::ofAlpha));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "--" + e.getMessage(), e);
    }
  }

  private Objective withGivenTime(Objective objective) {
    try {
      return markovTime == null ? objective : Objective.of(objective.memory(), markovTime);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "--markov-time: " + e.getMessage(), e);
    }
  }

  private ParameterException noScale() {
    return new ParameterException(
        command.commandLine(),
        "a code length depends on the scale, and %s names none; give either --information or --alpha, as in --information 0 for the standard map equation"
            .formatted(partitionFile));
  }
}
