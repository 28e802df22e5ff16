package biflow.store;

import static java.nio.file.StandardOpenOption.CREATE;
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
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** A directory that this process alone holds, with a database in this version's schema. */
final class DataDirectory implements AutoCloseable {
  /** The last migration. */
  static final int SCHEMA_VERSION = 1;

  private static final int ROOM_TO_OPEN_BYTES = 1 << 20;
  private static final String DATABASE = "biflow.db";
  private static final String SPARE = "biflow.spare";
  private static final String LOCK = "biflow.lock";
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

  /** Makes the directory if need be, and locks it until it is closed or the process ends. */
  static DataDirectory lock(Path directory) {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new BadInputException(directory + " is a file; give a directory for the data");
    }
    try {
      Path path = Files.createDirectories(directory.toFile().getCanonicalFile().toPath());
      if (HELD.add(path)) {
        boolean locked = false;
        try {
          FileChannel lock = FileChannel.open(path.resolve(LOCK), CREATE, WRITE);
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
      int version = schemaVersion(file);
      if (version > SCHEMA_VERSION) {
        throw new FailureException(
            ("%s was written by a newer biflow (schema %s, where this one knows %s);"
                    + " upgrade biflow, or give another directory")
                .formatted(path, version, SCHEMA_VERSION));
      }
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
    for (String suffix : List.of("-wal", "-shm", "-journal", "")) {
      Files.deleteIfExists(path.resolve(DATABASE + suffix));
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
    Throwable root = error;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String why =
        root instanceof AccessDeniedException
            ? "permission denied"
            : String.valueOf(root.getMessage()).strip().lines().findFirst().orElse("");
    return new FailureException("cannot keep data in " + directory + ": " + why, error);
  }
}
