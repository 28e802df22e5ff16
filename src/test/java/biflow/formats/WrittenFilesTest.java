package biflow.formats;

import static biflow.formats.Networks.DEFAULTS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.formats.frame.Allowance;
import biflow.formats.frame.Frame;
import biflow.formats.frame.FrameColumn;
import biflow.formats.parquet.ParquetFile;
import biflow.formats.rdata.RFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as the real programs write them. The scripts that made them lie beside them. */
class WrittenFilesTest {
  static final Path WRITTEN = Path.of("src/test/resources/biflow/formats/written");

  private static final String VISITS = Networks.spelled(read("visits.csv", DEFAULTS));
  private static final Allowance ALLOWANCE = ReadLimits.allowance(0, () -> "input");

  static Stream<Path> files(String... folders) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> listed = Files.list(WRITTEN.resolve(folder))) {
        listed.sorted().forEach(files::add);
      }
    }
    return files.stream();
  }

  static Stream<Path> sameNetwork() throws IOException {
    return files("same");
  }

  @ParameterizedTest
  @MethodSource("sameNetwork")
  void eachGivesTheNetworkThatWasSaved(Path file) {
    assertThat(Networks.spelled(NetworkFiles.read(file))).isEqualTo(VISITS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"polars.parquet", "matrix.rds", "libreoffice.ods"})
  void theyAreReadFromAnArchiveAndRefusedWhenCutOff(String name) throws IOException {
    byte[] file = Files.readAllBytes(WRITTEN.resolve("same").resolve(name));
    assertThat(Networks.spelled(Networks.read(Saving.zip(Map.of(name, file)), DEFAULTS)))
        .isEqualTo(VISITS);
    assertThatThrownBy(() -> Networks.read(Arrays.copyOf(file, file.length - 9), DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageMatching(".*(cut off|damaged).*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"same/polars.parquet", "same/tibble-xz.rds", "same/pandas.ods"})
  void theOptionsForTablesWork(String name) {
    ReadOptions swapped = DEFAULTS.withLeft("bee").withRight("1").withWeight("none");
    assertThat(Networks.spelled(read(name, swapped)))
        .isEqualTo(Networks.spelled(read("visits.csv", swapped)))
        .startsWith("Andrilla parva>");
  }

  @Test
  void anOptionThatCannotApplyIsRefused() {
    assertRefused("same/polars.parquet", DEFAULTS.withSheet("1"), "leave out --sheet");
    assertRefused("same/polars.parquet", DEFAULTS.withSkippedLines(1), "leave out --delimiter");
    assertRefused(
        "same/matrix.rds", DEFAULTS.withFormat(NetworkFormat.GML), "links, matrix or groups");
    assertRefused("same/sparse.rds", DEFAULTS.withLeft("1"), "a sparse matrix is read whole");
  }

  @Test
  void aWorkspaceIsReadWithoutRunningItsPromise() {
    assertThat(read("same/workspace.rda", DEFAULTS).description())
        .contains("R data frame \"visits\"");
    assertThat(Path.of("trap-was-run")).doesNotExist();
  }

  @Test
  void oneOfSeveralObjectsIsChosenAsASheetIs() {
    assertRefused(
        "other/several.rda",
        DEFAULTS,
        "\"webs$meadow\", \"webs$bog\", \"links\"; choose one with --sheet");
    assertThat(Networks.spelled(read("other/several.rda", DEFAULTS.withSheet("webs$meadow"))))
        .isEqualTo(VISITS);
  }

  @Test
  void aMatrixMayLackNamesOrListLinks() {
    LoadedNetwork unnamed = read("other/unnamed.rds", DEFAULTS);
    assertThat(unnamed.network().nodeCount()).isEqualTo(9 + 7);
    assertThat(unnamed.network().linkCount())
        .isEqualTo(Stream.of(VISITS.split("=")).filter(at -> at.matches("(7|12|300).*")).count());
    assertThat(Networks.spelled(read("other/link-matrix.rds", DEFAULTS)))
        .isEqualTo("1>3=5 1>4=6 2>4=7");
  }

  @Test
  void whatIsNotReadSaysHowToSaveIt() {
    assertRefused("other/model.rds", DEFAULTS, "no matrix or data frame, but the class \"lm\"");
    assertRefused("other/ascii.rds", DEFAULTS, "without ascii = TRUE");
    assertRefused("other/brotli.parquet", DEFAULTS, "compressed with brotli");
  }

  @Test
  void aChangedParquetPageFailsItsChecksum() throws IOException {
    byte[] file = Files.readAllBytes(WRITTEN.resolve("same/gzip-groups.parquet"));
    file[40] ^= 1;
    assertThatThrownBy(() -> Networks.read(file, DEFAULTS)).hasMessageContaining("checksum");
  }

  @Test
  void parquetValuesAreWrittenAsWhatTheyMean() throws IOException {
    try (FileChannel types = FileChannel.open(WRITTEN.resolve("other/types.parquet"));
        FileChannel old = FileChannel.open(WRITTEN.resolve("other/int96.parquet"))) {
      assertThat(spelled(ParquetFile.read(types, ALLOWANCE)))
          .containsExactly(
              "number flag: true, null",
              "number negative: -5, null",
              "number unsigned: 4000000000, null",
              "number float: 0.1, null",
              "number half: -1.5, null",
              "number decimal: -12.50, null",
              "text day: 1969-05-06, null",
              "text time: 07:08:09, null",
              "text moment: 1969-05-06T07:08:09Z, null",
              "text uuid: ab000000-0000-0000-0000-000000000001, null",
              "text binary: ff00, null",
              "text list: a; b, null",
              "number point.x: 1, null",
              "text point.tags: 2; 3, null");
      assertThat(spelled(ParquetFile.read(old, ALLOWANCE)))
          .containsExactly("text moment: 1969-05-06T07:08:09Z");
    }
  }

  @Test
  void rValuesAreWrittenAsWhatTheyMean() throws IOException {
    try (InputStream file =
        new GZIPInputStream(Files.newInputStream(WRITTEN.resolve("other/types.rds")))) {
      assertThat(spelled(RFile.tables(file, Optional.empty(), ALLOWANCE).get(0).frame()))
          .containsExactly(
              "number flag: true, null",
              "number sequence: 5, 6",
              "text deferred: 7, 8",
              "number wrapped: 0.5, 2.5",
              "text factor: 20, null",
              "text text: NA, null",
              "text day: 1969-05-06, null",
              "text moment: 1969-05-06T07:08:09Z, null",
              "text list: a; b, null");
    }
  }

  private static List<String> spelled(Frame frame) throws IOException {
    List<String> columns = new ArrayList<>();
    for (FrameColumn column : frame.columns()) {
      FrameColumn.Cells cells = column.source().open(ALLOWANCE);
      List<String> texts = new ArrayList<>();
      while (texts.size() < frame.rows()) {
        texts.add(cells.next());
      }
      columns.add(
          (column.numeric() ? "number " : "text ")
              + column.name()
              + ": "
              + String.join(", ", texts));
    }
    return columns;
  }

  private static LoadedNetwork read(String name, ReadOptions options) {
    return NetworkFiles.read(WRITTEN.resolve(name), options);
  }

  private static void assertRefused(String name, ReadOptions options, String words) {
    assertThatThrownBy(() -> read(name, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
