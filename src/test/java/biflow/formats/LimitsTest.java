package biflow.formats;

import static biflow.formats.Networks.DEFAULTS;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.formats.Saving.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final String GRAPH =
      "<graphml><key id='t' for='node' attr.name='type'/><key id='n' for='node'"
          + " attr.name='name'/><graph><node id='a'><data key='t'>0</data><data"
          + " key='n'>%s</data></node><node id='b'><data key='t'>1</data></node><edge source='a'"
          + " target='b'/></graph></graphml>";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*Vertices 2000000000 5\n*Edges\n1 6",
        "%%MatrixMarket matrix coordinate pattern general\n99999999999 2 1\n1 1",
        "% bip unweighted\n% 1 3000000000 2\n1 1",
        "DL NR=900000000 NC=2\nDATA:\n1 1"
      })
  void anAnnouncedSizeIsCheckedBeforeAnythingIsAllocated(String text) {
    assertRefused(text.getBytes(UTF_8), "more than the limit of 100,000,000");
  }

  @Test
  void aLineHasALimit() throws IOException {
    assertRefused(
        repeated("a".repeat(1 << 20), 65), "line 1: the line is longer than the limit of 64 MiB");
  }

  @Test
  void aSmallFileCannotUnpackWithoutEnd() throws IOException {
    assertRefused(repeated("# " + "a".repeat(1 << 20) + "\n", 257), "limit of 256 MiB");
    byte[] nested = "ann,tea,1\n".getBytes(UTF_8);
    for (int layer = 0; layer < 5; layer++) {
      nested = Saving.gzip(nested);
    }
    assertRefused(nested, "more than 4 times");
  }

  @Test
  void aNameHasALimit() {
    String name = "a".repeat(40_000);
    assertRefused(("ann,tea,1\nann," + name + ",2\n").getBytes(UTF_8), "limit of 32,768 bytes");
    assertRefused(("*Vertices 2 1\n1 \"" + name + "\"\n").getBytes(UTF_8), "limit of 32,768 bytes");
    assertRefused(GRAPH.formatted(name).getBytes(UTF_8), "limit of 32,768 bytes");
    for (String file :
        List.of(
            "graph [ node [ id 1 type 0 label \"%s\" ] ]",
            "{\"incidences\": [{\"edge\": 1, \"node\": \"%s\"}]}",
            "{\"matrix_type\": \"dense\", \"rows\": [{\"id\": \"%s\"}]}")) {
      assertRefused(file.replace("%s", name).getBytes(UTF_8), "limit of 32,768 bytes");
    }
  }

  @Test
  void xmlHasALimitOnDepth() throws IOException {
    String nested = "<a>".repeat(5_000) + "</a>".repeat(5_000);
    assertRefused(GRAPH.formatted(nested).getBytes(UTF_8), "deeper than the limit of 64");
    assertRefused(
        workbookWith("<worksheet>" + nested + "</worksheet>"), "deeper than the limit of 64");
  }

  @Test
  void aWorkbookCannotClaimAnEndlessRow() throws IOException {
    assertRefused(
        workbookWith("<worksheet><sheetData><row><c r='ZZZZZZ1'/></row></sheetData></worksheet>"),
        "ZZZZZZ1");
  }

  @Test
  void xmlCannotPullInAnotherFile(@TempDir Path directory) throws IOException {
    Path secret = Files.writeString(directory.resolve("secret"), "hidden");
    Path dtd = Files.writeString(directory.resolve("dtd"), "<!ENTITY e 'hidden'>");
    String entity = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '%s'>]>".formatted(secret.toUri());
    String external = "<!DOCTYPE graphml SYSTEM '%s'>".formatted(dtd.toUri());
    assertRefused((entity + GRAPH.formatted("&e;")).getBytes(UTF_8), "XML entities are not read");
    assertRefused((external + GRAPH.formatted("&e;")).getBytes(UTF_8), "XML entities are not read");
    assertRefused(workbookWith(entity + "<worksheet>&e;</worksheet>"), "XML entities are not read");
    assertRefused((entity + "<gexf>&e;</gexf>").getBytes(UTF_8), "XML entities are not read");
    assertRefused(
        Saving.zip(Map.of("content.xml", (external + "<a>&e;</a>").getBytes(UTF_8))),
        "XML entities are not read");
    assertThat(Networks.spelled(Networks.read(external + GRAPH.formatted("R&amp;D"))))
        .isEqualTo("R&D>b");
  }

  @Test
  void whatIsNoNetworkFileIsNamed(@TempDir Path directory) throws IOException {
    assertRefused("<!DOCTYPE graphml [\u0014]><graphml/>".getBytes(UTF_8), "the XML is broken");
    assertRefused(new byte[0], "it is empty");
    assertRefused("%PDF-1.7\n".getBytes(UTF_8), "PDF");
    assertRefused(new byte[] {1, 0, 0, 0, 0, 0, 0, 9}, "binary data");
    assertRefused(Saving.zip(Map.of("xl/workbook.bin", new byte[1])), "save it as .xlsx or CSV");
    assertRefused(Saving.zip(Map.of("content.xml", new byte[1])), "has a password");
    assertRefused("\u0089HDF\r\n\u001a\n".getBytes(ISO_8859_1), "biom convert --to-json");
    assertThatThrownBy(() -> NetworkFiles.read(directory)).hasMessageContaining("directory");
    assertThatThrownBy(() -> NetworkFiles.read(directory.resolve("absent")))
        .hasMessageContaining("no such file");
  }

  private static byte[] workbookWith(String sheet) throws IOException {
    Map<String, byte[]> parts = Saving.xlsxParts(new Page("A", List.of()));
    parts.put("xl/worksheets/1.xml", sheet.getBytes(UTF_8));
    return Saving.zip(parts);
  }

  // Joined gzip files unpack to their joined contents.
  static byte[] repeated(String text, int times) throws IOException {
    byte[] member = Saving.gzip(text.getBytes(UTF_8));
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int count = 0; count < times; count++) {
      joined.write(member);
    }
    return joined.toByteArray();
  }

  private static void assertRefused(byte[] file, String words) {
    assertThatThrownBy(() -> Networks.read(file, DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
