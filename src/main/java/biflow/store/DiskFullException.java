package biflow.store;

import java.io.IOException;

/** A write found no room. It changed nothing, and works once there is room. */
public final class DiskFullException extends IOException {
  DiskFullException(Throwable cause) {
    super("the disk of the data directory is full; free some space there", cause);
  }
}
