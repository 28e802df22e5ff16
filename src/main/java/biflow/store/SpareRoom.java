package biflow.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;

/**
 * A file that holds a little room on the disk. Even deleting from a database takes room, so without
 * this a full disk could not be emptied through the server.
 */
record SpareRoom(File file) {
  private static final int BYTES = 8 << 20;

  /** Holds the room if the disk can spare it. */
  void hold() {
    if (file.length() < BYTES && file.getParentFile().getUsableSpace() > 2L * BYTES) {
      // Zeros would take no room on a file system that compresses.
      byte[] noise = new byte[BYTES];
      new Random(0).nextBytes(noise);
      try {
        Files.write(PrivateFiles.makeFile(file.toPath()), noise);
      } catch (IOException e) {
        release();
      }
    }
  }

  /** Says whether there was room to give up. */
  boolean release() {
    return file.delete();
  }
}
