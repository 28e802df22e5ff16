package biflow.formats;

import biflow.formats.frame.Allowance;
import biflow.formats.frame.Frame;
import biflow.formats.frame.FrameColumn;
import biflow.formats.shape.Comment;
import java.io.IOException;
import java.util.List;

/** A data frame as a table. The names of its columns are line 0, so line 1 is its first row. */
final class FrameTable implements Table {
  private final Frame frame;
  private final Place place;
  private final long packedBytes;
  private final boolean named;
  private final char decimalMark;

  private FrameTable(Frame frame, Place place, Unpacked content) {
    this.frame = frame;
    this.place = place;
    packedBytes = content.packedBytes();
    named = frame.columns().stream().anyMatch(column -> !column.name().isEmpty());
    decimalMark = content.options().decimalMark().orElse('.');
  }

  static ParsedNetwork read(
      Frame frame, Place place, Unpacked content, ReadOptions options, Notes notes)
      throws IOException {
    FrameTable table = new FrameTable(frame, place, content);
    if (options.delimiter().isPresent()
        || options.skippedLines() > 0
        || options.header().orElse(table.named) != table.named) {
      throw place.error(
          "this file marks its own cells and header, so leave out --delimiter, --skip and --header");
    }
    return TableReader.read(table, options.withHeader(table.named), notes);
  }

  @Override
  public Rows open() {
    return new FrameRows();
  }

  @Override
  public String where() {
    return place.where();
  }

  private final class FrameRows extends Rows {
    // Apart from the decoder's, or what it unpacks would count twice.
    private final Allowance text = ReadLimits.allowance(packedBytes, place);
    private final List<FrameColumn.Cells> cells;
    private long row = named ? 0 : 1;

    FrameRows() {
      Allowance decoding = ReadLimits.allowance(packedBytes, place);
      cells = frame.columns().stream().map(column -> column.source().open(decoding)).toList();
    }

    @Override
    boolean read() throws IOException {
      if (row > frame.rows() || cells.isEmpty()) {
        return false;
      }
      beginRow(row, Comment.NO);
      for (int index = 0; index < cells.size(); index++) {
        String cell = row == 0 ? frame.columns().get(index).name() : cell(index);
        text.unpack(cell.length());
        addCell(cell);
      }
      row++;
      return true;
    }

    private String cell(int index) throws IOException {
      String cell = cells.get(index).next();
      if (!frame.columns().get(index).numeric()) {
        return cell == null ? "" : cell;
      }
      return cell == null ? "NA" : cell.replace('.', decimalMark);
    }

    @Override
    String where(long line) {
      return place.where() + ", row " + line;
    }

    // The frame's reader owns whatever is open.
    @Override
    public void close() {}
  }
}
