package biflow.sweep.worker;

import biflow.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;

/** Puts a failure into words for a sweep's status. */
public final class Reasons {
  private Reasons() {}

  public static String of(Throwable failure) {
    boolean wrapper =
        failure instanceof CompletionException || failure instanceof UncheckedIOException;
    if (wrapper && failure.getCause() != null) {
      return of(failure.getCause());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java more, as in JAVA_OPTS=-Xmx%sm, or use fewer workers"
          .formatted(2 * (Runtime.getRuntime().maxMemory() >> 20));
    }
    String message = failure.getMessage();
    boolean worded = failure instanceof IOException || failure instanceof BadInputException;
    return worded && message != null ? message : failure.toString();
  }
}
