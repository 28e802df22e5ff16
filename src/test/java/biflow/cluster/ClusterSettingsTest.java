package biflow.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.BadInputException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** None of these opens a socket. */
class ClusterSettingsTest {
  @ParameterizedTest
  @ValueSource(strings = {"example.org:2552", "10.0.0.5:1", "[::1]:65535"})
  void readsHostAndPort(String text) {
    assertThat(Endpoint.parse("--join", text)).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2552", "host", "host:", ":2552", "host:65536", "::1:2552", "a b:1"})
  void namesTheOptionAndTheForm(String text) {
    assertThatThrownBy(() -> Endpoint.parse("--join", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--join", "'" + text + "'", "HOST:PORT");
  }

  @Test
  void anIpv4AddressMayStandInBracketsToo() {
    assertThat(Endpoint.parse("--bind", "[10.0.0.5]:1")).isEqualTo(new Endpoint("10.0.0.5", 1));
  }

  @Test
  void theWildcardAddressIsNoClusterAddress() {
    assertThatThrownBy(new Endpoint("0.0.0.0", 2552)::resolve).hasMessageContaining("no machine");
  }

  @Test
  void trafficBeyondLoopbackNeedsTlsOrConsent() {
    Endpoint server = new Endpoint("server", 2552);
    ClusterSettings plain = new ClusterSettings(server, Optional.empty(), false);
    InetSocketAddress elsewhere = new InetSocketAddress("192.0.2.1", 2552);
    assertThatThrownBy(() -> plain.requireProtected(elsewhere))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("192.0.2.1", "--cluster-tls", "--insecure");
    assertThatCode(
            () -> {
              plain.requireProtected(new InetSocketAddress(InetAddress.getLoopbackAddress(), 2552));
              new ClusterSettings(server, Optional.empty(), true).requireProtected(elsewhere);
            })
        .doesNotThrowAnyException();
  }
}
