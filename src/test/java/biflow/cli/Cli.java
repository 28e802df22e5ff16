package biflow.cli;

import biflow.testing.CommandResult;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the command line inside the test's own JVM. */
public final class Cli {
  private Cli() {}

  /** Runs {@code biflow} with each argument's {@code toString}. */
  public static CommandResult run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new CommandResult(status, out.toString(), err.toString());
  }

  /** The whole command, with every subcommand loaded. */
  public static CommandSpec spec() {
    return Main.commandLine(Subcommand.values()).getCommandSpec();
  }
}
