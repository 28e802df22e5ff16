package biflow.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The commands. A run loads only the one it names, so that the light ones start quickly. */
enum Subcommand {
  SWEEP("SweepCommand", "Find a network's communities at every scale."),
  SCORE("ScoreCommand", "Measure the code length of a partition."),
  INSPECT("InspectCommand", "Say how a network file is read."),
  REPORT("ReportCommand", "Draw the report of a finished sweep again."),
  SERVE("ServeCommand", "Run a server for other machines and programs."),
  WORKER("WorkerCommand", "Lend this machine's cores to a server."),
  SWEEPS("SweepsCommand", "List, watch, cancel or delete a server's sweeps."),
  WORKERS("WorkersCommand", "List a server's workers."),
  COMPLETION("CompletionCommand", "Print a completion script for bash and zsh.");

  private final String className;
  private final String summary;

  Subcommand(String className, String summary) {
    this.className = className;
    this.summary = summary;
  }

  static Optional<Subcommand> named(String word) {
    return Arrays.stream(values()).filter(command -> command.word().equals(word)).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String summary() {
    return summary;
  }

  /** A new instance of the class that carries this command's picocli annotations. */
  Object load() {
    try {
      return Class.forName("biflow.cli." + className).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load the command " + word(), e);
    }
  }
}
