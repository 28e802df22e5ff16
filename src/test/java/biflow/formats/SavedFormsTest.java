package biflow.formats;

import static biflow.formats.Networks.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.formats.Saving.Page;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One network as a link list and as a matrix, saved in all the ways that programs save them. */
class SavedFormsTest {
  private static final String EXPECTED =
      "Berg, Bo>Café Œuf=3 Berg, Bo>Åsa=1.25 Åsa>Café Œuf=0.5 Åsa>The \"Blue\" Room; 2=12"
          + " Åsa>Åsa=2";
  private static final List<List<String>> LINKS =
      table(
          "person|venue|visits",
          "Åsa|Café Œuf|0.5",
          "Åsa|The \"Blue\" Room; 2|12",
          "Berg, Bo|Café Œuf|3",
          "Berg, Bo|Åsa|1.25",
          "Åsa|Åsa|2");
  private static final List<List<String>> MATRIX =
      table("|Café Œuf|The \"Blue\" Room; 2|Åsa", "Åsa|0.5|12|2", "Berg, Bo|3|0|1.25");
  private static final List<List<String>> NOTES = table("Author|N. N.", "Season|summer");

  static Stream<List<List<String>>> layouts() {
    return Stream.of(
            LINKS,
            LINKS.subList(1, LINKS.size()),
            with(LINKS, LINKS.size(), "Total||18.75"),
            MATRIX,
            with(MATRIX.subList(1, 3), 0, "person|Café Œuf|The \"Blue\" Room; 2|Åsa"),
            with(MATRIX, MATRIX.size(), "Total|3.5|12|3.25"))
        .flatMap(
            rows ->
                Stream.of(
                    rows,
                    with(with(rows, 0, ""), 0, "Who went where"),
                    with(with(rows, rows.size(), "||"), 2, ""),
                    mapCells(rows, cell -> cell.isEmpty() ? cell : cell + "\u00a0")));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void delimitersAndDecimalMarks(List<List<String>> rows) {
    List<List<String>> commas = mapCells(rows, cell -> cell.replaceFirst("^(\\d+)\\.", "$1,"));
    for (String delimiter : List.of(",", ";", "\t", " ")) {
      assertReads(Saving.delimited(rows, delimiter, "\n").getBytes(UTF_8));
      assertReads(Saving.delimited(commas, delimiter, "\r\n").getBytes(UTF_8));
    }
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void workbooks(List<List<String>> rows) throws IOException {
    assertReads(Saving.xlsx(new Page("About", NOTES), new Page("Visits", rows)));
    assertReads(
        Saving.xls(
            new Page("Visits", rows), new Page("About", NOTES), new Page("Empty", List.of())));
  }

  @Test
  void aSheetsLastColumnMayHaveNoHeaderCell() throws IOException {
    Page page = new Page("A", table("osmia|apis|vespa|", "0|2|1|rose", "3||0|iris"));
    assertThat(Networks.spelled(Networks.read(Saving.xlsx(page), DEFAULTS)))
        .isEqualTo("iris>osmia=3 rose>apis=2 rose>vespa");
  }

  @Test
  void encodingsAndLineEnds() {
    for (List<List<String>> rows : List.of(LINKS, MATRIX)) {
      for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
        String text = Saving.delimited(rows, ",", lineEnd);
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
          assertReads(text.getBytes(Charset.forName(encoding)));
        }
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
          assertReads(("\ufeff" + text.strip()).getBytes(Charset.forName(encoding)));
        }
      }
    }
  }

  @Test
  void aHeaderThatIsOneCellShort() {
    List<List<String>> rows = with(MATRIX.subList(1, 3), 0, "Café Œuf|The \"Blue\" Room; 2|Åsa");
    for (String delimiter : List.of(",", ";", "\t", " ")) {
      assertReads(Saving.delimited(rows, delimiter, "\n").getBytes(UTF_8));
    }
  }

  @Test
  void oneNameInTwoEncodingsAndTwoNormalFormsIsOneNode() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write("ann,café,1\nbob,cafe\u0301,2\n".getBytes(UTF_8));
    joined.write("cyd,café,3\n".getBytes("windows-1252"));
    LoadedNetwork loaded = Networks.read(joined.toByteArray(), DEFAULTS);
    assertThat(Networks.spelled(loaded)).isEqualTo("ann>café bob>café=2 cyd>café=3");
    assertThat(loaded.description()).contains("1 right node,", "Windows-1252");
  }

  @Test
  void anotherCodePageIsNamedByTheUser() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "роза,пчела,2\n".getBytes(cyrillic);
    assertThat(Networks.spelled(Networks.read(bytes, DEFAULTS.withEncoding(cyrillic))))
        .isEqualTo("роза>пчела=2");
    assertThatThrownBy(() -> Networks.read(bytes, DEFAULTS.withEncoding(UTF_8)))
        .hasMessageContaining("not valid UTF-8");
  }

  @Test
  void packedFiles() throws IOException {
    byte[] text = Saving.delimited(LINKS, ",", "\n").getBytes(UTF_8);
    byte[] other = "about,the data\n".getBytes(UTF_8);
    for (byte[] content : List.of(text, Saving.xlsx(new Page("Visits", MATRIX)))) {
      assertReads(Saving.gzip(content));
      assertReads(Saving.bzip2(content));
      assertReads(
          Saving.zip(
              Map.of("a/visits", content, "README.txt", other, "__MACOSX/a/._visits", other)));
      assertReads(
          Saving.bzip2(Saving.tar(Map.of("a/out.visits", content, "a/meta.visits", other))));
    }
  }

  @Test
  void aCutOffFileIsRefusedAndNotReadInPart() throws IOException {
    byte[] text = "ann,tea,1\nbob,tea,2\n".repeat(5_000).getBytes(UTF_8);
    for (byte[] packed :
        List.of(Saving.gzip(text), Saving.bzip2(text), Saving.zip(Map.of("a", text)))) {
      assertThatThrownBy(() -> Networks.read(Arrays.copyOf(packed, packed.length - 12), DEFAULTS))
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void severalSheetsOrFilesNeedAChoice() throws IOException {
    List<List<String>> other = table("|tea|jam", "ann|1|0", "bob|0|2");
    byte[] workbook = Saving.xlsx(new Page("June", other), new Page("July", MATRIX));
    byte[] archive =
        Saving.zip(
            Map.of(
                "1/June", Saving.delimited(other, ",", "\n").getBytes(UTF_8),
                "2/July", Saving.delimited(MATRIX, ",", "\n").getBytes(UTF_8)));
    for (byte[] file : List.of(workbook, archive)) {
      assertThatThrownBy(() -> Networks.read(file, DEFAULTS))
          .hasMessageContainingAll("June", "July", "--sheet");
      assertThatThrownBy(() -> Networks.read(file, DEFAULTS.withSheet("May")))
          .hasMessageContainingAll("May", "June");
      assertThat(Networks.spelled(Networks.read(file, DEFAULTS.withSheet("July"))))
          .isEqualTo(EXPECTED);
      assertThat(Networks.spelled(Networks.read(file, DEFAULTS.withSheet("2"))))
          .isEqualTo(EXPECTED);
    }
  }

  @Test
  void aMistakeOnTheDataSheetDoesNotMakeAnotherSheetTheNetwork() throws IOException {
    byte[] workbook =
        Saving.xlsx(
            new Page("Visits", table("|apis|osmia", "rose|1|-2", "iris|0|2")),
            new Page("Plants", table("species|family", "rose|Rosaceae", "sloe|Rosaceae")));
    assertThatThrownBy(() -> Networks.read(workbook, DEFAULTS)).hasMessageContaining("--sheet");
    assertThatThrownBy(() -> Networks.read(workbook, DEFAULTS.withSheet("visits")))
        .hasMessageContaining("sheet \"Visits\", line 2, column 3");
  }

  @Test
  void norDoesAQuestionAboutIt() throws IOException {
    byte[] workbook =
        Saving.xlsx(
            new Page("Visits", table("plant|bee", "rose|apis", "rose|NA")),
            new Page("Plants", table("species|family", "rose|Rosaceae", "sloe|Rosaceae")));
    assertThatThrownBy(() -> Networks.read(workbook, DEFAULTS)).hasMessageContaining("--sheet");
  }

  @Test
  void aSheetsDatesAreNoWeightsAndItsUncomputedTotalsNoNodes() throws IOException {
    List<List<String>> dated =
        table(
            "plant|bee|seen",
            "rose|apis|" + Saving.DATE + 44000,
            "iris|apis|" + Saving.DATE + 44001);
    assertThat(Networks.spelled(Networks.read(Saving.xlsx(new Page("A", dated)), DEFAULTS)))
        .isEqualTo("iris>apis rose>apis");
    assertReads(
        Saving.xlsx(new Page("A", with(MATRIX, 3, "Total|=SUM(B2:B3)|=SUM(C2:C3)|=SUM(D2:D3)"))));
  }

  @Test
  void aFirstRowIsALinkIfItsNameComesAgainFarBelow() {
    StringBuilder text = new StringBuilder("zeno,zebra\n");
    for (int row = 0; row < 3_000; row++) {
      text.append("a".repeat(1 + row % 7))
          .append(',')
          .append("b".repeat(1 + row % 11))
          .append('\n');
    }
    assertThat(Networks.read(text.toString()).network().totalWeight()).isEqualTo(3_000);
    assertThat(Networks.read(text + "zeno,b\n").network().totalWeight()).isEqualTo(3_002);
  }

  @Test
  void aMistakeFarBelowTheSampleIsStillRefused() {
    String text = "user,item,weight\r\n" + "ann,tea,1\r\n".repeat(20_000);
    assertThatThrownBy(() -> Networks.read(text + "bob,tea,lots\r\n"))
        .hasMessageContaining("line 20002");
    assertThatThrownBy(() -> Networks.read(text + "Berg, Bo,tea,1\r\n"))
        .hasMessageContaining("line 20002");
  }

  private static void assertReads(byte[] bytes) {
    assertThat(Networks.spelled(Networks.read(bytes, DEFAULTS)))
        .as(() -> new String(bytes, UTF_8))
        .isEqualTo(EXPECTED);
  }

  private static List<List<String>> table(String... rows) {
    return Stream.of(rows).map(row -> List.of(row.split("\\|", -1))).toList();
  }

  private static List<List<String>> with(List<List<String>> rows, int position, String row) {
    List<List<String>> more = new ArrayList<>(rows);
    more.addAll(position, table(row));
    return more;
  }

  private static List<List<String>> mapCells(
      List<List<String>> rows, UnaryOperator<String> change) {
    return rows.stream().map(row -> row.stream().map(change).toList()).toList();
  }
}
