package biflow.benchmark;

import biflow.formats.NetworkFiles;
import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.NodeTypeMemory;
import biflow.search.Optimizer;
import biflow.search.SearchSpace;
import biflow.search.SearchSpec;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Times single trials in a JVM of their own, counting the CPU time of the whole process: compiler
 * and collector too. Prints a line for each grid point: seconds a trial, then each code length.
 */
public final class TrialTimer {
  static final List<GridPoint> GRID =
      SweepSettings.defaults()
          .withMemories(Stream.of(0.0, 0.5, 1.0).map(NodeTypeMemory::ofInformation).toList())
          .grid();

  // The compiler alone takes about seven.
  private static final double WARM_UP_SECONDS = 15;

  private TrialTimer() {}

  static Usage run(Path network, int trials) throws IOException, InterruptedException {
    return Usage.of(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "@" + Workbench.ROOT.resolve("src/packaging/jvm.options"),
            "-XX:+UseParallelGC",
            "-cp",
            System.getProperty("java.class.path"),
            TrialTimer.class.getName(),
            network,
            trials));
  }

  public static void main(String[] args) {
    Optimizer optimizer =
        new Optimizer(SearchSpace.of(NetworkFiles.read(Path.of(args[0])).network()));
    int trials = Integer.parseInt(args[1]);
    double warm = cpuSeconds() + WARM_UP_SECONDS;
    for (int trial = 0; cpuSeconds() < warm; trial++) {
      GridPoint point = GRID.get(trial % GRID.size());
      optimizer.trial(new SearchSpec(point.objective(), point.mode(), 0), trial, () -> false);
    }
    for (GridPoint point : GRID) {
      StringBuilder lengths = new StringBuilder();
      double start = cpuSeconds();
      for (int trial = 0; trial < trials; trial++) {
        var outcome =
            optimizer.trial(new SearchSpec(point.objective(), point.mode(), 1), trial, () -> false);
        lengths.append(' ').append(outcome.codelength());
      }
      System.out.println((cpuSeconds() - start) / trials + lengths.toString());
    }
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
