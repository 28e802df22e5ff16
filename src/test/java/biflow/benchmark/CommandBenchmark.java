package biflow.benchmark;

import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The whole {@code sweep} command on the default grid, JVM start and all files included, with one
 * worker and with two; and the paper's program on the same trials.
 */
public final class CommandBenchmark implements Callable<Integer> {
  @Option(names = "--peer")
  private Path binary;

  @Option(names = "--trials")
  private int trials = 100;

  @Option(names = "--control", description = "Also shows what the machine's second core is worth.")
  private boolean control;

  @Parameters(arity = "1..*")
  private List<String> networks;

  public static void main(String[] args) {
    System.exit(new CommandLine(new CommandBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    try (Workbench bench = new Workbench()) {
      for (String source : networks) {
        Workbench.Subject subject = bench.prepare(source);
        Workbench.Sweep one = sweep(bench, subject, 1);
        Workbench.Sweep two = sweep(bench, subject, 2);
        System.out.printf(
            Locale.ROOT,
            "%s: two workers search %.2f times as fast as one%n",
            subject.name(),
            one.searchSeconds() / two.searchSeconds());
        if (control) {
          System.out.printf(
              Locale.ROOT,
              "%s: two separate commands search %.2f times as fast as one%n",
              subject.name(),
              2 * one.searchSeconds() / sideBySideSeconds(bench, subject));
        }
        if (binary != null) {
          double seconds = peerSeconds(subject);
          System.out.printf(
              Locale.ROOT,
              "%s: the reference takes %.1f s, %.1f times as long as one worker%n",
              subject.name(),
              seconds,
              seconds / one.usage().seconds());
        }
      }
    }
    return 0;
  }

  private Workbench.Sweep sweep(Workbench bench, Workbench.Subject subject, int workers)
      throws IOException, InterruptedException {
    Workbench.Sweep sweep = bench.sweep(subject, "", "--trials", trials, "--workers", workers);
    Usage usage = sweep.usage();
    System.out.printf(
        Locale.ROOT,
        "%s, %d workers: %.1f s, %.1f s of it outside the search; %.1f CPU s; peak %.0f MB%n",
        subject.name(),
        workers,
        usage.seconds(),
        usage.seconds() - sweep.searchSeconds(),
        usage.cpuSeconds(),
        usage.peakMegabytes());
    return sweep;
  }

  private double sideBySideSeconds(Workbench bench, Workbench.Subject subject)
      throws IOException, InterruptedException, ExecutionException {
    try (Workbench second = new Workbench()) {
      var other = new FutureTask<>(() -> sweep(second, subject, 1));
      new Thread(other).start();
      return (sweep(bench, subject, 1).searchSeconds() + other.get().searchSeconds()) / 2;
    }
  }

  private double peerSeconds(Workbench.Subject subject) throws IOException, InterruptedException {
    Peer peer = Peer.at(binary.toAbsolutePath());
    if (peer.kind() != Peer.Kind.REFERENCE) {
      throw new IOException(binary + " has no α; give the paper's program");
    }
    double seconds = 0;
    for (GridPoint point : SweepSettings.defaults().grid()) {
      seconds += peer.search(subject.file(), point, trials).usage().seconds();
    }
    return seconds;
  }
}
