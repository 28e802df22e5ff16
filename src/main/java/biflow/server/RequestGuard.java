package biflow.server;

import biflow.heap.NoRoomException;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Message;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Stands between a request's bytes and their parsing. It refuses a request for which there is no
 * memory, and one that is no message or expands past gRPC's limit, which gRPC would log as a bug.
 */
final class RequestGuard implements ServerInterceptor {
  private final Map<String, Descriptor> requestTypes = new HashMap<>();

  private RequestGuard(ServerServiceDefinition service) {
    for (MethodDescriptor<?, ?> method : service.getServiceDescriptor().getMethods()) {
      var requests = (MethodDescriptor.PrototypeMarshaller<?>) method.getRequestMarshaller();
      Message prototype = (Message) Objects.requireNonNull(requests.getMessagePrototype());
      requestTypes.put(method.getFullMethodName(), prototype.getDescriptorForType());
    }
  }

  /** For a server that gives every call an {@link Intake}. */
  static ServerServiceDefinition around(ServerServiceDefinition service) {
    // This moves the parsing inside the interceptor.
    return ServerInterceptors.intercept(
        ServerInterceptors.useInputStreamMessages(service), new RequestGuard(service));
  }

  @Override
  public <Q, R> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, R> call, Metadata headers, ServerCallHandler<Q, R> next) {
    Intake intake = Intake.CURRENT.get();
    GuardedCall<Q, R> guarded = new GuardedCall<>(call, intake);
    intake.ifNoRoom(shortage -> guarded.refuse(Refusal.of(shortage)));
    Descriptor type =
        Objects.requireNonNull(requestTypes.get(call.getMethodDescriptor().getFullMethodName()));
    return new Requests<>(next.startCall(guarded, headers), guarded, type);
  }

  /** A call that ends once, whether its service or the guard ends it, and on whichever thread. */
  private static final class GuardedCall<Q, R> extends SimpleForwardingServerCall<Q, R> {
    private final Intake intake;
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile boolean refused;

    GuardedCall(ServerCall<Q, R> call, Intake intake) {
      super(call);
      this.intake = intake;
    }

    void refuse(StatusRuntimeException refusal) {
      refused = true;
      intake.close();
      Refusal.close(this, refusal);
    }

    @Override
    public void close(Status status, Metadata trailers) {
      if (!closed.getAndSet(true)) {
        super.close(status, trailers);
      }
    }
  }

  /** To its service, a call that the guard refuses looks cancelled. */
  private static final class Requests<Q> extends SimpleForwardingServerCallListener<Q> {
    private final GuardedCall<Q, ?> call;
    private final Descriptor type;
    private boolean cancelled;

    Requests(ServerCall.Listener<Q> service, GuardedCall<Q, ?> call, Descriptor type) {
      super(service);
      this.call = call;
      this.type = type;
    }

    @Override
    protected ServerCall.Listener<Q> delegate() {
      if (!call.refused) {
        return super.delegate();
      }
      if (!cancelled) {
        cancelled = true;
        super.delegate().onCancel();
      }
      return new ServerCall.Listener<>() {};
    }

    @Override
    @SuppressWarnings("unchecked") // Every request is an InputStream here.
    public void onMessage(Q request) {
      if (call.refused) {
        return;
      }
      try {
        super.onMessage((Q) call.intake.admit((InputStream) request, type));
      } catch (IOException e) {
        refuse(noMessage(e));
      } catch (NoRoomException e) {
        refuse(Refusal.of(e));
      } catch (StatusRuntimeException e) {
        refuse(e.getCause() instanceof IOException cause ? noMessage(cause) : e);
      }
      // The service gets a call's only request when the caller says that no other follows.
      if (!call.getMethodDescriptor().getType().clientSendsOneMessage()) {
        call.intake.handled();
      }
    }

    @Override
    public void onHalfClose() {
      super.onHalfClose();
      call.intake.close();
    }

    @Override
    public void onCancel() {
      call.intake.close();
      super.onCancel();
    }

    @Override
    public void onComplete() {
      call.intake.close();
      super.onComplete();
    }

    // The service frees its memory first, so that a caller who tries again finds it free.
    private void refuse(StatusRuntimeException refusal) {
      call.refused = true;
      super.onCancel();
      call.refuse(refusal);
    }

    private static StatusRuntimeException noMessage(IOException fault) {
      return Refusal.INVALID_FIELD.error(
          "request is not a valid message: " + fault.getMessage(), Map.of("field", "request"));
    }
  }
}
