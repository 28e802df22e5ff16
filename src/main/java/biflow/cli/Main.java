package biflow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.FailureException;
import biflow.Version;
import biflow.cli.common.Durations;
import biflow.cli.common.ExitStatus;
import java.io.Console;
import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Starts the {@code biflow} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Lifeline.holdIfAsked(() -> System.exit(ExitStatus.FAILED));
    Charset charset = terminalCharset();
    System.exit(
        run(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            args));
  }

  /** Runs one command line and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return run(
          out,
          err,
          Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new));
    }
    Optional<Subcommand> named = args.length == 0 ? Optional.empty() : Subcommand.named(args[0]);
    CommandLine biflow = commandLine(named.stream().toArray(Subcommand[]::new));
    biflow.setOut(out).setErr(err);
    try {
      if (args.length == 0) {
        biflow.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      int status = biflow.execute(args);
      return out.checkError() && status == ExitStatus.DONE
          ? ErrorReporter.report(new FailureException("cannot write to standard output"), err)
          : status;
    } catch (Error e) {
      return ErrorReporter.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** The whole command, with only a name and a summary for the subcommands that are not loaded. */
  static CommandLine commandLine(Subcommand... loaded) {
    CommandSpec root = CommandSpec.create().name("biflow").version("biflow " + Version.number());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Finds communities in bipartite networks with the bipartite map equation.")
        .footer(
            "",
            "Start with 'biflow sweep NETWORK'. 'biflow COMMAND --help' lists the options.",
            "Exit status: 0 done, 2 bad arguments or bad input, 1 anything else.");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine biflow = new CommandLine(root);
    for (Subcommand command : Subcommand.values()) {
      CommandLine line =
          new CommandLine(
              List.of(loaded).contains(command) ? command.load() : CommandSpec.create());
      line.getCommandSpec().usageMessage().header(command.summary());
      biflow.addSubcommand(command.word(), line);
    }
    HelpLayout.applyTo(biflow);
    return biflow
        .registerConverter(Duration.class, Durations::parse)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, args) -> ErrorReporter.report(mistake))
        .setExecutionExceptionHandler(
            (failure, line, parsed) -> ErrorReporter.report(failure, line.getErr()));
  }

  // Java 17 takes an unset locale to mean ASCII and would print names as question marks.
  private static Charset terminalCharset() {
    Console console = File.separatorChar == '\\' ? System.console() : null;
    return console == null ? UTF_8 : console.charset();
  }
}
