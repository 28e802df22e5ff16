package biflow.benchmark;

import biflow.landscape.Landscape;
import biflow.landscape.Landscapes;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Partition;
import biflow.network.Network;
import biflow.report.Report;
import biflow.report.ReportFile;
import biflow.report.Reports;
import biflow.testing.PlantedNetwork;
import biflow.testing.PlantedNetwork.Shape;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Times the report of a 42-point sweep on planted networks of growing size. Every partition
 * differs, which is the costliest case. The optional argument is a directory to keep the reports
 * in.
 */
public final class ReportBenchmark {
  private static final Shape[] SHAPES = {
    new Shape(90, 130, 350, 3, 2, 0.2, false),
    new Shape(45_000, 55_000, 300_000, 12, 4, 0.3, true),
    Shape.LARGEST
  };
  private static final int MOVED_ONE_IN = 20;

  private ReportBenchmark() {}

  public static void main(String[] args) throws IOException {
    System.out.printf(
        "%10s %10s %8s %9s %8s %8s%n",
        "nodes", "links", "modules", "ranges s", "files s", "page MB");
    for (Shape shape : SHAPES) {
      PlantedNetwork planted = PlantedNetwork.generate(shape, 1);
      Network network = planted.network();
      SplittableRandom random = new SplittableRandom(1);
      Landscape landscape =
          Landscapes.of(network, SweepSettings.defaults(), point -> disturbed(planted, random));
      Path directory =
          args.length == 0
              ? Files.createTempDirectory("biflow-report")
              : Files.createDirectories(Path.of(args[0], network.nodeCount() + "-nodes"));
      long start = System.nanoTime();
      Report report = Report.of(landscape, Reports.describe(landscape));
      long ranged = System.nanoTime();
      for (ReportFile file : report.files()) {
        try (OutputStream out = Files.newOutputStream(directory.resolve(file.name()))) {
          file.content().writeTo(out);
        }
      }
      System.out.printf(
          "%,10d %,10d %,8d %9.2f %8.2f %8.2f%n",
          network.nodeCount(),
          network.linkCount(),
          planted.planted().moduleCount() - 1,
          (ranged - start) / 1e9,
          (System.nanoTime() - ranged) / 1e9,
          Files.size(directory.resolve(Report.PAGE)) / 1e6);
      if (args.length == 0) {
        for (ReportFile file : report.files()) {
          Files.delete(directory.resolve(file.name()));
        }
        Files.delete(directory);
      }
    }
  }

  // Some nodes join the module of a node a little further on.
  private static Partition disturbed(PlantedNetwork planted, SplittableRandom random) {
    Partition tree = planted.planted();
    int[] modules = new int[tree.nodeCount()];
    int reach = 10 * tree.nodeCount() / tree.moduleCount();
    Arrays.setAll(
        modules,
        node ->
            tree.moduleOf(
                random.nextInt(MOVED_ONE_IN) > 0
                    ? node
                    : (node + random.nextInt(reach)) % modules.length));
    return Partition.of(planted.network(), modules, tree.parentOfModules());
  }
}
