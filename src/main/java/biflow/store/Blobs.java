package biflow.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The frame of every blob: a version byte, then a zlib stream, whose checksum shows damage. */
final class Blobs {
  private static final int VERSION = 1;

  private Blobs() {}

  static OutputStream writing(OutputStream blob) throws IOException {
    blob.write(VERSION);
    return new BufferedOutputStream(
        new DeflaterOutputStream(blob) {
          {
            def.setLevel(Deflater.BEST_SPEED);
          }
        });
  }

  static byte[] pack(byte[] content) throws IOException {
    ByteArrayOutputStream blob = new ByteArrayOutputStream();
    try (OutputStream out = writing(blob)) {
      out.write(content);
    }
    return blob.toByteArray();
  }

  static byte[] unpack(byte[] blob) throws IOException {
    try (InputStream in = reading(new ByteArrayInputStream(blob))) {
      return in.readAllBytes();
    }
  }

  static InputStream reading(InputStream blob) throws IOException {
    int version = blob.read();
    if (version != VERSION) {
      throw new IOException("a stored blob has the unknown layout " + version);
    }
    return new BufferedInputStream(new InflaterInputStream(blob));
  }
}
