package biflow.formats;

import static biflow.formats.Encodings.startsWith;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Pattern;

/** What kind of file some bytes are, going by their signature. */
enum Container {
  TEXT,
  GZIP,
  BZIP2,
  XZ,
  ZIP,
  TAR,
  XLS,
  // These two have the signature of ZIP, and are told by the files inside.
  XLSX,
  ODS,
  PARQUET,
  R_DATA;

  private static final int TAR_SIGNATURE_AT = 257;
  private static final Pattern R_START = Pattern.compile("(RDX[23]\n)?X\n\0\0\0");
  private static final Pattern R_AS_TEXT =
      Pattern.compile("(RDA[23]\r?\n)?A\r?\n[23](\r?\n\\d{6}){2}");
  private static final Map<String, String> UNSUPPORTED =
      Map.ofEntries(
          Map.entry("(\u00b5/\u00fd", "packed with Zstandard; unpack it first"),
          Map.entry("7z\u00bc\u00af", "a 7-Zip archive; unpack it first"),
          Map.entry("Rar!\u001a", "a RAR archive; unpack it first"),
          Map.entry("%PDF-", "a PDF document; save the table as CSV"),
          Map.entry(
              "\u0089HDF\r\n",
              "an HDF5 file; if it is BIOM 2, convert it with biom convert --to-json or --to-tsv"),
          Map.entry("ARROW1\0", "an Arrow file; save it as CSV"),
          Map.entry("\u0093NUMPY", "a NumPy array; save it with numpy.savetxt"),
          Map.entry("MATLAB 5.0 MAT", "a MATLAB file; save the matrix with writematrix"),
          Map.entry("SQLite format 3", "an SQLite database; export the links as CSV"),
          Map.entry("{\\rtf", "a rich-text document; save it as plain text"));

  static Container of(Input input) throws IOException {
    String head = input.head(TAR_SIGNATURE_AT + 8);
    if (startsWith(head, 0x1F, 0x8B)) {
      return GZIP;
    } else if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return BZIP2;
    } else if (head.startsWith("\u00fd7zXZ\0")) {
      return XZ;
    } else if (head.startsWith("PAR1\u0015")) {
      return PARQUET;
    } else if (R_START.matcher(head).lookingAt()) {
      return R_DATA;
    } else if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 'P', 'K', 5, 6)) {
      return ZIP;
    } else if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      return XLS;
    } else if (head.startsWith("ustar", TAR_SIGNATURE_AT) && head.indexOf(0) >= 0) {
      return TAR;
    } else if (R_AS_TEXT.matcher(head).lookingAt()) {
      throw input.error("this is an R file in its text form; save it without ascii = TRUE");
    }
    for (Map.Entry<String, String> kind : UNSUPPORTED.entrySet()) {
      if (head.startsWith(kind.getKey())) {
        throw input.error("this is " + kind.getValue());
      }
    }
    return TEXT;
  }
}
