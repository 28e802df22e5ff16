package biflow.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/**
 * The transactions of one SQLite file. With a write-ahead log, readers never wait for the one
 * writer, so status calls stay quick while a large network is stored.
 */
final class Database implements AutoCloseable {
  private static final int READERS = 4;
  private static final int LONGEST_IDLE_LOG_BYTES = 16 << 20;
  private static final int PAGES_PER_SHRINK = 512;
  private static final long NO_ROOM_BYTES = 1 << 16;

  interface Work<T> {
    T run(Sql sql) throws SQLException, IOException;
  }

  private final Path file;
  private final List<Sql> all = new ArrayList<>();
  private final BlockingQueue<Sql> writer = new ArrayBlockingQueue<>(1, true);
  private final BlockingQueue<Sql> readers = new ArrayBlockingQueue<>(READERS, true);

  private Database(Path file) {
    this.file = file;
  }

  static SQLiteDataSource source(Path file) {
    SQLiteConfig config = new SQLiteConfig();
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    config.setJournalSizeLimit(LONGEST_IDLE_LOG_BYTES);
    config.setGetGeneratedKeys(false);
    config.enforceForeignKeys(true);
    SQLiteDataSource source =
        new SQLiteDataSource(config) {
          // On macOS a plain fsync leaves the data in the drive's cache. The driver's own
          // enableFullSync misspells the pragma, and so does nothing.
          @Override
          public Connection getConnection() throws SQLException {
            Connection connection = super.getConnection();
            new Sql(connection).run("PRAGMA fullfsync = ON");
            return connection;
          }
        };
    // As a URI, so that a ? or % in the directory's name is not taken for options.
    source.setUrl("jdbc:sqlite:" + file.toUri().toASCIIString());
    return source;
  }

  static Database open(Path file) throws SQLException {
    Database database = new Database(file);
    try {
      for (int opened = 0; opened <= READERS; opened++) {
        Sql sql = new Sql(source(file).getConnection());
        database.all.add(sql);
        sql.run("PRAGMA journal_mode = WAL");
        (opened == 0 ? database.writer : database.readers).add(sql);
      }
    } catch (SQLException e) {
      database.close();
      throw e;
    }
    return database;
  }

  /** Reads one consistent state. */
  <T> T read(Work<T> work) throws IOException {
    return transaction(readers, "BEGIN", work);
  }

  /** Commits all of the work to the disk, or none of it. */
  <T> T write(Work<T> work) throws IOException {
    return transaction(writer, "BEGIN IMMEDIATE", work);
  }

  /** Gives free pages back to the disk, a few at a time so that other writers get their turns. */
  void shrink() throws IOException {
    int free = read(sql -> sql.first("PRAGMA freelist_count", row -> row.getInt(1))).orElse(0);
    for (; free > 0; free -= PAGES_PER_SHRINK) {
      write(
          sql -> {
            sql.run("PRAGMA incremental_vacuum(" + PAGES_PER_SHRINK + ")");
            return true;
          });
    }
  }

  /** Moves the log into the database, and cuts both files to what they hold. */
  void emptyLog() throws IOException {
    Sql sql = take(writer);
    try {
      sql.run("PRAGMA wal_checkpoint(TRUNCATE)");
    } catch (SQLException e) {
      throw explained(e);
    } finally {
      writer.add(sql);
    }
  }

  @Override
  public void close() {
    for (Sql sql : all) {
      try {
        sql.connection().close();
      } catch (SQLException e) {
        // Every commit is on disk already; the next start replays the log.
      }
    }
  }

  private <T> T transaction(BlockingQueue<Sql> pool, String begin, Work<T> work)
      throws IOException {
    Sql sql = take(pool);
    boolean committed = false;
    try {
      sql.run(begin);
      T result = work.run(sql);
      sql.run("COMMIT");
      committed = true;
      return result;
    } catch (SQLException e) {
      throw explained(e);
    } finally {
      if (!committed) {
        rollBack(sql);
      }
      pool.add(sql);
    }
  }

  private IOException explained(SQLException error) {
    return isFull(error)
        ? new DiskFullException(error)
        : new IOException(
            "the data directory cannot be read or written: " + error.getMessage(), error);
  }

  private boolean isFull(SQLException error) {
    return error.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code
        || (error.getErrorCode() == SQLiteErrorCode.SQLITE_IOERR.code
            && file.toFile().exists()
            && file.toFile().getUsableSpace() < NO_ROOM_BYTES);
  }

  private static void rollBack(Sql sql) {
    try {
      sql.run("ROLLBACK");
    } catch (SQLException e) {
      // After a failed write, SQLite has often rolled back by itself.
    }
  }

  private static Sql take(BlockingQueue<Sql> pool) throws InterruptedIOException {
    try {
      return pool.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the database");
    }
  }
}
