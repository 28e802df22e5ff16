package biflow.formats;

import biflow.formats.frame.Frame;
import biflow.formats.frame.FrameColumn;
import biflow.formats.rdata.RFile;
import biflow.formats.rdata.RTable;
import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The matrix or data frame of an .rds or .rda file. */
final class RDataReader {
  // A matrix of numbers this narrow may list links: two ends, a weight and a time.
  private static final int WIDEST_LINK_LIST = 4;

  private RDataReader() {}

  static ParsedNetwork read(Unpacked content, Notes notes) throws IOException {
    Input file = content.input();
    ReadOptions options = content.options();
    RTable table;
    try (InputStream stream = file.open()) {
      List<RTable> tables =
          RFile.tables(
              stream, options.encoding(), ReadLimits.allowance(content.packedBytes(), file));
      table = choose(tables, file, options);
    }
    String name = table.name().isEmpty() ? "" : " " + Text.quoted(table.name());
    notes.detail("R " + Text.lower(table.kind().name()).replace('_', ' ') + name);
    Place place = () -> file.where() + (name.isEmpty() ? "" : ", object" + name);
    if (table.kind() == RTable.Kind.SPARSE_MATRIX) {
      return new ParsedNetwork(sparse(table, place, options, notes), NetworkFormat.MATRIX);
    }
    Frame frame = table.frame();
    if (table.kind() == RTable.Kind.MATRIX
        && options.format().isEmpty()
        && !options.choosesColumns()
        && cannotListLinks(frame)) {
      options = options.withFormat(NetworkFormat.MATRIX);
    }
    return FrameTable.read(frame, place, content, options, notes);
  }

  private static RTable choose(List<RTable> tables, Place file, ReadOptions options) {
    List<String> names = tables.stream().map(RTable::name).toList();
    if (options.sheet().isPresent()) {
      return tables.get(Choice.among(names, options.sheet().get(), "matrix or data frame", file));
    } else if (tables.size() > 1) {
      throw file.error(
          "the network could be any of the objects %s; choose one with --sheet"
              .formatted(Text.quoted(names)));
    }
    return tables.get(0);
  }

  private static boolean cannotListLinks(Frame matrix) {
    List<FrameColumn> columns = matrix.columns();
    return !columns.isEmpty()
        && columns.get(columns.size() - 1).numeric()
        && (!columns.get(0).numeric() || columns.size() > WIDEST_LINK_LIST);
  }

  // Not by way of a table, whose zeros would far outnumber the links.
  private static Network sparse(RTable matrix, Place place, ReadOptions options, Notes notes) {
    if (options.choosesColumns()
        || options.oneIdSpace()
        || NetworkFiles.shapesTable(options)
        || options.format().orElse(NetworkFormat.MATRIX) != NetworkFormat.MATRIX) {
      throw place.error("a sparse matrix is read whole, so leave out the options for tables");
    }
    NetworkDraft draft = new NetworkDraft(place, notes);
    ReadLimits.nodes((long) matrix.size(0) + matrix.size(1), place);
    for (int axis = 0; axis < 2; axis++) {
      for (int index = 0; index < matrix.size(axis); index++) {
        String name = ReadLimits.name(Text.tidy(matrix.label(axis, index)), place);
        draft
            .nodes()
            .addNode(
                axis == 0 ? Side.LEFT : Side.RIGHT,
                name.isEmpty() ? Integer.toString(index + 1) : name);
      }
    }
    Weights weights = Weights.knowing('.', options.withDecimalMark('.'), notes);
    matrix.visitEntries(
        (row, column, value) -> {
          if (Double.isNaN(value)) {
            notes.remark("cells that hold \"NA\" are no links");
            return;
          }
          Place cell = () -> "%s, row %s, column %s".formatted(place.where(), row + 1, column + 1);
          draft.link(row, column, weights.of(Decimals.format(value), cell));
        });
    return options.ignoresWeights() ? draft.build().unweighted() : draft.build();
  }
}
