package biflow.cli.sweep;

import biflow.cli.common.Durations;
import biflow.cli.common.JsonOutput;
import biflow.cli.common.ServerOptions;
import biflow.cli.common.TerminalText;
import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.network.Network;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code biflow sweeps}, with a method for each of its commands. */
@Command(synopsisSubcommandLabel = "COMMAND")
@SuppressWarnings("NullAway.Init")
public final class SweepsCommand {
  private static final String ID_HELP = "As 'sweep --detach' and 'sweeps list' print it.";

  @Spec private CommandSpec spec;

  @Command(description = "List the sweeps, newest first.")
  void list(
      @Option(names = "--json", description = "Print a JSON array.") boolean json,
      @Mixin ServerOptions server) {
    try (BiflowClient client = server.connectBriefly()) {
      List<SweepInfo> sweeps = client.list();
      out().print(json ? JsonOutput.array(sweeps, SweepsCommand::writeJson) : table(sweeps));
    }
  }

  @Command(description = "Follow a sweep to its end and write its files.")
  int watch(
      @Parameters(paramLabel = "ID", description = ID_HELP) String id,
      @Mixin OutputOptions output,
      @Mixin ServerOptions server)
      throws IOException {
    OutputOptions.Choice choice = output.choice();
    ProgressDisplay progress = ProgressDisplay.on(err(), choice.quiet());
    try (BiflowClient client = server.connect(progress::warn)) {
      SweepInfo sweep = client.get(id);
      try (OutputDirectory directory = OutputDirectory.claim(choice.directory())) {
        Network network = client.network(sweep.networkId());
        return new SweepFollower(choice, progress, out())
            .follow(client, sweep, network, directory, SweepFollower.onServer(server, sweep.id()));
      }
    }
  }

  @Command(description = "End a sweep, keeping its best results so far.")
  void cancel(
      @Parameters(paramLabel = "ID", description = ID_HELP) String id,
      @Mixin ServerOptions server) {
    try (BiflowClient client = server.connectBriefly()) {
      SweepInfo sweep = client.cancel(id);
      err().printf("Sweep %s is %s, after %s trials.%n", id, sweep.state().label(), trials(sweep));
    }
  }

  @Command(description = "Remove a sweep and its results from the server.")
  void delete(
      @Parameters(paramLabel = "ID", description = ID_HELP) String id,
      @Mixin ServerOptions server) {
    try (BiflowClient client = server.connectBriefly()) {
      client.delete(id);
      err().println("Sweep " + id + " is deleted.");
    }
  }

  private static String table(List<SweepInfo> sweeps) {
    return TerminalText.table(
        List.of("id", "state", "trials", "searched", "created", "network"),
        sweeps.stream()
            .map(
                sweep ->
                    List.of(
                        sweep.id(),
                        sweep.state().label(),
                        trials(sweep),
                        Durations.format(sweep.searchSeconds()),
                        sweep.createTime().truncatedTo(ChronoUnit.SECONDS).toString(),
                        sweep.source()))
            .toList());
  }

  private static void writeJson(SweepInfo sweep, JsonGenerator json) throws IOException {
    json.writeStringField("id", sweep.id());
    json.writeStringField("state", sweep.state().label());
    json.writeBooleanField("complete", sweep.complete());
    json.writeStringField("message", sweep.message());
    json.writeStringField("source", sweep.source());
    json.writeStringField("network_id", sweep.networkId());
    json.writeNumberField("trials_done", sweep.trialsDone());
    json.writeNumberField("trials_total", sweep.trialsTotal());
    json.writeNumberField("search_seconds", sweep.searchSeconds());
    json.writeStringField("create_time", sweep.createTime().toString());
    json.writeStringField("end_time", sweep.endTime().map(Instant::toString).orElse(null));
    JsonOutput.writeSettings(sweep.settings(), json);
  }

  private static String trials(SweepInfo sweep) {
    return sweep.trialsDone() + "/" + sweep.trialsTotal();
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
