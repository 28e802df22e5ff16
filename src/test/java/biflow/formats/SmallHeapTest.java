package biflow.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files past a limit are refused by a JVM that has no room for what they claim. */
class SmallHeapTest {
  private static final String DEEP = "nested deeper than the limit";
  private static final String LONG = "longer than the limit";
  private static final String CELLS = "limit of 20,000,000 cells";
  private static final String UNPACKED = "limit of 256 MiB";
  private static final String MEMORY = "half of Java's memory limit";

  private record Case(ByteBuffer file, String refusal) {
    Case(byte[] file, String refusal) {
      this(ByteBuffer.wrap(file), refusal);
    }
  }

  @Test
  void eachLimitIsMetBeforeTheHeapIs(@TempDir Path directory) throws Exception {
    List<Case> cases = cases();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Refusals.class.getName()));
    for (Case each : cases) {
      command.add(
          Files.write(directory.resolve("file" + command.size()), each.file().array()).toString());
    }
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    assertThat(process.inputReader().lines().toList())
        .zipSatisfy(cases, (message, each) -> assertThat(message).contains(each.refusal()));
    assertThat(process.waitFor()).isZero();
  }

  private static List<Case> cases() throws IOException {
    return List.of(
        new Case(text("graph [ " + "a [ ".repeat(100_000)), DEEP),
        new Case(endless("graph [ node [ id 1 type 0 label \"", "\" ] ]"), LONG),
        new Case(text("<gexf>" + "<a>".repeat(100_000)), DEEP),
        new Case(endless("<gexf><graph><node label='", "'/>"), LONG),
        new Case(text("{\"a\": " + "[".repeat(100_000)), DEEP),
        new Case(endless("{\"incidences\": [{\"edge\": \"", "\"}]}"), LONG),
        new Case(endless("{\"matrix_type\": \"", "\"}"), LONG),
        new Case(Saving.ods("<a>".repeat(100_000)), DEEP),
        new Case(sheet(1 << 20, 1 << 14, "1"), CELLS),
        new Case(sheet(1 << 20, 2, "a".repeat(1_000)), UNPACKED),
        new Case(sheet(1, 1 << 20, "1"), "wider than the limit"),
        new Case(sheet(1, 1 << 13, "a".repeat(20_000)), MEMORY),
        new Case(written("endless.parquet"), CELLS),
        new Case(parquet("\u001c".repeat(100_000)), "nested deeper than 32"),
        new Case(written("endless.rds"), CELLS),
        // Vectors of doubles (type 14), of strings (16) and lists (19) with these lengths.
        new Case(rds(1, 14, 2_000_000_000), UNPACKED),
        new Case(rds(1, 14, 30_000_000), MEMORY),
        new Case(rds(1, 16, 30_000_000), MEMORY),
        new Case(rds(100_000, 19, 1), DEEP),
        new Case(written("several.rda"), MEMORY));
  }

  private static byte[] text(String text) {
    return text.getBytes(UTF_8);
  }

  private static byte[] written(String name) throws IOException {
    return Files.readAllBytes(WrittenFilesTest.WRITTEN.resolve("other").resolve(name));
  }

  // A value larger than the heap.
  private static byte[] endless(String before, String after) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(Saving.gzip(text(before)));
    file.write(LimitsTest.repeated("a".repeat(1 << 20), 65));
    file.write(Saving.gzip(text(after)));
    return file.toByteArray();
  }

  private static byte[] sheet(int rows, int columns, String cell) throws IOException {
    return Saving.ods(
        "<table><table-row number-rows-repeated='%s'><table-cell number-columns-repeated='%s'><p>%s</p></table-cell></table-row></table>"
            .formatted(rows, columns, cell));
  }

  private static byte[] parquet(String footer) {
    return ByteBuffer.allocate(footer.length() + 13)
        .put(text("PAR1\u0015"))
        .put(footer.getBytes(ISO_8859_1))
        .putInt(Integer.reverseBytes(footer.length()))
        .put(text("PAR1"))
        .array();
  }

  private static byte[] rds(int times, int type, int length) {
    ByteBuffer file = ByteBuffer.allocate(14 + 8 * times).put(text("X\n")).putInt(2).putLong(0);
    while (file.hasRemaining()) {
      file.putInt(type).putInt(length);
    }
    return file.array();
  }

  /** Prints why each file is refused. */
  public static final class Refusals {
    private Refusals() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(NetworkFiles.read(Path.of(file)).description());
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
