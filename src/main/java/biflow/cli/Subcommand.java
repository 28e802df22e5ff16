package biflow.cli;

import biflow.cli.serve.BackupCommand;
import biflow.cli.serve.ServeCommand;
import biflow.cli.serve.WorkerCommand;
import biflow.cli.sweep.ExportCommand;
import biflow.cli.sweep.ReportCommand;
import biflow.cli.sweep.SweepCommand;
import biflow.cli.sweep.SweepsCommand;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The commands. A run loads only the one it names, so that the light ones start quickly. */
enum Subcommand {
  SWEEP("Find a network's communities at every scale."),
  SCORE("Measure a partition's code length and modularity."),
  COMPARE("Measure how alike two partitions are."),
  INSPECT("Say how a network file is read."),
  EXPORT("Print a network file's nodes and links as JSON."),
  REPORT("Draw the report of a finished sweep again."),
  SERVE("Run a server for other machines and programs."),
  WORKER("Lend this machine's cores to a server."),
  BACKUP("Copy a server's data, even while it runs."),
  SWEEPS("List, watch, cancel or delete a server's sweeps."),
  WORKERS("List a server's workers."),
  COMPLETION("Print a completion script for bash and zsh.");

  private final String summary;

  Subcommand(String summary) {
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
    return switch (this) {
      case SWEEP -> new SweepCommand();
      case SCORE -> new ScoreCommand();
      case COMPARE -> new CompareCommand();
      case INSPECT -> new InspectCommand();
      case EXPORT -> new ExportCommand();
      case REPORT -> new ReportCommand();
      case SERVE -> new ServeCommand();
      case WORKER -> new WorkerCommand();
      case BACKUP -> new BackupCommand();
      case SWEEPS -> new SweepsCommand();
      case WORKERS -> new WorkersCommand();
      case COMPLETION -> new CompletionCommand();
    };
  }
}
