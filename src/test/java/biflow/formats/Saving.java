package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Saves tables as other programs do. In a workbook, a cell that spells a number is one. */
final class Saving {
  /** In an .xlsx sheet, marks a number that is shown as a date. */
  static final String DATE = "date:";

  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  record Page(String name, List<List<String>> rows) {}

  private Saving() {}

  static String delimited(List<List<String>> rows, String delimiter, String lineEnd) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> quoted(cell, delimiter))
                    .collect(Collectors.joining(delimiter)))
        .collect(Collectors.joining(lineEnd, "", lineEnd));
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] bzip2(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(bytes, 1)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : files.keySet().stream().sorted().toList()) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(files.get(name));
      }
    }
    return bytes.toByteArray();
  }

  static byte[] tar(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
      for (String name : files.keySet().stream().sorted().toList()) {
        TarArchiveEntry entry = new TarArchiveEntry(name);
        entry.setSize(files.get(name).length);
        entry.setModTime(0);
        out.putArchiveEntry(entry);
        out.write(files.get(name));
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  static byte[] xls(Page... pages) throws IOException {
    XlsReader.silenceLog4j();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      for (Page page : pages) {
        HSSFSheet sheet = workbook.createSheet(page.name());
        for (int line = 0; line < page.rows().size(); line++) {
          HSSFRow row = sheet.createRow(line);
          List<String> cells = page.rows().get(line);
          for (int column = 0; column < cells.size(); column++) {
            if (isNumber(cells.get(column))) {
              row.createCell(column).setCellValue(Double.parseDouble(cells.get(column)));
            } else if (!cells.get(column).isEmpty()) {
              row.createCell(column).setCellValue(cells.get(column));
            }
          }
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      workbook.write(bytes);
      return bytes.toByteArray();
    }
  }

  static byte[] xlsx(Page... pages) throws IOException {
    return zip(xlsxParts(pages));
  }

  static Map<String, byte[]> xlsxParts(Page... pages) {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder targets = new StringBuilder();
    for (int number = 1; number <= pages.length; number++) {
      sheets.append(
          "<sheet name='%s' sheetId='%s' r:id='r%s'/>"
              .formatted(pages[number - 1].name(), number, number));
      targets.append(
          "<Relationship Id='r%s' Type='%s/worksheet' Target='worksheets/%s.xml'/>"
              .formatted(number, OFFICE, number));
      parts.put(
          "xl/worksheets/" + number + ".xml", worksheet(pages[number - 1].rows()).getBytes(UTF_8));
    }
    Map.of(
            "[Content_Types].xml",
            "<Types xmlns='%scontent-types'><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
                .formatted(PACKAGE, TYPE, TYPE),
            "xl/styles.xml",
            "<styleSheet xmlns='%s'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>"
                .formatted(MAIN),
            "xl/workbook.xml",
            "<workbook xmlns='%s' xmlns:r='%s'><sheets>%s</sheets></workbook>"
                .formatted(MAIN, OFFICE, sheets),
            "xl/_rels/workbook.xml.rels",
            "<Relationships xmlns='%srelationships'>%s</Relationships>".formatted(PACKAGE, targets))
        .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
    return parts;
  }

  /** An OpenDocument spreadsheet with these tables. */
  static byte[] ods(String tables) throws IOException {
    return zip(Map.of("content.xml", odsContent(tables)));
  }

  static byte[] odsContent(String tables) {
    return ("<document-content xmlns:calcext='urn:calcext'><automatic-styles><style name='hidden'>"
            + "<table-properties display='false'/></style></automatic-styles><body><spreadsheet>"
            + tables
            + "</spreadsheet></body></document-content>")
        .getBytes(UTF_8);
  }

  static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static String worksheet(List<List<String>> rows) {
    StringBuilder xml = new StringBuilder("<worksheet xmlns='" + MAIN + "'><sheetData>");
    for (int line = 1; line <= rows.size(); line++) {
      xml.append("<row r='").append(line).append("'>");
      List<String> cells = rows.get(line - 1);
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        String address = Character.toString('A' + column) + line;
        if (cell.startsWith(DATE)) {
          xml.append(
              "<c r='%s' s='1'><v>%s</v></c>".formatted(address, cell.substring(DATE.length())));
        } else if (cell.startsWith("=SUM")) {
          xml.append("<c r='%s'><f>%s</f></c>".formatted(address, cell.substring(1)));
        } else if (isNumber(cell)) {
          xml.append("<c r='%s'><v>%s</v></c>".formatted(address, cell));
        } else if (!cell.isEmpty()) {
          xml.append(
              "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>".formatted(address, escaped(cell)));
        }
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static boolean isNumber(String cell) {
    return cell.matches("-?\\d+(\\.\\d+)?(e[+-]\\d+)?");
  }

  private static String quoted(String cell, String delimiter) {
    boolean needed =
        cell.contains(delimiter)
            || cell.contains("\"")
            || cell.contains("\n")
            || (cell.isEmpty() && delimiter.equals(" "));
    return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
