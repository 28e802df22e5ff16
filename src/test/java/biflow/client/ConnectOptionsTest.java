package biflow.client;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.testing.BiflowProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ConnectOptionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "host", "host:", ":1", "host:0", "host:65536", "http://a:1", "::1:1"})
  void anAddressIsAHostAndAPort(String address) {
    assertThatThrownBy(() -> ConnectOptions.to(address))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("HOST:PORT");
  }

  @Test
  void aServerThatNeverAnsweredIsAnErrorAtOnce() {
    String address = "127.0.0.1:" + BiflowProcess.freePort();
    try (BiflowClient client = BiflowClient.connect(ConnectOptions.to(address))) {
      assertThatThrownBy(client::list)
          .isInstanceOf(FailureException.class)
          .hasMessageContainingAll("cannot reach the server at " + address, "biflow serve");
    }
  }

  @Test
  void aTokenGoesInPlainTextOnlyToLoopback() {
    // The wildcard address is not loopback, and the refusal comes before any connection.
    ConnectOptions options = ConnectOptions.to("0.0.0.0:" + BiflowProcess.freePort());
    assertThatThrownBy(() -> BiflowClient.connect(options.withToken("secret")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("unencrypted")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aFileThatIsNoCertificateIsNamed(@TempDir Path directory) throws IOException {
    Path pem = Files.writeString(directory.resolve("ca.pem"), "hello");
    ConnectOptions options = ConnectOptions.to("localhost:" + BiflowProcess.freePort());
    assertThatThrownBy(() -> BiflowClient.connect(options.withTrustedCertificate(pem)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(pem.toString());
  }
}
