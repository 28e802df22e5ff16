package biflow.cli.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts a failed read or write into words. */
public final class IoErrors {
  private IoErrors() {}

  // These exceptions' own messages hold the file's name and nothing else.
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + ": a file of that name is in the way";
    }
    return Objects.toString(failure.getMessage(), failure.toString());
  }
}
