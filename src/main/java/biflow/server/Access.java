package biflow.server;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.wire.AccessToken;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;

/** Where a server listens and whom it lets in. Not a record, whose text would show the token. */
public final class Access {
  private static final int HIGHEST_PORT = 65_535;

  private final InetSocketAddress address;
  private final Optional<TlsFiles> tls;
  private final List<String> tokens;

  /**
   * Checks that the server would be safe.
   *
   * @param port 0 for any free one
   * @param tokens those that callers may give; with none, they need none
   * @param insecure whether another address than loopback may do without TLS or a token
   */
  public Access(
      String host, int port, Optional<TlsFiles> tls, List<String> tokens, boolean insecure) {
    this.address = new InetSocketAddress(resolve(host), requirePort("--port", port));
    this.tls = tls;
    this.tokens = tokens.stream().map(AccessToken::checked).toList();
    if (isExposed() && !insecure) {
      throw new BadInputException(
          ("other machines can reach --host %s, so the server needs both TLS (--tls-cert and"
                  + " --tls-key) and a token (%s), and has %s; add --insecure to go without")
              .formatted(
                  host,
                  AccessToken.VARIABLE,
                  tls.isPresent() ? "no token" : tokens.isEmpty() ? "neither" : "no TLS"));
    }
  }

  static int requirePort(String option, int port) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new BadInputException(
          option + " is " + port + "; give a port up to 65535, or 0 for any free one");
    }
    return port;
  }

  boolean isExposed() {
    return !address.getAddress().isLoopbackAddress() && (tls.isEmpty() || tokens.isEmpty());
  }

  InetSocketAddress address() {
    return address;
  }

  Optional<TlsFiles> tls() {
    return tls;
  }

  List<String> tokens() {
    return tokens;
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      // Not bad input: at boot, a name may be known a moment later.
      throw new FailureException(
          "--host " + host + " is not known; give an address of this machine, or 0.0.0.0 for all",
          e);
    }
  }
}
