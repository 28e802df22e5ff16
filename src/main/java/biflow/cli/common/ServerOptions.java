package biflow.cli.common;

import biflow.BadInputException;
import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that reach a server. */
public final class ServerOptions {
  @Option(
      names = "--server",
      paramLabel = "HOST:PORT",
      description = "A running 'biflow serve'. Its token is read from BIFLOW_TOKEN.")
  private @Nullable String address;

  @Option(names = "--tls", description = "Use TLS, trusting the system's authorities.")
  private boolean tls;

  @Option(
      names = "--tls-ca",
      paramLabel = "FILE",
      description = "Use TLS, trusting this PEM certificate.")
  private @Nullable Path authority;

  @Option(names = "--insecure", description = "Send the token to another machine without TLS.")
  private boolean insecure;

  /** Whether any of these options was given. */
  public boolean isGiven() {
    return address != null || tls || authority != null || insecure;
  }

  /** Connects, and tells {@code notes} when the connection is lost and when it is back. */
  public BiflowClient connect(Consumer<String> notes) {
    return BiflowClient.connect(options().withReconnectListener(notes));
  }

  /** Connects for one short call, which should fail and not wait if the server goes away. */
  public BiflowClient connectBriefly() {
    return BiflowClient.connect(options().withPatience(Duration.ofSeconds(10)));
  }

  /** The options again, for a command that the user is told to run next. */
  public String asTyped() {
    return "--server "
        + address
        + (tls ? " --tls" : "")
        + (authority == null ? "" : " --tls-ca " + TerminalText.shellWord(authority.toString()))
        + (insecure ? " --insecure" : "");
  }

  private ConnectOptions options() {
    if (address == null) {
      throw new BadInputException("no server is named; add --server HOST:PORT");
    }
    ConnectOptions options = ConnectOptions.to(address);
    String token = System.getenv(ConnectOptions.TOKEN_VARIABLE);
    if (token != null && !token.isBlank()) {
      options = options.withToken(token.strip());
    }
    if (authority != null) {
      options = options.withTrustedCertificate(authority);
    } else if (tls) {
      options = options.withTls();
    }
    return insecure ? options.withInsecure() : options;
  }
}
