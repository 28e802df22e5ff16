package biflow.formats;

import static biflow.formats.Encodings.startsWith;

import java.io.IOException;
import java.util.Map;

/** What kind of file some bytes are, going by their signature. */
enum Container {
  TEXT,
  GZIP,
  BZIP2,
  ZIP,
  TAR,
  XLS;

  private static final int TAR_SIGNATURE_AT = 257;
  private static final Map<String, String> UNSUPPORTED =
      Map.ofEntries(
          Map.entry("\u00fd7zXZ\0", "packed with xz; unpack it first"),
          Map.entry("(\u00b5/\u00fd", "packed with Zstandard; unpack it first"),
          Map.entry("7z\u00bc\u00af", "a 7-Zip archive; unpack it first"),
          Map.entry("Rar!\u001a", "a RAR archive; unpack it first"),
          Map.entry("%PDF-", "a PDF document; save the table as CSV"),
          Map.entry("PAR1\u0015", "a Parquet file; save it as CSV"),
          Map.entry("ARROW1\0", "an Arrow file; save it as CSV"),
          Map.entry("\u0093NUMPY", "a NumPy array; save it with numpy.savetxt"),
          Map.entry("MATLAB 5.0 MAT", "a MATLAB file; save the matrix with writematrix"),
          Map.entry("SQLite format 3", "an SQLite database; export the links as CSV"),
          Map.entry("X\n\0\0\0", "an R object; save it with write.csv"),
          Map.entry("RDX2\n", "an R workspace; save the network with write.csv"),
          Map.entry("RDX3\n", "an R workspace; save the network with write.csv"),
          Map.entry("{\\rtf", "a rich-text document; save it as plain text"));

  static Container of(Input input) throws IOException {
    String head = input.head(TAR_SIGNATURE_AT + 8);
    if (startsWith(head, 0x1F, 0x8B)) {
      return GZIP;
    } else if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return BZIP2;
    } else if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 'P', 'K', 5, 6)) {
      return ZIP;
    } else if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      return XLS;
    } else if (head.startsWith("ustar", TAR_SIGNATURE_AT) && head.indexOf(0) >= 0) {
      return TAR;
    }
    for (Map.Entry<String, String> kind : UNSUPPORTED.entrySet()) {
      if (head.startsWith(kind.getKey())) {
        throw input.error("this is " + kind.getValue());
      }
    }
    return TEXT;
  }
}
