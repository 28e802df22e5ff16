package biflow.wire;

import biflow.BadInputException;
import io.grpc.Metadata;

/** How the bearer token travels. */
public final class AccessToken {
  /** The environment variable that holds the token, for server and client. */
  public static final String VARIABLE = "BIFLOW_TOKEN";

  public static final Metadata.Key<String> HEADER =
      Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);

  public static final String SCHEME = "Bearer ";

  private AccessToken() {}

  /** The token without the white space that a file leaves around it. An error never shows it. */
  public static String checked(String token) {
    String bare = token.strip();
    if (bare.isEmpty() || !bare.chars().allMatch(letter -> letter > ' ' && letter <= '~')) {
      throw new BadInputException(
          "the access token ("
              + VARIABLE
              + ") must be printable ASCII without spaces; make one with: openssl rand -hex 32");
    }
    return bare;
  }
}
