package biflow.cluster;

import biflow.testing.BiflowProcess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the project's certificate script. */
final class Certificates {
  private Certificates() {}

  /** Returns the directory, which then has a subdirectory for each name. */
  static Path make(Path directory, String... names) {
    List<String> command =
        new ArrayList<>(List.of("sh", "scripts/make-certificates", directory.toString()));
    command.addAll(List.of(names));
    BiflowProcess.complete(new ProcessBuilder(command)).requireSuccess();
    return directory;
  }
}
