package biflow.cli.sweep;

import biflow.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Write report.html, landscape.svg, stable-ranges.csv and trust.csv again from the"
            + " landscape.bin that a sweep left in DIR. The network's file is not needed.")
public final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec command = CommandSpec.create();

  @Parameters(paramLabel = "DIR", description = "The output directory of a sweep.")
  private Path directory = Path.of("");

  @Override
  public Integer call() throws IOException {
    Report report = Report.open(directory);
    try (OutputDirectory output = OutputDirectory.claim(directory)) {
      output.write(report.derivedFiles());
    }
    command.commandLine().getOut().println(directory.resolve(Report.PAGE));
    return 0;
  }
}
