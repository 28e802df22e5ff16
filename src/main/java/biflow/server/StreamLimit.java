package biflow.server;

import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;

/** Counts the streams of gRPC's own services, health and reflection, among the open ones. */
record StreamLimit(Calls calls) implements ServerInterceptor {
  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    if (call.getMethodDescriptor().getType() == MethodDescriptor.MethodType.UNARY) {
      return next.startCall(call, headers);
    }
    Calls.Permit permit = calls.new Permit();
    // gRPC cancels a call's context however the call ends.
    Context.current().addListener(ended -> permit.release(), Runnable::run);
    try {
      permit.admit();
    } catch (RuntimeException e) {
      permit.release();
      return Refusal.close(call, permit.refusal(e));
    }
    return next.startCall(call, headers);
  }
}
