package biflow.benchmark;

import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.client.SweepListener;
import biflow.formats.NetworkFiles;
import biflow.landscape.SweepSettings;
import biflow.landscape.SweepTimes;
import biflow.network.Network;
import biflow.server.LocalService;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * A quick sweep, a default one cut short and a whole default one, beside another release's default
 * sweep. Also how true the estimate of the time left is.
 */
public final class QuickBenchmark implements Callable<Integer> {
  private static final double EARLY_SHARE = 0.1;

  @Option(names = "--peer", description = "Another release's launcher. Default: this checkout's.")
  private Path peer = Workbench.BIFLOW;

  @Option(
      names = "--peer-results",
      description = "The peer's output directory for the one network, in place of a run.")
  private Path peerResults;

  @Option(names = "--only", split = ",", description = "Of quick, fifth, default and time-left.")
  private List<String> parts = List.of("quick", "fifth", "default", "time-left");

  @Parameters(arity = "1..*")
  private List<String> networks;

  private record Result(double searchSeconds, double assessmentSeconds, List<Double> codelengths) {
    static Result in(Path directory) throws IOException {
      var run = new ObjectMapper().readTree(directory.resolve("run.json").toFile());
      try (var rows = CsvReader.builder().ofNamedCsvRecord(directory.resolve("landscape.csv"))) {
        return new Result(
            run.get("search_seconds").asDouble(),
            run.path("assessment_seconds").asDouble(),
            rows.stream().map(row -> Double.valueOf(row.getField("codelength"))).toList());
      }
    }
  }

  public static void main(String[] args) {
    System.exit(new CommandLine(new QuickBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Workbench bench = new Workbench()) {
      for (String source : networks) {
        Workbench.Subject subject = bench.prepare(source);
        Result base = peerResults == null ? runPeer(bench, subject) : Result.in(peerResults);
        String fifth = String.format(Locale.ROOT, "%.1fs", base.searchSeconds() / 5);
        compare("quick", bench, subject, base, "--quick");
        compare("fifth", bench, subject, base, "--time-limit", fifth);
        compare("default", bench, subject, base);
        if (parts.contains("time-left")) {
          checkTimeLeft(subject);
        }
      }
    }
    return 0;
  }

  private Result runPeer(Workbench bench, Workbench.Subject subject)
      throws IOException, InterruptedException {
    Usage usage =
        Usage.of(List.of(peer, "sweep", subject.file(), "--out", bench.output(), "--quiet"));
    Result base = Result.in(bench.output());
    System.out.printf(
        Locale.ROOT,
        "%s, the peer: search %.1f s; %.1f CPU s; peak %.0f MB%n",
        subject.name(),
        base.searchSeconds(),
        usage.cpuSeconds(),
        usage.peakMegabytes());
    return base;
  }

  private void compare(
      String part, Workbench bench, Workbench.Subject subject, Result base, Object... options)
      throws IOException, InterruptedException {
    if (!parts.contains(part)) {
      return;
    }
    Usage usage = bench.sweep(subject, "", options).usage();
    Result result = Result.in(bench.output());
    DoubleSummaryStatistics excess =
        IntStream.range(0, base.codelengths().size())
            .mapToDouble(index -> result.codelengths().get(index) - base.codelengths().get(index))
            .summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "%s, %s: search %.1f s, %.1f times as fast; assessment %.1f s; %+.4f bits in the mean and"
            + " %+.4f at most; %.1f CPU s; peak %.0f MB%n",
        subject.name(),
        part,
        result.searchSeconds(),
        base.searchSeconds() / result.searchSeconds(),
        result.assessmentSeconds(),
        excess.getAverage(),
        excess.getMax(),
        usage.cpuSeconds(),
        usage.peakMegabytes());
  }

  /** Leaves out the last second too, where a display's rounding is larger than any error. */
  private static void checkTimeLeft(Workbench.Subject subject) throws InterruptedException {
    Network network = NetworkFiles.read(subject.file()).network();
    for (boolean quick : new boolean[] {true, false}) {
      List<SweepTimes> seen = new ArrayList<>();
      SweepListener listener =
          new SweepListener() {
            @Override
            public void onProgress(SweepInfo sweep) {
              seen.add(sweep.times());
            }
          };
      try (LocalService service = LocalService.start(Runtime.getRuntime().availableProcessors());
          BiflowClient client = BiflowClient.over(service.channel())) {
        String id = client.start(network, SweepSettings.defaults().withQuick(quick), Map.of()).id();
        double end = client.watch(id, listener).times().elapsed();
        DoubleSummaryStatistics ratios =
            seen.stream()
                .filter(times -> times.elapsed() > EARLY_SHARE * end && times.elapsed() < end - 1)
                .mapToDouble(times -> times.left().orElse(0) / (end - times.elapsed()))
                .summaryStatistics();
        System.out.printf(
            Locale.ROOT,
            "%s, %s: the time left was %.2f to %.2f times the truth, over %.1f s%n",
            subject.name(),
            quick ? "quick" : "default",
            ratios.getMin(),
            ratios.getMax(),
            end);
      }
    }
  }
}
