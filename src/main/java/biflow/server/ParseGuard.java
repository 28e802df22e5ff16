package biflow.server;

import com.google.protobuf.InvalidProtocolBufferException;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.Map;

/** Answers bytes that are not a message as the caller's fault; gRPC would log them as a bug. */
final class ParseGuard implements ServerInterceptor {
  private ParseGuard() {}

  static ServerServiceDefinition around(ServerServiceDefinition service) {
    // This moves the parsing inside the interceptor.
    return ServerInterceptors.intercept(
        ServerInterceptors.useInputStreamMessages(service), new ParseGuard());
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    return new SimpleForwardingServerCallListener<>(next.startCall(call, headers)) {
      private boolean refused;

      @Override
      protected ServerCall.Listener<Q> delegate() {
        return refused ? new ServerCall.Listener<>() {} : super.delegate();
      }

      @Override
      public void onMessage(Q bytes) {
        try {
          super.onMessage(bytes);
        } catch (StatusRuntimeException e) {
          StatusRuntimeException refusal = e;
          if (e.getCause() instanceof InvalidProtocolBufferException cause) {
            refusal =
                Refusal.INVALID_FIELD.error(
                    "request is not a valid message: " + cause.getMessage(),
                    Map.of("field", "request"));
          } else if (e.getStatus().getCode() != Status.Code.RESOURCE_EXHAUSTED) {
            throw e;
          }
          super.onCancel();
          refused = true;
          Refusal.close(call, refusal);
        }
      }
    };
  }
}
