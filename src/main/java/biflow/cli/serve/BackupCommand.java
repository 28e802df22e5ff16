package biflow.cli.serve;

import biflow.store.Backup;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code biflow backup}. */
@Command(
    description =
        "Copies a server's data directory, while the server runs or after any kind of stop. The"
            + " copy has everything that was acknowledged before, and 'biflow serve --data TARGET'"
            + " opens it.")
public final class BackupCommand implements Runnable {
  @Spec private CommandSpec command = CommandSpec.create();

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "The server's data directory.")
  private Path data = Path.of("");

  @Parameters(paramLabel = "TARGET", description = "A new or empty directory for the copy.")
  private Path target = Path.of("");

  @Override
  public void run() {
    Backup backup = Backup.take(data, target);
    command
        .commandLine()
        .getOut()
        .printf(
            "copied to %s: sweeps %s, networks %s, bytes %s%n",
            target, backup.sweeps(), backup.networks(), backup.bytes());
  }
}
