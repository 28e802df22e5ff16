package biflow.formats;

import biflow.formats.shape.GroupLines;
import biflow.formats.shape.LinkColumns;
import biflow.formats.shape.MatrixColumns;
import biflow.formats.shape.OpenQuestion;
import biflow.formats.shape.Pairs;
import biflow.formats.shape.Sample;
import biflow.formats.shape.ShapeFinder;
import biflow.formats.shape.TableShape;
import biflow.network.Network;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Samples a table, has its shape decided, and reads it in that shape. */
final class TableReader {
  private TableReader() {}

  static ParsedNetwork read(Table table, ReadOptions options, Notes notes) throws IOException {
    try {
      Sample sample = Sampler.of(table);
      Table plain = plain(table, sample, options, notes);
      return read(plain, plain.equals(table) ? sample : Sampler.of(plain), options, notes);
    } catch (OpenQuestion question) {
      throw table.error(question.words());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  // Some tables must be unwrapped before they have a shape.
  private static Table plain(Table table, Sample sample, ReadOptions options, Notes notes)
      throws IOException {
    if (sample.isMothur()) {
      return CutOffs.chosen(table, options.sheet(), notes);
    } else if (options.sheet().isPresent() && table instanceof TextTable) {
      throw table.error("this is no workbook, so leave out --sheet");
    } else if (!options.hints().settlesLists() && !options.readsGroups() && Pairs.fill(sample)) {
      notes.detail("pairs in brackets");
      return new EditedTable(table, row -> Pairs.cellsOf(row, sample));
    }
    return table;
  }

  private static ParsedNetwork read(Table table, Sample sample, ReadOptions options, Notes notes)
      throws IOException {
    TableShape shape = ShapeFinder.of(sample, options.hints(), notes::remark);
    if (shape instanceof GroupLines groups) {
      return new ParsedNetwork(
          GroupReader.read(table, groups, options, notes), NetworkFormat.GROUPS);
    }
    notes.columnsNotUsed(shape.unused());
    ParsedNetwork parsed =
        shape instanceof LinkColumns links
            ? new ParsedNetwork(
                LinkListReader.read(table, links, options, notes), NetworkFormat.LINKS)
            : new ParsedNetwork(
                MatrixReader.read(table, (MatrixColumns) shape, options, notes),
                NetworkFormat.MATRIX);
    Network network = parsed.network();
    SharedNames.of(network)
        .ifPresent(overlap -> ShapeFinder.confirmTwoSides(shape, options.hints(), overlap));
    return parsed;
  }
}
