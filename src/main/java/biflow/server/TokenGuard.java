package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.wire.AccessToken;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.health.v1.HealthGrpc;
import java.security.MessageDigest;
import java.util.Map;

/** Refuses every call but the health checks unless it carries the token. */
final class TokenGuard implements ServerInterceptor {
  private final byte[] token;

  TokenGuard(String token) {
    this.token = token.getBytes(UTF_8);
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    String header = headers.get(AccessToken.HEADER);
    if (HealthGrpc.SERVICE_NAME.equals(call.getMethodDescriptor().getServiceName())
        || (header != null && isValid(header))) {
      return next.startCall(call, headers);
    }
    Refusal.BAD_TOKEN.close(
        call,
        header == null ? "the access token is missing" : "the access token is wrong",
        Map.of());
    return new ServerCall.Listener<>() {};
  }

  // The time that isEqual takes depends only on the length of its first argument, the caller's.
  private boolean isValid(String header) {
    int scheme = AccessToken.SCHEME.length();
    return header.regionMatches(true, 0, AccessToken.SCHEME, 0, scheme)
        && MessageDigest.isEqual(header.substring(scheme).getBytes(UTF_8), token);
  }
}
