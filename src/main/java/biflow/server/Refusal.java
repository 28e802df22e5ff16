package biflow.server;

import static biflow.wire.InvalidFieldException.quote;

import akka.stream.AbruptStageTerminationException;
import akka.stream.AbruptTerminationException;
import biflow.heap.NoRoomException;
import biflow.store.DiskFullException;
import biflow.sweep.EngineClosedException;
import biflow.wire.InvalidFieldException;
import com.google.protobuf.Any;
import com.google.rpc.ErrorInfo;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status.Code;
import io.grpc.StatusRuntimeException;
import io.grpc.protobuf.StatusProto;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.slf4j.LoggerFactory;

/** Why a call fails. The names are the API's stable reasons, listed in docs/api.md. */
enum Refusal {
  INVALID_FIELD(Code.INVALID_ARGUMENT),
  NETWORK_NOT_FOUND(Code.NOT_FOUND),
  SWEEP_NOT_FOUND(Code.NOT_FOUND),
  REQUEST_ID_REUSED(Code.ALREADY_EXISTS),
  NETWORK_IN_USE(Code.FAILED_PRECONDITION),
  BAD_TOKEN(Code.UNAUTHENTICATED),
  LIMIT_EXCEEDED(Code.RESOURCE_EXHAUSTED),
  HEAP_TOO_SMALL(Code.RESOURCE_EXHAUSTED),
  SERVER_BUSY(Code.RESOURCE_EXHAUSTED),
  DISK_FULL(Code.RESOURCE_EXHAUSTED),
  STREAM_IDLE(Code.UNAVAILABLE),
  SERVER_STOPPING(Code.UNAVAILABLE),
  STORAGE_FAILED(Code.INTERNAL),
  BUG(Code.INTERNAL);

  private final Code code;

  Refusal(Code code) {
    this.code = code;
  }

  static StatusRuntimeException noSweep(String id) {
    return SWEEP_NOT_FOUND.error(
        "there is no sweep " + quote(id) + "; it may have been deleted or have expired",
        Map.of("field", "sweep_id"));
  }

  static StatusRuntimeException noNetwork(String id) {
    return NETWORK_NOT_FOUND.error(
        "there is no network " + quote(id) + "; upload it first", Map.of("field", "network_id"));
  }

  static StatusRuntimeException idle(Limits limits) {
    return STREAM_IDLE.error(
        "the stream waited %s s for its client (%s); call again"
            .formatted(limits.get(Limit.IDLE_SECONDS), Limit.IDLE_SECONDS.option()),
        Map.of("limit", Limit.IDLE_SECONDS.option()));
  }

  static StatusRuntimeException stopping() {
    return SERVER_STOPPING.error("the server is stopping", Map.of());
  }

  /** What the caller is told of a failure. Only the log learns the details of a bug. */
  static StatusRuntimeException of(Throwable failure) {
    if ((failure instanceof CompletionException || failure instanceof UncheckedIOException)
        && failure.getCause() != null) {
      return of(failure.getCause());
    }
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof StatusRuntimeException refusal) {
      return refusal;
    } else if (failure instanceof InvalidFieldException invalid) {
      return INVALID_FIELD.error(message, Map.of("field", invalid.field()));
    } else if (failure instanceof NoRoomException shortage) {
      return (shortage.isPassing() ? SERVER_BUSY : HEAP_TOO_SMALL)
          .error(message, Map.of("needed_bytes", "" + shortage.neededBytes()));
    } else if (failure instanceof OutOfMemoryError) {
      LoggerFactory.getLogger(Refusal.class).warn("a call failed: {}", failure.toString());
      return SERVER_BUSY.error(
          "the server ran out of memory; try again later, or give it more with JAVA_OPTS=-Xmx",
          Map.of());
    } else if (failure instanceof EngineClosedException
        || failure instanceof AbruptTerminationException
        || failure instanceof AbruptStageTerminationException) {
      return stopping();
    } else if (failure instanceof IOException) {
      LoggerFactory.getLogger(Refusal.class).warn("a call failed: {}", message);
      return (failure instanceof DiskFullException ? DISK_FULL : STORAGE_FAILED)
          .error(message, Map.of());
    }
    LoggerFactory.getLogger(Refusal.class).error("a call failed", failure);
    return BUG.error("a bug in biflow; the server's log has the details", Map.of());
  }

  /** Ends a call that has not reached its service, and returns a listener for what still comes. */
  static <Q> ServerCall.Listener<Q> close(ServerCall<Q, ?> call, StatusRuntimeException error) {
    call.close(error.getStatus(), Objects.requireNonNullElse(error.getTrailers(), new Metadata()));
    return new ServerCall.Listener<>() {};
  }

  StatusRuntimeException error(String message, Map<String, String> metadata) {
    ErrorInfo info =
        ErrorInfo.newBuilder()
            .setDomain("biflow")
            .setReason(name())
            .putAllMetadata(metadata)
            .build();
    return StatusProto.toStatusRuntimeException(
        com.google.rpc.Status.newBuilder()
            .setCode(code.value())
            .setMessage(message)
            .addDetails(Any.pack(info))
            .build());
  }
}
