package biflow.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code biflow completion}. */
@Command(description = "Turn it on with:  source <(biflow completion)")
@SuppressWarnings("NullAway.Init")
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec;

  @Override
  public void run() {
    String script = AutoComplete.bash("biflow", Main.commandLine(Subcommand.values()));
    // File names are left to the shell. picocli's script offers none for NETWORK, and passes those
    // for other parameters through an expansion that would run a name such as $(command).
    spec.commandLine()
        .getOut()
        .print(
            script.replaceAll(
                "(?m)^.*(compopt \\+o default|positionals=\\$\\( compgen -f).*\n", ""));
  }
}
