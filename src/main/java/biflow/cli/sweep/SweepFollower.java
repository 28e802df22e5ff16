package biflow.cli.sweep;

import biflow.FailureException;
import biflow.cli.common.ExitStatus;
import biflow.cli.common.ServerOptions;
import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.landscape.Landscape;
import biflow.landscape.SweepState;
import biflow.network.Network;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;

/** Takes a started sweep, wherever it runs, to its end or to Ctrl-C, and writes what it found. */
record SweepFollower(OutputOptions.Choice choice, ProgressDisplay progress, PrintWriter out) {

  /** What differs between a sweep in this process and one on a server. */
  interface Host {
    /** Hears that the user has stopped waiting, and says how to go on later. */
    String leave();

    /** Hears that the sweep has ended and its files are safe. */
    default void release() {}
  }

  /** The host for a sweep that goes on without this process. */
  static Host onServer(ServerOptions server, String id) {
    return () ->
        "The sweep goes on. Follow it with 'biflow sweeps watch %1$s %2$s', or end it with 'biflow sweeps cancel %1$s %2$s'."
            .formatted(id, server.asTyped());
  }

  /** Returns the exit status. */
  int follow(
      BiflowClient client, SweepInfo sweep, Network network, OutputDirectory directory, Host host)
      throws IOException {
    choice.requireFitFor(sweep.settings());
    try (Interruption interruption = new Interruption()) {
      Optional<SweepInfo> end;
      try {
        end = interruption.await(() -> client.watch(sweep.id(), progress));
      } finally {
        progress.erase();
      }
      if (end.isEmpty()) {
        progress.warn("Interrupted: saving the best so far. Ctrl-C again quits at once.");
        Landscape soFar = client.landscape(sweep.id(), network);
        String advice = host.leave();
        save(soFar, sweep, directory);
        progress.warn(advice);
        return ExitStatus.FAILED;
      }
      SweepState state = end.get().state();
      Landscape landscape = client.landscape(sweep.id(), network);
      if (state != SweepState.FAILED || !landscape.points().isEmpty()) {
        save(landscape, sweep, directory);
      }
      host.release();
      return exitStatus(end.get(), landscape);
    }
  }

  private void save(Landscape landscape, SweepInfo sweep, OutputDirectory directory)
      throws IOException {
    SweepFiles files = new SweepFiles(landscape, sweep);
    files.writeTo(directory, choice);
    if (!choice.quiet()) {
      files.summary().print(out, directory.path());
    }
  }

  private int exitStatus(SweepInfo end, Landscape landscape) {
    switch (end.state()) {
      case FAILED -> throw new FailureException("the sweep failed: " + end.message());
      case CANCELLED ->
          throw new FailureException("the sweep was cancelled; its files hold the best until then");
      case TIMED_OUT ->
          progress.warn(
              "The time limit ended the sweep after %s of %s trials and %s of %s refinements.%s"
                  .formatted(
                      end.trialsDone(),
                      end.trialsTotal(),
                      end.refinementsDone(),
                      end.refinementsTotal(),
                      end.settings().assessment() && landscape.assessment().isEmpty()
                          ? " It left no room for the assessment; give it longer for a verdict."
                          : ""));
      default -> {}
    }
    return ExitStatus.DONE;
  }
}
