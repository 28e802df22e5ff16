package biflow.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;

/** What one command cost, by GNU time, and what it printed. */
record Usage(double seconds, double cpuSeconds, double peakMegabytes, String output) {
  private static final Path TIME = Path.of("/usr/bin/time");

  static Usage of(List<?> command) throws IOException, InterruptedException {
    if (!Files.isExecutable(TIME)) {
      throw new IOException(
          "the benchmark needs GNU time at " + TIME + "; install the package time");
    }
    Path figures = Files.createTempFile("biflow", ".time");
    try {
      List<String> words = new ArrayList<>(List.of(TIME.toString(), "-f", "%e %U %S %M", "-o"));
      words.add(figures.toString());
      command.forEach(word -> words.add(word.toString()));
      ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
      builder.environment().put("OMP_NUM_THREADS", "1");
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(command + " failed:\n" + output);
      }
      Scanner numbers = new Scanner(Files.readString(figures)).useLocale(Locale.ROOT);
      return new Usage(
          numbers.nextDouble(),
          numbers.nextDouble() + numbers.nextDouble(),
          numbers.nextDouble() / 1024,
          output);
    } finally {
      Files.delete(figures);
    }
  }
}
