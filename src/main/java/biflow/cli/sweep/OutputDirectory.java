package biflow.cli.sweep;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.cli.common.IoErrors;
import biflow.report.ReportFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A directory that one run at a time writes to. Files are made whole in a hidden folder and moved
 * into place only when all are ready, so a full disk leaves the earlier results as they were.
 */
final class OutputDirectory implements AutoCloseable {
  private static final String STAGING = ".biflow-writing";
  private static final String LOCK = "lock";

  private final Path directory;
  private final Path staging;
  private final FileChannel lock;

  private OutputDirectory(Path directory) throws IOException {
    this.directory = directory;
    staging = Files.createDirectories(directory.resolve(STAGING));
    lock = FileChannel.open(staging.resolve(LOCK), CREATE, WRITE);
  }

  /** Makes the directory and proves it writable, so that no search is run in vain. */
  static OutputDirectory claim(Path directory) throws IOException {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new BadInputException(directory + " is a file; name a directory with --out");
    }
    OutputDirectory claimed;
    try {
      claimed = new OutputDirectory(directory);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write to %s (%s); name another directory with --out"
              .formatted(directory, IoErrors.describe(e)),
          e);
    }
    if (!claimed.tryLock()) {
      claimed.lock.close();
      throw new BadInputException(
          "another biflow is writing to " + directory + "; wait, or name another with --out");
    }
    claimed.emptyStaging();
    return claimed;
  }

  Path path() {
    return directory;
  }

  /** Writes files on every core, then puts them in place in the order given. */
  void write(List<ReportFile> files) throws IOException {
    replace(List.of(), files);
  }

  /** Like {@link #write}, but removes {@code obsolete} files once the new ones are ready. */
  void replace(List<String> obsolete, List<ReportFile> files) throws IOException {
    stageAll(files);
    for (String name : obsolete) {
      Files.deleteIfExists(directory.resolve(name));
    }
    for (int index = 0; index < files.size(); index++) {
      Path target = directory.resolve(files.get(index).name());
      Path folder = target.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.move(staged(index), target, ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      emptyStaging();
    }
    Files.deleteIfExists(staging.resolve(LOCK));
    // Left in place if another run has claimed it meanwhile.
    staging.toFile().delete();
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network file systems have no locks, and must work all the same.
      return true;
    }
  }

  // A parallel stream would throw while other files are still being made, behind the clean-up.
  private void stageAll(List<ReportFile> files) {
    Optional<RuntimeException> failure =
        IntStream.range(0, files.size())
            .parallel()
            .mapToObj(index -> failureToStage(files.get(index), index))
            .flatMap(Optional::stream)
            .reduce((first, later) -> first);
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  private Optional<RuntimeException> failureToStage(ReportFile file, int index) {
    try {
      stage(file, index);
      return Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(e);
    }
  }

  private void stage(ReportFile file, int index) {
    try (FileChannel channel = FileChannel.open(staged(index), CREATE_NEW, WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      file.content().writeTo(out);
      out.flush();
      channel.force(false);
    } catch (IOException e) {
      throw new FailureException(
          "cannot write " + directory.resolve(file.name()) + ": " + IoErrors.describe(e), e);
    }
  }

  private Path staged(int index) {
    return staging.resolve(index + ".part");
  }

  private void emptyStaging() throws IOException {
    try (Stream<Path> files = Files.list(staging)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".part")).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
