package biflow.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference data that lies beside the checkout and is not part of the project. */
public final class SharedFiles {
  private SharedFiles() {}

  /** The file under {@code ../shared}; skips the calling test when it is absent. */
  public static Path require(String relative) {
    Path file = Path.of("..", "shared", relative).toAbsolutePath().normalize();
    assumeTrue(Files.exists(file), "needs ../shared/" + relative + ", which is not here");
    return file;
  }
}
