package biflow.formats;

import biflow.formats.frame.Allowance;
import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * OpenDocument spreadsheets. All sheets share one XML file, so it is walked once and the rows are
 * kept. Equal neighbouring cells and rows are stored once with their number, and empty ones fill
 * the sheet to its edges.
 */
final class OdsReader implements XmlFile.Visitor {
  static final String CONTENT = "content.xml";

  // XML cannot hold this character.
  private static final String BETWEEN_CELLS = "\0";
  private static final int MOST_REPEATS = 1 << 24;
  private static final int MOST_COLUMNS = 1 << 16;
  private static final int HEAP_BYTES_OF_A_ROW = 80;
  private static final int HEAP_BYTES_OF_A_SHEET = 256;

  private record EqualRows(long first, int count, String cells) {}

  private final XmlFile xml;
  private final Place workbook;
  private final ReadOptions options;
  private final Allowance allowance;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Set<String> hiddenStyles = new HashSet<>();
  private boolean inBody;
  private String style = "";
  private List<EqualRows> rows = new ArrayList<>();
  private long line;
  private int rowCount = 1;
  private final StringBuilder row = new StringBuilder();
  private long emptyCells;
  private long cellsInRow;
  private int cellCount;
  private @Nullable OdsCell cell;

  private OdsReader(XmlFile xml, Unpacked content) {
    this.xml = xml;
    workbook = content.input();
    options = content.options();
    allowance = ReadLimits.allowance(content.packedBytes(), workbook);
  }

  static ParsedNetwork read(Unpacked content, Notes notes) throws IOException {
    Input file = content.input();
    Archive parts = Archive.zip(file, Long.MAX_VALUE);
    Input part =
        new Input(file.where() + ", part " + Text.quoted(CONTENT), () -> parts.open(CONTENT));
    if (!part.head(8).contains("<")) {
      throw file.error("the workbook has a password or is damaged; save it again without one");
    }
    XmlFile xml = XmlFile.ofUtf8(part);
    OdsReader reader = new OdsReader(xml, content);
    xml.walk(reader);
    return WorkbookReader.read(file, "OpenDocument", reader.sheets, content.options(), notes);
  }

  @Override
  public void start(String element) {
    if (cell != null) {
      cell.start(element);
      return;
    }
    switch (element) {
      case "text", "presentation", "drawing" -> {
        if (inBody) {
          throw workbook.error("this document is no spreadsheet; copy the table into one");
        }
      }
      case "style" -> style = xml.attribute("name");
      case "table-properties" -> {
        if (xml.attribute("display").equals("false")) {
          hiddenStyles.add(style);
        }
      }
      case "table" -> beginSheet();
      case "table-row" -> {
        rowCount = repeats("number-rows-repeated");
        row.setLength(0);
        emptyCells = 0;
        cellsInRow = 0;
      }
      case "table-cell", "covered-table-cell" -> {
        cellCount = repeats("number-columns-repeated");
        cell = new OdsCell(xml, options);
      }
      default -> {}
    }
    inBody = element.equals("body");
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (cell != null) {
      cell.characters(chars, start, length);
    }
  }

  @Override
  public void end(String element, String text) {
    if (cell != null && cell.isInside()) {
      cell.end(element, text);
    } else if (cell != null) {
      addCells(cell.text());
      cell = null;
    } else if (element.equals("table-row")) {
      addRows();
    }
  }

  private void beginSheet() {
    List<EqualRows> own = new ArrayList<>();
    rows = own;
    line = 1;
    String name = xml.attribute("name");
    allowance.hold(HEAP_BYTES_OF_A_SHEET + 2L * name.length());
    sheets.add(
        new Sheet(
            workbook,
            name,
            hiddenStyles.contains(xml.attribute("style-name")),
            options.skippedLines(),
            () -> new SheetLines(own.iterator())));
  }

  // Empty cells are written out only when a filled one follows.
  private void addCells(String text) {
    if (text.isEmpty()) {
      emptyCells += cellCount;
      return;
    }
    cellsInRow += emptyCells + cellCount;
    if (cellsInRow > MOST_COLUMNS) {
      throw workbook.error(
          "row %s is wider than the limit of %s".formatted(line, Text.count(MOST_COLUMNS, "cell")));
    }
    long length = emptyCells + cellCount * (text.length() + 1L);
    allowance.expand((emptyCells + cellCount) * rowCount);
    allowance.unpack(length * rowCount);
    allowance.hold(Character.BYTES * length);
    row.append(BETWEEN_CELLS.repeat((int) emptyCells));
    row.append((text + BETWEEN_CELLS).repeat(cellCount));
    emptyCells = 0;
  }

  private void addRows() {
    if (!row.isEmpty()) {
      allowance.hold(HEAP_BYTES_OF_A_ROW);
      rows.add(new EqualRows(line, rowCount, row.toString()));
      row.setLength(0);
    }
    line += rowCount;
  }

  private int repeats(String attribute) {
    long count = Decimals.whole(xml.attributeOr(attribute, "1"));
    if (count < 1 || count > MOST_REPEATS) {
      throw xml.error(
          "%s is %s, and not from 1 to the limit of %s"
              .formatted(
                  attribute, Text.quoted(xml.attribute(attribute)), Text.number(MOST_REPEATS)));
    }
    return (int) count;
  }

  private static final class SheetLines implements Iterator<Sheet.Line> {
    private final Iterator<EqualRows> remaining;
    private List<String> cells = List.of();
    private long line;
    private long end;

    SheetLines(Iterator<EqualRows> remaining) {
      this.remaining = remaining;
    }

    @Override
    public boolean hasNext() {
      return line < end || remaining.hasNext();
    }

    @Override
    public Sheet.Line next() {
      if (line == end) {
        EqualRows rows = remaining.next();
        cells = List.of(rows.cells().split(BETWEEN_CELLS, 0));
        line = rows.first();
        end = line + rows.count();
      }
      return new Sheet.Line(line++, cells);
    }
  }
}
