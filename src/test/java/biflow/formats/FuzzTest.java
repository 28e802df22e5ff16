package biflow.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import biflow.formats.Saving.Page;
import biflow.formats.writers.PartitionFormat;
import biflow.formats.writers.PartitionWriter;
import biflow.network.Network;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged files end in a network or an input error. {@code -Dfuzz=100} runs 100 times as many. */
class FuzzTest {
  private interface Reading {
    void of(byte[] bytes) throws IOException;
  }

  private static final int EFFORT = Integer.getInteger("fuzz", 1);
  private static final List<String> SCRAPS =
      List.of(
          "\"",
          "\n",
          "\r",
          ",",
          ";",
          "\t",
          " ",
          "#",
          "%",
          "*",
          ":",
          "-",
          "0",
          "1",
          "-1",
          "1e999",
          "NaN",
          "4294967296",
          "99999999999999999999",
          "\0",
          "\u00ff",
          "\u00c3",
          "\\",
          "{}",
          "<",
          ">",
          "&",
          "=",
          "Total",
          "*Edges\n",
          "*Matrix\n",
          "x",
          ",,",
          "\n\n",
          "[",
          "}",
          "!");
  private static final List<ReadOptions> OPTIONS =
      List.of(
          Networks.DEFAULTS.withFormat(NetworkFormat.MATRIX),
          Networks.DEFAULTS.withFormat(NetworkFormat.LINKS),
          Networks.DEFAULTS.withLeft("2"),
          Networks.DEFAULTS.withFormat(NetworkFormat.MATRIX).withLeft("2"),
          Networks.DEFAULTS.withHeader(true),
          Networks.DEFAULTS.withSplit(";").withSkipIncomplete(true),
          Networks.DEFAULTS.withOneIdSpace(true),
          Networks.DEFAULTS.withIgnoredColumns(List.of("2")),
          Networks.DEFAULTS.withGroupNames(true),
          Networks.DEFAULTS.withHeader(false).withWeight("none"),
          Networks.DEFAULTS.withSkippedLines(1).withDelimiter(" "),
          Networks.DEFAULTS.withSheet("1").withUnweighted(true).withLargestComponent(true));

  private final Random random = new Random(1);
  private int read;
  private int refused;

  @ParameterizedTest
  @ValueSource(
      strings = {"link-lists.cases", "matrices.cases", "groups.cases", "graph-formats.cases"})
  void textFiles(String cases) throws IOException {
    for (String block : CasesTest.blocks(cases)) {
      byte[] file = CasesTest.fileOf(block).getBytes(UTF_8);
      fuzz(file, 8, bytes -> Networks.read(bytes, Networks.DEFAULTS).description());
      fuzz(file, 2, bytes -> Networks.read(bytes, pick(OPTIONS)).description());
      fuzz(
          file,
          1,
          bytes ->
              Networks.read(
                  bytes, Networks.DEFAULTS.withFormat(pick(List.of(NetworkFormat.values())))));
    }
    assertBothOutcomes();
  }

  @Test
  void binaryFiles() throws IOException {
    Map<String, byte[]> files = new RandomNetwork(random).namedFiles();
    byte[] text = files.get("links");
    for (byte[] file :
        List.of(
            files.get("xls"),
            files.get("xlsx"),
            Saving.gzip(text),
            Saving.bzip2(text),
            Saving.zip(Map.of("a", text)),
            Saving.tar(Map.of("a", text)),
            new String(files.get("graphml"), UTF_8).getBytes(UTF_16))) {
      fuzz(file, 30, bytes -> Networks.read(bytes, Networks.DEFAULTS));
    }
    Page page = new Page("A", List.of(List.of("", "tea", "jam"), List.of("ann", "1", "2")));
    for (String part : Saving.xlsxParts(page).keySet().stream().sorted().toList()) {
      Map<String, byte[]> parts = Saving.xlsxParts(page);
      fuzz(
          parts.get(part),
          10,
          bytes -> {
            parts.put(part, bytes);
            Networks.read(Saving.zip(parts), Networks.DEFAULTS);
          });
    }
    assertBothOutcomes();
  }

  // Unpacked first, or nearly all damage would stop at a checksum.
  @Test
  void otherProgramsFiles() throws IOException {
    for (Path path : WrittenFilesTest.files("same", "other").toList()) {
      byte[] file = Files.readAllBytes(path);
      if (path.toString().matches(".*\\.rd[as]") && file[0] == 0x1F) {
        file = new GZIPInputStream(new ByteArrayInputStream(file)).readAllBytes();
      }
      // The first expand to millions of rows, and the second needs 64 MiB to unpack.
      if (!path.toString().matches(".*(endless|several).*")) {
        fuzz(file, 25, bytes -> Networks.read(bytes, Networks.DEFAULTS));
      }
    }
    fuzz(
        Saving.odsContent(OdsTest.VISITS),
        100,
        bytes -> Networks.read(Saving.zip(Map.of("content.xml", bytes)), Networks.DEFAULTS));
    assertBothOutcomes();
  }

  @Test
  void partitionFiles() throws IOException {
    Network network = new RandomNetwork(random).network();
    for (PartitionFormat format : PartitionFormat.values()) {
      String file =
          Partitions.written(
              PartitionWriter.of(network), format, RandomNetwork.partition(network, random));
      fuzz(file.getBytes(UTF_8), 80, bytes -> Partitions.read(bytes, network));
    }
    assertBothOutcomes();
  }

  private void fuzz(byte[] file, int tries, Reading reading) {
    for (int tried = 0; tried < tries * EFFORT; tried++) {
      byte[] damaged = damaged(file);
      try {
        reading.of(damaged);
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).hasLineCount(1).hasSizeLessThan(2_000);
        refused++;
      } catch (IOException | RuntimeException e) {
        throw new AssertionError(
            "on the file, in Base64, " + Base64.getEncoder().encodeToString(damaged), e);
      }
    }
  }

  private byte[] damaged(byte[] file) {
    StringBuilder text = new StringBuilder(new String(file, ISO_8859_1));
    // Whatever shifts the bytes of a binary file is noticed at once.
    boolean keepsLength = text.indexOf("\0") >= 0 && random.nextInt(4) > 0;
    for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
      int at = random.nextInt(text.length());
      int stop = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (keepsLength ? -1 : random.nextInt(7)) {
        case 0 -> text.delete(at, stop);
        case 1 -> text.insert(at, pick(SCRAPS));
        case 2 -> text.replace(at, stop, pick(SCRAPS));
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, stop));
        case 4 -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
        case 5 -> withoutLine(text);
        default -> text.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private void withoutLine(StringBuilder text) {
    List<String> lines = new ArrayList<>(List.of(text.toString().split("\n", -1)));
    lines.remove(random.nextInt(lines.size()));
    text.replace(0, text.length(), String.join("\n", lines));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void assertBothOutcomes() {
    assertThat(read).isPositive();
    assertThat(refused).isPositive();
  }
}
