package biflow.formats;

import biflow.formats.frame.Frame;
import biflow.formats.parquet.ParquetFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;

/** The table of a Parquet file. */
final class ParquetReader {
  private ParquetReader() {}

  static ParsedNetwork read(Unpacked content, Notes notes) throws IOException {
    notes.detail("Parquet");
    if (content.input().file().isPresent()) {
      return read(content.input(), content, notes);
    }
    // Parquet is read from its end, which a stream out of an archive does not allow.
    try (InputStream stream = content.input().open()) {
      return Input.read(stream, content.input().where(), copy -> read(copy, content, notes));
    }
  }

  private static ParsedNetwork read(Input input, Unpacked content, Notes notes) throws IOException {
    try (FileChannel file = FileChannel.open(input.file().orElseThrow())) {
      Frame frame = ParquetFile.read(file, ReadLimits.allowance(content.packedBytes(), input));
      return FrameTable.read(frame, input, content, content.options(), notes);
    }
  }
}
