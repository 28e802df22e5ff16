package biflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class VersionTest {
  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "examples/java/pom.xml", "docs/java.md"})
  void isTheSameWhereverItIsWritten(String file) throws IOException {
    assertThat(Files.readString(Path.of(file)))
        .containsIgnoringWhitespaces(
            "<artifactId>biflow</artifactId><version>" + Version.number() + "</version>");
  }

  @Test
  void isThePythonAndRPackages() {
    assertThat(Path.of("src/clients/python/biflow/__init__.py"))
        .content()
        .contains("__version__ = \"" + Version.number() + "\"");
    assertThat(Path.of("src/clients/r/DESCRIPTION"))
        .content()
        .contains("Version: " + Version.number());
  }
}
