package biflow.formats;

import static biflow.formats.Networks.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a spreadsheet holds once a person has worked in it. */
class OdsTest {
  static final String VISITS =
      """
      <table name='Visits'>
        <table-header-rows><table-row>
          <table-cell/>
          <table-cell><annotation><p>ask Ann</p></annotation><p>green<s c='2'/><span>tea</span>s</p></table-cell>
          <table-cell><p>fig</p><p>jam</p></table-cell>
          <table-cell string-value='oats'/>
          <table-cell number-columns-repeated='16380'/>
        </table-row></table-header-rows>
        <table-row number-rows-repeated='2'>
          <table-cell><p>ann</p></table-cell>
          <table-cell value='0.126' number-columns-repeated='2'><p>13 %</p></table-cell>
        </table-row>
        <table-row number-rows-repeated='3'><table-cell number-columns-repeated='16384'/></table-row>
        <table-row>
          <table-cell number-columns-spanned='2'><p>bob</p></table-cell><covered-table-cell/>
          <table-cell boolean-value='true'><p>WAHR</p></table-cell>
          <table-cell formula='of:=2+3' value='5'><p>5</p></table-cell>
        </table-row>
        <table-row number-rows-repeated='1048569'><table-cell number-columns-repeated='16384'/></table-row>
      </table>
      """;

  private static final String NETWORK =
      "ann>fig jam=0.252 ann>green  teas=0.252 bob>fig jam bob>oats=5";

  @Test
  void repeatsMergedCellsCommentsAndFormulasAreRead() throws IOException {
    LoadedNetwork loaded = Networks.read(Saving.ods(VISITS), DEFAULTS);
    assertThat(Networks.spelled(loaded)).isEqualTo(NETWORK);
    assertThat(loaded.description()).contains("OpenDocument sheet \"Visits\"");
  }

  @Test
  void aHiddenSheetIsPassedOverAndAVisibleOneIsAskedAbout() throws IOException {
    String hidden = VISITS.replace("name='Visits'", "name='Old' style-name='hidden'");
    assertThat(Networks.read(Saving.ods(hidden + VISITS), DEFAULTS).notes())
        .contains("sheets not read: \"Old\"");
    byte[] both = Saving.ods(VISITS.replace("Visits", "Old").replace("bob", "cy") + VISITS);
    assertRefused(both, "choose one with --sheet");
    assertThat(Networks.spelled(Networks.read(both, DEFAULTS.withSheet("2")))).isEqualTo(NETWORK);
  }

  @Test
  void whatIsNoNumberDoesNotPassForOne() throws IOException {
    String five = "value='5'><p>5</p>";
    assertRefused(
        Saving.ods(VISITS.replace(five, "value='0' calcext:value-type='error'><p>#DIV/0!</p>")),
        "line 7, column 4: the weight \"#DIV/0!\"");
  }

  @Test
  void aTextDocumentIsNoSpreadsheet() throws IOException {
    String document =
        "<document-content><body><text>" + VISITS + "</text></body></document-content>";
    assertRefused(Saving.zip(Map.of("content.xml", document.getBytes(UTF_8))), "no spreadsheet");
  }

  private static void assertRefused(byte[] file, String words) {
    assertThatThrownBy(() -> Networks.read(file, DEFAULTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
