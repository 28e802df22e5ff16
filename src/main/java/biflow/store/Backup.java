package biflow.store;

import biflow.BadInputException;
import biflow.FailureException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteDataSource;

/**
 * What a copy of a data directory holds.
 *
 * <p>The copy is made by {@code VACUUM INTO}, which reads database and write-ahead log in one
 * transaction. It holds up no writer, and no write makes it start over.
 */
public record Backup(int sweeps, int networks, long bytes) {
  // A server that starts or stops has the database to itself while it replays or empties its log.
  private static final int PATIENCE_MILLIS = 60_000;

  /** Copies a data directory, in use or not, to a new or empty one, whole or not at all. */
  public static Backup take(Path data, Path target) {
    Path source = data.resolve(DataDirectory.DATABASE);
    if (!Files.exists(source) && (Files.notExists(source) || !Files.isDirectory(data))) {
      throw new BadInputException(
          "--data %s holds no %s; give the directory that the server was started with"
              .formatted(data, DataDirectory.DATABASE));
    }
    Path partial = target.resolve(DataDirectory.UNFINISHED_BACKUP);
    try {
      requireEmpty(target);
      PrivateFiles.makeDirectory(target);
      PrivateFiles.shutOthersOut(target);
      // The file stays after a failure, so that no server takes the directory for a new one.
      Files.write(PrivateFiles.makeFile(partial), new byte[0]);
      Backup backup = copy(source, partial);
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(partial, target.resolve(DataDirectory.DATABASE), StandardCopyOption.ATOMIC_MOVE);
      PrivateFiles.syncEntries(target);
      return backup;
    } catch (IOException | SQLException e) {
      throw new FailureException(
          "cannot copy %s to %s: %s".formatted(data, target, DataDirectory.reason(e)), e);
    }
  }

  private static void requireEmpty(Path target) throws IOException {
    if (Files.exists(target)
        && !(Files.isDirectory(target)
            && DataDirectory.holdsOnly(target, DataDirectory.UNFINISHED_BACKUP))) {
      throw new BadInputException(
          target + " is in the way, and a backup replaces nothing; give a new or empty directory");
    }
  }

  private static Backup copy(Path source, Path copy) throws SQLException, IOException {
    SqliteLibrary.load();
    SQLiteDataSource reader = Database.source(source);
    reader.setReadOnly(true);
    reader.setBusyTimeout(PATIENCE_MILLIS);
    try (Connection connection = reader.getConnection()) {
      new Sql(connection).update("VACUUM INTO ?", copy.toUri().toASCIIString());
    }
    try (Connection connection = Database.source(copy).getConnection()) {
      long bytes = Files.size(copy);
      return new Sql(connection)
          .first(
              "SELECT (SELECT count(*) FROM sweep), (SELECT count(*) FROM network)",
              row -> new Backup(row.getInt(1), row.getInt(2), bytes))
          .orElseThrow();
    }
  }
}
