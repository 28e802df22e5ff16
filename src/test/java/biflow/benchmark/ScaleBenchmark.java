package biflow.benchmark;

import biflow.testing.BiflowProcess;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The largest preset and a tenth of it, at I = 0, 0.5 and 1 in both modes, with two workers in a 2
 * GiB heap. With the argument {@code server}, the full size runs on a server that is asked for its
 * sweeps meanwhile.
 */
public final class ScaleBenchmark {
  private static final String HEAP = "-Xmx2g";

  private ScaleBenchmark() {}

  public static void main(String[] args) throws Exception {
    try (Workbench bench = new Workbench()) {
      if (List.of(args).contains("server")) {
        onServer(bench, bench.prepare("largest:1"));
      } else {
        for (String source : List.of("largest:0.1", "largest:1")) {
          Workbench.Subject subject = bench.prepare(source);
          report(subject, sweep(bench, subject, "--workers", 2));
        }
      }
    }
  }

  private static Workbench.Sweep sweep(
      Workbench bench, Workbench.Subject subject, String option, Object value)
      throws IOException, InterruptedException {
    return bench.sweep(subject, HEAP, "--information", "0,0.5,1", "--trials", 1, option, value);
  }

  private static void report(Workbench.Subject subject, Workbench.Sweep sweep) {
    Usage usage = sweep.usage();
    System.out.printf(
        Locale.ROOT,
        "%,d links: %.1f s, %.1f s of it search (%.1f us a link); peak %.0f MB (%.0f bytes a"
            + " link)%n",
        subject.links(),
        usage.seconds(),
        sweep.searchSeconds(),
        sweep.searchSeconds() / subject.links() * 1e6,
        usage.peakMegabytes(),
        usage.peakMegabytes() * (1 << 20) / subject.links());
  }

  private static void onServer(Workbench bench, Workbench.Subject subject)
      throws IOException, InterruptedException, ExecutionException {
    int port = BiflowProcess.freePort();
    String address = "127.0.0.1:" + port;
    String data = bench.output().resolveSibling("data").toString();
    ProcessBuilder serve =
        new ProcessBuilder(
            Workbench.BIFLOW.toString(), "serve", "--port=" + port, "--workers=2", "--data", data);
    serve.environment().put("JAVA_OPTS", HEAP);
    try (BiflowProcess server = BiflowProcess.launch(serve)) {
      server.awaitOutput(address);
      var sweep = new FutureTask<>(() -> sweep(bench, subject, "--server", address));
      new Thread(sweep).start();
      DoubleSummaryStatistics answers = new DoubleSummaryStatistics();
      while (!finishesSoon(sweep)) {
        answers.accept(
            Usage.of(List.of(Workbench.BIFLOW, "sweeps", "list", "--server", address)).seconds());
      }
      System.out.printf(
          Locale.ROOT,
          "%.1f s of search; %d calls of sweeps list answered, the slowest in %.1f s with its"
              + " JVM%n",
          sweep.get().searchSeconds(),
          answers.getCount(),
          answers.getMax());
    }
  }

  private static boolean finishesSoon(FutureTask<?> task)
      throws InterruptedException, ExecutionException {
    try {
      task.get(15, TimeUnit.SECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    }
  }
}
