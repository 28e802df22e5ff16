package biflow.benchmark;

import biflow.testing.BiflowProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The wall time of whole commands that do next to nothing, with and without the class data. */
public final class StartupBenchmark {
  private static final int RUNS = 5;
  private static final String EXAMPLE = "examples/debian-libraries.csv";

  private StartupBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path out = Files.createDirectories(Path.of("target", "startup-benchmark"));
    seconds("--version", true);
    System.out.println("seconds with the archive, without it, ratio, command");
    for (String command :
        List.of(
            "--version",
            "inspect " + EXAMPLE,
            "sweep " + EXAMPLE + " --information 0 -2 -N 1 --out " + out)) {
      double[] with = new double[RUNS];
      double[] without = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        with[run] = seconds(command, true);
        without[run] = seconds(command, false);
      }
      System.out.printf(
          Locale.ROOT,
          "%.2f  %.2f  %.2f  %s%n",
          median(with),
          median(without),
          median(with) / median(without),
          command);
    }
  }

  private static double seconds(String arguments, boolean archive) {
    List<String> words = new ArrayList<>(List.of("scripts/biflow"));
    words.addAll(List.of(arguments.split(" ")));
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().put("BIFLOW_NO_CACHE", archive ? "" : "1");
    try (BiflowProcess process = BiflowProcess.launch(command)) {
      long start = System.nanoTime();
      process.awaitExit().requireSuccess();
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
