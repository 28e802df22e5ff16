package biflow.cli.sweep;

import biflow.BadInputException;
import biflow.cli.common.NetworkOptions;
import biflow.cli.common.TerminalText;
import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.landscape.SweepSettings;
import biflow.server.LocalService;
import java.io.IOException;
import java.nio.file.Path;

/** A sweep on a service inside this process, which keeps a checkpoint in the output directory. */
record LocalSweep(int workers, NetworkOptions input, SearchOptions search, SweepFollower follower) {
  static final String CHECKPOINT = ".biflow-resume";

  /** Starts from nothing and returns the exit status. */
  int run() throws IOException {
    if (LocalService.canResume(checkpoint())) {
      // Starting a service discards the checkpoint, which a mistyped command must not do.
      SweepInput read = read();
      try (OutputDirectory directory = claim();
          LocalService service = LocalService.start(workers, checkpoint())) {
        follower.progress().note("Starting over; --resume would have gone on with the last sweep.");
        return start(service, read, directory);
      }
    }
    // The service boots on another thread while the file is read.
    try (LocalService service = LocalService.start(workers, checkpoint())) {
      SweepInput read = read();
      try (OutputDirectory directory = claim()) {
        return start(service, read, directory);
      }
    }
  }

  /** Goes on from the checkpoint, or starts from nothing if there is none. */
  int resume() throws IOException {
    if (!LocalService.canResume(checkpoint())) {
      follower
          .progress()
          .warn("Nothing to resume in " + directory() + "; starting from the beginning.");
      return run();
    }
    SweepInput read = read();
    try (OutputDirectory directory = claim();
        LocalService service = LocalService.resume(workers, checkpoint());
        BiflowClient client = BiflowClient.over(service.channel())) {
      SweepInfo sweep = client.list().get(0);
      if (!sweep.networkId().equals(read.network().digest())) {
        throw mismatch("is of another network, read from " + TerminalText.harmless(sweep.source()));
      }
      if (!search.applyTo(sweep.settings()).equals(sweep.settings())) {
        throw mismatch("has other settings, which it takes by itself if you give none");
      }
      follower
          .progress()
          .note("Resuming after " + sweep.trialsDone() + " of " + sweep.trialsTotal() + " trials.");
      return follower.follow(client, sweep, read.network(), directory, host(service));
    }
  }

  private int start(LocalService service, SweepInput read, OutputDirectory directory)
      throws IOException {
    try (BiflowClient client = BiflowClient.over(service.channel())) {
      service.share(read.network());
      SweepInfo sweep = read.start(client, search.applyTo(SweepSettings.defaults()));
      follower.progress().warnIfLong(sweep.settings(), read.network(), workers);
      return follower.follow(client, sweep, read.network(), directory, host(service));
    }
  }

  private static SweepFollower.Host host(LocalService service) {
    return new SweepFollower.Host() {
      @Override
      public String leave() {
        service.close();
        return "To go on from here, run the same command with --resume.";
      }

      @Override
      public void release() {
        service.discardCheckpoint();
      }
    };
  }

  private BadInputException mismatch(String difference) {
    return new BadInputException(
        "the interrupted sweep in %s %s; repeat its command, or leave out --resume to start over"
            .formatted(directory(), difference));
  }

  private SweepInput read() {
    return SweepInput.read(input, follower.choice().quiet());
  }

  private OutputDirectory claim() throws IOException {
    return OutputDirectory.claim(directory());
  }

  private Path directory() {
    return follower.choice().directory();
  }

  private Path checkpoint() {
    return directory().resolve(CHECKPOINT);
  }
}
