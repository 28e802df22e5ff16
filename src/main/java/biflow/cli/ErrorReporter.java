package biflow.cli;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.cli.common.ExitStatus;
import biflow.cli.common.IoErrors;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into one message and an exit status. */
final class ErrorReporter {
  private ErrorReporter() {}

  /** A command line that could not be parsed. */
  static int report(ParameterException mistake) {
    CommandLine line = mistake.getCommandLine();
    String message =
        mistake instanceof UnmatchedArgumentException unmatched
            ? UnknownArguments.explain(unmatched)
            : Objects.toString(mistake.getMessage()).replaceFirst("^Error: ", "");
    line.getErr().println("biflow: " + message);
    line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  /** A command that ran and did not finish. Only a bug in biflow gets a stack trace. */
  static int report(Throwable failure, PrintWriter err) {
    boolean wrapper =
        failure instanceof UncheckedIOException || failure instanceof ExecutionException;
    if (wrapper && failure.getCause() != null) {
      return report(failure.getCause(), err);
    }
    if (failure instanceof BadInputException || failure instanceof FailureException) {
      err.println("biflow: " + failure.getMessage());
    } else if (failure instanceof IOException io) {
      err.println("biflow: " + IoErrors.describe(io));
    } else if (failure instanceof OutOfMemoryError) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      err.printf(
          "biflow: out of memory in a heap of %s MiB; give Java more, as in JAVA_OPTS=-Xmx%sm%n",
          mebibytes, 4 * mebibytes);
    } else {
      err.println("biflow: internal error; please report it with the lines below");
      failure.printStackTrace(err);
    }
    return failure instanceof BadInputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
  }
}
