package biflow.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite's native library. The driver unpacks it into the temporary directory and would leave
 * a copy there each time that the process is killed, so the copy is removed as soon as it is
 * loaded.
 */
final class SqliteLibrary {
  private static final String DIRECTORY_PROPERTY = "org.sqlite.tmpdir";

  private static boolean loaded;

  private SqliteLibrary() {}

  static synchronized void load() throws IOException {
    if (loaded || System.getProperty(DIRECTORY_PROPERTY) != null) {
      return;
    }
    File directory = null;
    try {
      directory = Files.createTempDirectory("biflow-sqlite").toFile();
      System.setProperty(DIRECTORY_PROPERTY, directory.getPath());
      loaded = SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new IOException(
          "SQLite cannot be unpacked into %s and run there; name another place with JAVA_OPTS=-Djava.io.tmpdir=DIR"
              .formatted(System.getProperty("java.io.tmpdir")));
    } finally {
      System.clearProperty(DIRECTORY_PROPERTY);
      if (directory != null) {
        remove(directory);
      }
    }
  }

  // Windows keeps a library that is in use, which does no harm.
  private static void remove(File directory) {
    File[] files = directory.listFiles();
    for (File file : files == null ? new File[0] : files) {
      file.delete();
    }
    directory.delete();
  }
}
