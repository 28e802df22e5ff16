package biflow.formats;

import biflow.formats.shape.LinkColumns;
import biflow.formats.shape.MatrixColumns;
import biflow.formats.shape.OpenQuestion;
import biflow.formats.shape.ShapeFinder;
import biflow.formats.shape.TableShape;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Samples a table, has its shape decided, and reads it in that shape. */
final class TableReader {
  private TableReader() {}

  static ParsedNetwork read(Table table, ReadOptions options, Notes notes) throws IOException {
    try {
      TableShape shape = ShapeFinder.of(Sampler.of(table), options.hints(), notes::remark);
      return shape instanceof LinkColumns links
          ? new ParsedNetwork(
              LinkListReader.read(table, links, options, notes), NetworkFormat.LINKS)
          : new ParsedNetwork(
              MatrixReader.read(table, (MatrixColumns) shape, options, notes),
              NetworkFormat.MATRIX);
    } catch (OpenQuestion question) {
      throw table.error(question.words());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
