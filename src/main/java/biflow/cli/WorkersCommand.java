package biflow.cli;

import biflow.cli.common.JsonOutput;
import biflow.cli.common.ServerOptions;
import biflow.cli.common.TerminalText;
import biflow.client.BiflowClient;
import biflow.client.WorkerStatus;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code biflow workers}. */
@Command(description = "One line for each process that runs trials; 'local' is the server itself.")
@SuppressWarnings("NullAway.Init")
final class WorkersCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  @Mixin private ServerOptions server;

  @Override
  public void run() {
    try (BiflowClient client = server.connectBriefly()) {
      List<WorkerStatus> workers = client.workers();
      spec.commandLine()
          .getOut()
          .print(json ? JsonOutput.array(workers, WorkersCommand::writeJson) : table(workers));
    }
  }

  private static String table(List<WorkerStatus> processes) {
    return TerminalText.table(
        List.of("address", "workers", "busy", "trials"),
        processes.stream()
            .map(
                process ->
                    List.of(
                        process.address(),
                        Integer.toString(process.workers()),
                        Integer.toString(process.busy()),
                        Long.toString(process.trialsDone())))
            .toList());
  }

  private static void writeJson(WorkerStatus process, JsonGenerator json) throws IOException {
    json.writeStringField("address", process.address());
    json.writeNumberField("workers", process.workers());
    json.writeNumberField("busy", process.busy());
    json.writeNumberField("trials_done", process.trialsDone());
  }
}
