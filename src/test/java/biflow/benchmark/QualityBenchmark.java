package biflow.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Holds sweeps at I = 0, 0.5 and 1 against every figure in {@code ../shared/networks}, and exits
 * with status 1 if one is missed. Networks of 50,000 links and more get 4 trials, the others 100.
 */
public final class QualityBenchmark {
  private QualityBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<NamedCsvRecord> figures = read(Workbench.SHARED.resolve("reference.csv"));
    long missed = 0;
    System.out.println(
        "network              mode           I   biflow  paper reference best_known |"
            + " mean of trials, reference's");
    try (Workbench bench = new Workbench()) {
      for (String source : args.length > 0 ? List.of(args) : Workbench.defaultNetworks()) {
        Workbench.Subject subject = bench.prepare(source);
        int trials = subject.links() < 50_000 ? 100 : 4;
        bench.sweep(subject, "", "--information", "0,0.5,1", "--trials", trials);
        List<NamedCsvRecord> rows = read(bench.output().resolve("landscape.csv"));
        List<NamedCsvRecord> spreads = read(bench.output().resolve("trust.csv"));
        for (NamedCsvRecord figure : figures) {
          if (figure.getField("network").equals(subject.name())) {
            boolean met =
                check(figure, find(rows, figure, "codelength"), find(spreads, figure, "mean"));
            missed += met ? 0 : 1;
          }
        }
      }
    }
    System.out.println(missed + " rows missed");
    System.exit(missed == 0 ? 0 : 1);
  }

  private static boolean check(NamedCsvRecord figure, double best, double mean) {
    boolean met =
        meets(mean, figure.getField("reference_mean"))
            && Stream.of("paper", "reference_best", "best_known")
                .allMatch(column -> meets(best, figure.getField(column)));
    System.out.printf(
        Locale.ROOT,
        "%-20s %-12s %3s %8.5f %6s %9s %10s | %8.5f %8s%s%n",
        figure.getField("network"),
        figure.getField("mode"),
        figure.getField("information"),
        best,
        figure.getField("paper"),
        figure.getField("reference_best"),
        figure.getField("best_known"),
        mean,
        figure.getField("reference_mean"),
        met ? "" : "  MISSED");
    return met;
  }

  private static boolean meets(double value, String figure) {
    if (figure.isEmpty()) {
      return true;
    }
    BigDecimal limit = new BigDecimal(figure);
    return BigDecimal.valueOf(value).setScale(limit.scale(), RoundingMode.HALF_UP).compareTo(limit)
        <= 0;
  }

  private static double find(List<NamedCsvRecord> rows, NamedCsvRecord figure, String column) {
    return rows.stream()
        .filter(row -> row.getField("mode").equals(figure.getField("mode")))
        .filter(row -> number(row, "information") == number(figure, "information"))
        .mapToDouble(row -> number(row, column))
        .findFirst()
        .orElseThrow();
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }

  private static List<NamedCsvRecord> read(Path file) throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().toList();
    }
  }
}
