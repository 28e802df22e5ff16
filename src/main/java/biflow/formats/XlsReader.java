package biflow.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;

/** Excel workbooks from 1997 to 2003. */
final class XlsReader {
  private XlsReader() {}

  static ParsedNetwork read(Input input, ReadOptions options, Notes notes) throws IOException {
    silenceLog4j();
    try (HSSFWorkbook workbook = open(input)) {
      return WorkbookReader.read(input, "Excel", sheets(workbook, input, options), options, notes);
    }
  }

  private static List<Sheet> sheets(HSSFWorkbook workbook, Input input, ReadOptions options) {
    try {
      List<Sheet> sheets = new ArrayList<>();
      for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
        HSSFSheet sheet = workbook.getSheetAt(index);
        sheets.add(
            new Sheet(
                input,
                workbook.getSheetName(index),
                workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index),
                options.skippedLines(),
                () ->
                    StreamSupport.stream(sheet.spliterator(), false)
                        .map(row -> line(row, options))
                        .iterator()));
      }
      return sheets;
    } catch (RuntimeException e) {
      throw Sheet.damaged(input, e);
    }
  }

  // POI logs through Log4j, which complains on the terminal when it has nowhere to send that.
  static void silenceLog4j() {
    if (XlsReader.class.getResource("/META-INF/services/org.apache.logging.log4j.spi.Provider")
        == null) {
      System.getProperties()
          .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
      System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    }
  }

  private static HSSFWorkbook open(Input input) throws IOException {
    try (InputStream stream = input.open()) {
      return new HSSFWorkbook(stream);
    } catch (EncryptedDocumentException e) {
      throw new InputException(
          input.where() + ": the workbook has a password; save it without one", e);
    } catch (OldFileFormatException e) {
      throw new InputException(
          input.where() + ": the workbook is older than Excel 97; save it as .xlsx or CSV", e);
    } catch (RuntimeException e) {
      throw Sheet.damaged(input, e);
    }
  }

  private static Sheet.Line line(Row row, ReadOptions options) {
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < row.getLastCellNum(); column++) {
      cells.add(text(row.getCell(column), options));
    }
    return new Sheet.Line(row.getRowNum() + 1L, cells);
  }

  private static String text(@Nullable Cell cell, ReadOptions options) {
    if (cell == null) {
      return "";
    }
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          Sheet.text(cell.getNumericCellValue(), DateUtil.isCellDateFormatted(cell), options);
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }
}
