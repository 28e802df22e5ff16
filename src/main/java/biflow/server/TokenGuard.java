package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.wire.AccessToken;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.health.v1.HealthGrpc;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;

/** Refuses every call but the health service's {@code Check} unless it carries a token. */
final class TokenGuard implements ServerInterceptor {
  private final List<byte[]> tokens;

  TokenGuard(List<String> tokens) {
    this.tokens = tokens.stream().map(token -> token.getBytes(UTF_8)).toList();
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    String header = headers.get(AccessToken.HEADER);
    if (HealthGrpc.getCheckMethod()
            .getFullMethodName()
            .equals(call.getMethodDescriptor().getFullMethodName())
        || (header != null && isValid(header))) {
      return next.startCall(call, headers);
    }
    String fault = header == null ? "the access token is missing" : "the access token is wrong";
    return Refusal.close(call, Refusal.BAD_TOKEN.error(fault, Map.of()));
  }

  // The time that isEqual takes depends only on the length of its first argument, the caller's.
  private boolean isValid(String header) {
    int scheme = AccessToken.SCHEME.length();
    return header.regionMatches(true, 0, AccessToken.SCHEME, 0, scheme)
        && tokens.stream()
            .anyMatch(
                token -> MessageDigest.isEqual(header.substring(scheme).getBytes(UTF_8), token));
  }
}
