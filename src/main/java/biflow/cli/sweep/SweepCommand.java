package biflow.cli.sweep;

import biflow.BadInputException;
import biflow.cli.common.ExitStatus;
import biflow.cli.common.NetworkOptions;
import biflow.cli.common.ServerOptions;
import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.client.WorkerStatus;
import biflow.landscape.SweepSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code biflow sweep}. */
@Command(
    description = {
      "Searches at each level of node-type information, and writes landscape.csv, the"
          + " partitions and report.html. Ctrl-C keeps the best so far.",
      ""
    },
    footer = {
      "",
      "Examples:",
      "  biflow sweep visits.xlsx --out visits",
      "  biflow sweep ratings.csv --quick --output csv"
    })
@SuppressWarnings("NullAway.Init")
public final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin(name = "Search:")
  private SearchOptions search;

  @Mixin(name = "Results:")
  private OutputOptions output;

  @Mixin(name = "Reading the network:")
  private NetworkOptions input;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Trials to run at once. Default: one for each core.")
  private @Nullable Integer workers;

  @Option(names = "--resume", description = "Go on with the sweep that was interrupted in --out.")
  private boolean resume;

  @Mixin(name = "On a server:")
  private ServerOptions server;

  @Option(names = "--detach", description = "With --server: print the sweep's id and return.")
  private boolean detach;

  @Override
  public Integer call() throws IOException {
    SweepSettings settings = search.applyTo(SweepSettings.defaults());
    OutputOptions.Choice choice = output.choice();
    choice.requireFitFor(settings);
    ProgressDisplay progress = ProgressDisplay.on(spec.commandLine().getErr(), choice.quiet());
    SweepFollower follower = new SweepFollower(choice, progress, spec.commandLine().getOut());
    if (server.isGiven() || detach) {
      return runOnServer(settings, follower);
    }
    int count = workers == null ? Runtime.getRuntime().availableProcessors() : workers;
    if (count < 1) {
      throw new BadInputException("--workers is " + count + "; give 1 or more");
    }
    LocalSweep local = new LocalSweep(count, input, search, follower);
    return resume ? local.resume() : local.run();
  }

  private int runOnServer(SweepSettings settings, SweepFollower follower) throws IOException {
    ProgressDisplay progress = follower.progress();
    if (resume) {
      throw new BadInputException(
          "--resume is for a local sweep; a server goes on by itself, so use 'biflow sweeps"
              + " watch'");
    }
    try (BiflowClient client = server.connect(progress::warn)) {
      if (workers != null) {
        progress.warn("--workers has no effect here: the server uses its own workers.");
      }
      if (detach && output.mentionsFiles()) {
        progress.warn(
            "--detach writes no files: give the options for them to 'biflow sweeps watch'.");
      }
      SweepInput read = SweepInput.read(input, follower.choice().quiet());
      if (detach) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(read.start(client, settings).id());
        return ExitStatus.DONE;
      }
      try (OutputDirectory directory = OutputDirectory.claim(follower.choice().directory())) {
        SweepInfo sweep = read.start(client, settings);
        progress.note("Started sweep " + sweep.id() + " on the server.");
        progress.warnIfLong(
            settings,
            read.network(),
            client.workers().stream().mapToInt(WorkerStatus::workers).sum());
        return follower.follow(
            client, sweep, read.network(), directory, SweepFollower.onServer(server, sweep.id()));
      }
    }
  }
}
