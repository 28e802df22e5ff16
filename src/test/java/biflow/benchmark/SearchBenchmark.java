package biflow.benchmark;

import biflow.landscape.GridPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Single trials of biflow and of each peer, at I = 0, 0.5 and 1 in both modes. */
public final class SearchBenchmark implements Callable<Integer> {
  @Option(names = "--peer")
  private List<Path> binaries = new ArrayList<>();

  @Option(names = "--effort", description = "Multiplies the numbers of trials.")
  private int effort = 1;

  @Parameters private List<String> networks = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new SearchBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Peer> peers = new ArrayList<>();
    for (Path binary : binaries) {
      peers.add(Peer.at(binary.toAbsolutePath()));
    }
    System.out.println(
        "network              mode           I program   trials     best     mean  s a trial"
            + "  peak MB  slower  s for biflow to reach best");
    try (Workbench bench = new Workbench()) {
      for (String source : networks.isEmpty() ? Workbench.defaultNetworks() : networks) {
        compare(bench.prepare(source), peers);
      }
    }
    return 0;
  }

  private void compare(Workbench.Subject subject, List<Peer> peers)
      throws IOException, InterruptedException {
    int trials = effort * Math.max(4, Math.min(1000, 1_000_000 / subject.links()));
    Usage own = TrialTimer.run(subject.file(), trials);
    List<String> lines = own.output().lines().toList();
    double[] reading = new double[peers.size()];
    for (int peer = 0; peer < reading.length; peer++) {
      reading[peer] = peers.get(peer).readingSeconds(subject.file());
    }
    for (int index = 0; index < TrialTimer.GRID.size(); index++) {
      GridPoint point = TrialTimer.GRID.get(index);
      double[] numbers =
          Arrays.stream(lines.get(index).split(" ")).mapToDouble(Double::parseDouble).toArray();
      double seconds = numbers[0];
      double[] lengths = Arrays.copyOfRange(numbers, 1, numbers.length);
      var spread = Arrays.stream(lengths).summaryStatistics();
      var ours = new Peer.Result(spread.getMin(), spread.getAverage(), trials, own);
      System.out.println(row(subject, point, "biflow", ours, seconds));
      for (int peer = 0; peer < reading.length; peer++) {
        if (peers.get(peer).canRun(point)) {
          challenge(subject, point, peers.get(peer), reading[peer], seconds, lengths);
        }
      }
    }
  }

  private void challenge(
      Workbench.Subject subject,
      GridPoint point,
      Peer peer,
      double readingSeconds,
      double ownSeconds,
      double[] ownLengths)
      throws IOException, InterruptedException {
    int links = peer.kind() == Peer.Kind.COLUMNAR ? 900_000 : 50_000;
    int trials = effort * Math.max(1, Math.min(200, links / subject.links()));
    Peer.Result result = peer.search(subject.file(), point, trials);
    double seconds = (result.usage().cpuSeconds() - readingSeconds) / trials;
    // Peers print ten digits.
    String reached =
        IntStream.range(0, ownLengths.length)
            .filter(trial -> ownLengths[trial] <= result.best() + 1e-8)
            .mapToObj(trial -> String.format(Locale.ROOT, "%.4f", (trial + 1) * ownSeconds))
            .findFirst()
            .orElse("not in " + ownLengths.length + " trials");
    String name = peer.kind().name().toLowerCase(Locale.ROOT);
    System.out.printf(
        Locale.ROOT,
        "%s %6.1fx  %s%n",
        row(subject, point, name, result, seconds),
        seconds / ownSeconds,
        reached);
  }

  private static String row(
      Workbench.Subject subject,
      GridPoint point,
      String program,
      Peer.Result result,
      double seconds) {
    return String.format(
        Locale.ROOT,
        "%-20s %-12s %3.1f %-9s %6d %8.5f %8.5f %10.5f %8.0f",
        subject.name(),
        point.mode().label(),
        point.memory().information(),
        program,
        result.trials(),
        result.best(),
        result.mean(),
        seconds,
        result.usage().peakMegabytes());
  }
}
