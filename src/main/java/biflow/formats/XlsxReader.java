package biflow.formats;

import biflow.formats.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Excel workbooks since 2007. */
final class XlsxReader {
  private static final Pattern READ_PART = Pattern.compile("xl/(worksheets/)?[^/]*\\.xml");
  private static final Pattern CELL_ADDRESS = Pattern.compile("([A-Za-z]{1,3}\\d{1,7})?");

  private final ReadOptions options;
  private final Map<Integer, Boolean> dateFormats = new HashMap<>();

  private XlsxReader(ReadOptions options) {
    this.options = options;
  }

  static ParsedNetwork read(Input input, ReadOptions options, Notes notes) throws IOException {
    XlsxReader reader = new XlsxReader(options);
    Archive parts = Archive.zip(input, Long.MAX_VALUE);
    checkParts(parts, input);
    try (ReadableWorkbook workbook = open(input, parts.has("styles.xml"))) {
      List<Sheet> sheets =
          workbook
              .getSheets()
              .map(
                  sheet ->
                      new Sheet(
                          input,
                          Objects.toString(sheet.getName(), ""),
                          sheet.getVisibility() != SheetVisibility.VISIBLE,
                          options.skippedLines(),
                          () -> sheet.openStream().map(reader::line).iterator()))
              .toList();
      return WorkbookReader.read(input, "Excel", sheets, options, notes);
    }
  }

  // The library checks neither depth nor sizes, and sizes a row by the column that a cell claims.
  private static void checkParts(Archive parts, Input input) throws IOException {
    for (String name : parts.names()) {
      if (READ_PART.matcher(name).matches()) {
        XmlFile xml =
            XmlFile.ofUtf8(
                new Input(input.where() + ", part " + Text.quoted(name), () -> parts.open(name)));
        xml.walk(
            element -> {
              if (element.equals("c") && !CELL_ADDRESS.matcher(xml.attribute("r")).matches()) {
                throw xml.error(
                    "the workbook is damaged: there is no cell " + Text.quoted(xml.attribute("r")));
              }
            });
      }
    }
  }

  private static ReadableWorkbook open(Input input, boolean hasStyles) throws IOException {
    try (InputStream stream = input.open()) {
      return new ReadableWorkbook(stream, new ReadingOptions(hasStyles, true));
    } catch (RuntimeException e) {
      throw Sheet.damaged(input, e);
    }
  }

  private Sheet.Line line(Row row) {
    List<String> cells = new ArrayList<>();
    row.forEach(cell -> cells.add(text(cell)));
    return new Sheet.Line(row.getRowNum(), cells);
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof Number number) {
      return Sheet.text(number.doubleValue(), isDate(cell), options);
    } else if (value != null) {
      return value.toString();
    }
    // Scripts write formulas without their results.
    String raw = Objects.toString(cell.getRawValue(), "");
    return raw.isEmpty() && cell.getFormula() != null ? "=" + cell.getFormula() : raw;
  }

  private boolean isDate(Cell cell) {
    return cell.getDataFormatId() != null
        && dateFormats.computeIfAbsent(
            cell.getDataFormatId(),
            id -> Sheet.isDateFormat(id, Objects.toString(cell.getDataFormatString(), "")));
  }
}
