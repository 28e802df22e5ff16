package biflow.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/**
 * Makes files and directories for their owner alone. Where the file system has no such permissions,
 * as on Windows, they take those of the directory above.
 */
final class PrivateFiles {
  private static final Set<PosixFilePermission> OWNER =
      PosixFilePermissions.fromString("rwx------");

  private PrivateFiles() {}

  /** Makes a directory unless it is there. Those above it get the usual permissions. */
  static void makeDirectory(Path directory) throws IOException {
    Path parent = directory.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(directory)) {
      Files.createDirectories(parent.toFile().getCanonicalFile().toPath());
      Files.createDirectories(directory, permitting("rwx------", directory));
      syncEntries(parent);
    }
  }

  /** Makes an empty file unless one is there, which it never opens: that would drop its locks. */
  static Path makeFile(Path file) throws IOException {
    try {
      return Files.createFile(file, permitting("rw-------", file));
    } catch (FileAlreadyExistsException e) {
      return file;
    }
  }

  /** Takes all permissions from others, and returns false if that is not allowed. */
  static boolean shutOthersOut(Path path) {
    try {
      if (hasPermissions(path) && Files.exists(path)) {
        Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(path));
        if (permissions.retainAll(OWNER)) {
          Files.setPosixFilePermissions(path, permissions);
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Makes the names in a directory survive a loss of power. */
  static void syncEntries(Path directory) {
    try (FileChannel entries = FileChannel.open(directory)) {
      entries.force(true);
    } catch (IOException e) {
      // Not every system can sync a directory. SQLite lets that pass too.
    }
  }

  private static FileAttribute<?>[] permitting(String permissions, Path path) {
    return hasPermissions(path)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean hasPermissions(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
