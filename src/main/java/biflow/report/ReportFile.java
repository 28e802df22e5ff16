package biflow.report;

import java.io.IOException;
import java.io.OutputStream;

/** A file for the output directory. Its content is made when it is written. */
public record ReportFile(String name, Content content) {

  /** Writes a file's bytes and leaves the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
