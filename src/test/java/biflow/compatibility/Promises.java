package biflow.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Holds what biflow offers today against what it has promised, each as a set of lines. */
final class Promises {
  static final Path FOLDER = Path.of("src", "test", "resources", "compatibility");

  /** Rewrites the kept file from today's product. */
  interface Recorder {
    void record() throws IOException;
  }

  private Promises() {}

  /** Checks against a kept text file. */
  static void check(String name, Collection<String> today) throws IOException {
    Path file = FOLDER.resolve(name);
    check(
        Files.exists(file) ? Files.readAllLines(file) : List.of(),
        today,
        () -> Files.writeString(file, String.join("\n", new TreeSet<>(today)) + "\n"));
  }

  /**
   * Fails if a promise is broken, whatever the options. Fails too if there is something new, unless
   * {@code -Dpromise} is set: then the new is recorded, so that it is guarded from now on.
   */
  static void check(Collection<String> kept, Collection<String> today, Recorder recorder)
      throws IOException {
    assertThat(kept.stream().filter(line -> !today.contains(line)))
        .as("released, and now lost or changed")
        .isEmpty();
    if (Boolean.getBoolean("promise")) {
      recorder.record();
    } else {
      assertThat(today.stream().filter(line -> !kept.contains(line)))
          .as("new; keep it for good with: mvn test -Dtest='*PromisesTest' -Dpromise")
          .isEmpty();
    }
  }
}
