package biflow.store;

import static java.nio.file.StandardOpenOption.WRITE;

import biflow.BadInputException;
import biflow.FailureException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.slf4j.LoggerFactory;

/** A directory that this process alone holds, with a database in this version's schema. */
final class DataDirectory implements AutoCloseable {
  /** The last migration. */
  static final int SCHEMA_VERSION = 2;

  private static final int ROOM_TO_OPEN_BYTES = 1 << 20;
  static final String DATABASE = "biflow.db";
  static final String UNFINISHED_BACKUP = "biflow.partial";
  private static final String SPARE = "biflow.spare";
  private static final String LOCK = "biflow.lock";
  private static final List<String> DATABASE_FILES =
      List.of(DATABASE + "-wal", DATABASE + "-shm", DATABASE + "-journal", DATABASE);
  // Closing a second channel to a locked file would drop the lock, so none is ever opened.
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;

  private DataDirectory(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  static boolean hasDatabase(Path directory) {
    return Files.isRegularFile(directory.resolve(DATABASE));
  }

  /** Whether every name in a directory starts in this way, but for a file system's own. */
  static boolean holdsOnly(Path directory, String start) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .allMatch(name -> name.startsWith(start) || name.equals("lost+found"));
    }
  }

  /** Makes the directory if need be, and locks it until it is closed or the process ends. */
  static DataDirectory lock(Path directory) {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new BadInputException(directory + " is a file; give a directory for the data");
    }
    if (Files.exists(directory.resolve(UNFINISHED_BACKUP))) {
      throw new BadInputException(
          directory + " holds a backup that was never finished; give another directory");
    }
    try {
      Path path = directory.toFile().getCanonicalFile().toPath();
      PrivateFiles.makeDirectory(path);
      if (HELD.add(path)) {
        boolean locked = false;
        try {
          FileChannel lock = FileChannel.open(PrivateFiles.makeFile(path.resolve(LOCK)), WRITE);
          locked = lock.tryLock() != null;
          if (locked) {
            return new DataDirectory(path, lock);
          }
          lock.close();
        } finally {
          if (!locked) {
            HELD.remove(path);
          }
        }
      }
    } catch (IOException e) {
      throw unusable(directory, e);
    }
    throw new FailureException(
        "another biflow is using " + directory + "; stop that one, or give another directory");
  }

  SpareRoom spareRoom() {
    return new SpareRoom(path.resolve(SPARE).toFile());
  }

  /** Opens the database, making it or bringing it up to date first. */
  Database openDatabase() {
    Path file = path.resolve(DATABASE);
    try {
      SqliteLibrary.load();
      if (path.toFile().getUsableSpace() < ROOM_TO_OPEN_BYTES) {
        spareRoom().release();
      }
      // SQLite gives its other files the permissions of this one.
      int version = schemaVersion(PrivateFiles.makeFile(file));
      if (version > SCHEMA_VERSION) {
        throw new FailureException(
            ("%s was written by a newer biflow (schema %s, where this one knows %s);"
                    + " upgrade biflow, or give another directory")
                .formatted(path, version, SCHEMA_VERSION));
      }
      shutOthersOut();
      if (version < SCHEMA_VERSION) {
        Flyway.configure(DataDirectory.class.getClassLoader())
            .dataSource(Database.source(file))
            .locations("classpath:biflow/store/migrations")
            .failOnMissingLocations(true)
            .load()
            .migrate();
      }
      return Database.open(file);
    } catch (SQLException | IOException | FlywayException e) {
      throw unusable(path, e);
    }
  }

  /** Removes the closed database, and then the directory unless it holds other files. */
  void erase() throws IOException {
    for (String name : DATABASE_FILES) {
      Files.deleteIfExists(path.resolve(name));
    }
    close();
    Files.deleteIfExists(path.resolve(LOCK));
    path.toFile().delete();
  }

  @Override
  public void close() {
    try {
      if (lock.isOpen()) {
        lock.close();
        HELD.remove(path);
      }
    } catch (IOException e) {
      throw unusable(path, e);
    }
  }

  // A directory with other files, or of another owner, such as a mounted volume, is left as it is.
  private void shutOthersOut() throws IOException {
    for (String name : DATABASE_FILES) {
      if (!PrivateFiles.shutOthersOut(path.resolve(name))) {
        LoggerFactory.getLogger(DataDirectory.class)
            .warn(
                "other users may read {}, whose permissions cannot be changed", path.resolve(name));
      }
    }
    if (holdsOnly(path, "biflow.")) {
      PrivateFiles.shutOthersOut(path);
    }
  }

  // Asked without Flyway, which takes longer to load than all the rest of a restart.
  private static int schemaVersion(Path file) throws SQLException, IOException {
    try (Connection connection = Database.source(file).getConnection()) {
      Sql sql = new Sql(connection);
      if (sql.first("SELECT 1 FROM sqlite_schema WHERE name = 'flyway_schema_history'", row -> true)
          .isEmpty()) {
        // Lets the file shrink after a delete. It can only be set before the first table.
        sql.run("PRAGMA auto_vacuum = INCREMENTAL");
        return 0;
      }
      return sql.first(
              "SELECT max(CAST(version AS INTEGER)) FROM flyway_schema_history WHERE success",
              row -> row.getInt(1))
          .orElse(0);
    }
  }

  private static FailureException unusable(Path directory, Exception error) {
    return new FailureException("cannot keep data in " + directory + ": " + reason(error), error);
  }

  /** The first line of what the deepest cause says. */
  static String reason(Exception error) {
    Throwable root = error;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(root.getMessage()).strip().lines().findFirst().orElse("");
  }
}
