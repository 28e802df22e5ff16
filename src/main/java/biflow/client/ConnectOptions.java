package biflow.client;

import biflow.BadInputException;
import biflow.wire.AccessToken;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to reach a server. Immutable: each {@code with} method returns a copy. */
public final class ConnectOptions {
  /** The environment variable from which the commands read the access token. */
  public static final String TOKEN_VARIABLE = AccessToken.VARIABLE;

  private static final int HIGHEST_PORT = 65_535;

  final String address;
  @Nullable String token;
  boolean tls;
  @Nullable Path trustedCertificate;
  boolean insecure;
  Duration patience = Duration.ofHours(1);
  Consumer<String> reconnectListener = line -> {};

  private ConnectOptions(String address) {
    this.address = address;
  }

  /**
   * Plain text without a token.
   *
   * @param address HOST:PORT, with an IPv6 address in square brackets
   * @throws BadInputException if it is anything else
   */
  public static ConnectOptions to(String address) {
    if (!address.matches("([\\w.-]+|\\[[\\p{XDigit}:.]+\\]):\\d{1,5}") || !isValid(address)) {
      throw new BadInputException(
          "the server address '" + address + "' is not HOST:PORT; give one like localhost:50051");
    }
    return new ConnectOptions(address);
  }

  /** Sends this bearer token with every call. */
  public ConnectOptions withToken(String token) {
    return changed(copy -> copy.token = AccessToken.checked(token));
  }

  /** Uses TLS, trusting the authorities that Java trusts. */
  public ConnectOptions withTls() {
    return changed(copy -> copy.tls = true);
  }

  /** Uses TLS, trusting only the certificates in this PEM file, read anew to reconnect. */
  public ConnectOptions withTrustedCertificate(Path pem) {
    return withTls().changed(copy -> copy.trustedCertificate = pem);
  }

  /** Allows the token to go to another machine without TLS, which is otherwise refused. */
  public ConnectOptions withInsecure() {
    return changed(copy -> copy.insecure = true);
  }

  /**
   * Sets how long to keep reconnecting to a server that has answered before; an hour by default. A
   * server that never answered is an error at once.
   */
  public ConnectOptions withPatience(Duration patience) {
    return changed(copy -> copy.patience = patience);
  }

  /**
   * Hears, in one line of text, that the connection is lost, what keeps it so, and that it is back.
   */
  public ConnectOptions withReconnectListener(Consumer<String> listener) {
    return changed(copy -> copy.reconnectListener = listener);
  }

  String host() {
    return address.substring(0, address.lastIndexOf(':'));
  }

  private ConnectOptions changed(Consumer<ConnectOptions> change) {
    ConnectOptions copy = new ConnectOptions(address);
    copy.token = token;
    copy.tls = tls;
    copy.trustedCertificate = trustedCertificate;
    copy.insecure = insecure;
    copy.patience = patience;
    copy.reconnectListener = reconnectListener;
    change.accept(copy);
    return copy;
  }

  private static boolean isValid(String address) {
    int port = Integer.parseInt(address.substring(address.lastIndexOf(':') + 1));
    try {
      return new URI("//" + address).getAuthority() != null && port > 0 && port <= HIGHEST_PORT;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
