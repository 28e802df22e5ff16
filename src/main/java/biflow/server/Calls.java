package biflow.server;

import akka.stream.Materializer;
import akka.stream.javadsl.Source;
import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Lease;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs the three kinds of call, so that each ends once, with a proper status, holding nothing. */
final class Calls {
  /** Checks a request and returns its stream. It may block. */
  interface Sender<R> {
    Source<R, ?> open(Permit permit) throws IOException;
  }

  /** Takes a caller's stream. It may block. */
  interface Receiver<Q, R> {
    void add(Q request) throws IOException;

    R finish() throws IOException;
  }

  /** The objects of gRPC and Akka for one stream. */
  static final int BYTES_PER_STREAM = 16 << 10;

  private final Limits limits;
  private final HeapAccount heap;
  private final Supplier<Materializer> materializer;
  private final ScheduledExecutorService timer;
  private final AtomicInteger openStreams = new AtomicInteger();
  private volatile boolean stopping;

  Calls(
      Limits limits,
      HeapAccount heap,
      Supplier<Materializer> materializer,
      ScheduledExecutorService timer) {
    this.limits = limits;
    this.heap = heap;
    this.materializer = materializer;
    this.timer = timer;
  }

  <R> void answer(StreamObserver<R> caller, Callable<R> answer) {
    // With a handler, answering a caller who has left is no error.
    ((ServerCallStreamObserver<R>) caller).setOnCancelHandler(() -> {});
    R response;
    try {
      response = answer.call();
    } catch (Exception | OutOfMemoryError e) {
      caller.onError(refusal(e));
      return;
    }
    caller.onNext(response);
    caller.onCompleted();
  }

  <R> void send(StreamObserver<R> caller, Sender<R> sender) {
    Permit permit = new Permit();
    Outflow<R> outflow = new Outflow<>((ServerCallStreamObserver<R>) caller, permit, limits);
    try {
      permit.admit();
      outflow.run(sender.open(permit), materializer.get());
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      outflow.fail(e);
    }
  }

  <Q, R> StreamObserver<Q> receive(
      StreamObserver<R> caller, Function<Permit, Receiver<Q, R>> receiver) {
    Permit permit = new Permit();
    Inflow<Q, R> inflow = new Inflow<>((ServerCallStreamObserver<R>) caller, permit, limits);
    try {
      permit.admit();
      inflow.run(receiver.apply(permit), timer);
    } catch (RuntimeException e) {
      inflow.fail(e);
    }
    return inflow;
  }

  int openStreams() {
    return openStreams.get();
  }

  /** From now on, a call that breaks or is cut off is the server's doing and may be repeated. */
  void stop() {
    stopping = true;
  }

  private StatusRuntimeException refusal(Throwable failure) {
    return stopping ? Refusal.stopping() : Refusal.of(failure);
  }

  /** What one stream holds until it ends: its place among the open streams, and memory. */
  final class Permit {
    private final int place = openStreams.incrementAndGet();
    private final Lease lease = Intake.leaseForTheCall(heap);
    private final AtomicBoolean released = new AtomicBoolean();
    private volatile Runnable ifAbandoned = () -> {};
    private volatile Runnable atEnd = () -> {};

    Lease memory() {
      return lease;
    }

    /** Sets what to do if the caller cancels or vanishes. */
    void ifAbandoned(Runnable action) {
      ifAbandoned = action;
    }

    /** Sets what to do however the stream ends. */
    void atEnd(Runnable action) {
      atEnd = action;
    }

    void abandon() {
      if (release() && !stopping) {
        ifAbandoned.run();
      }
    }

    /** Returns false if the stream had ended already. */
    boolean release() {
      if (released.getAndSet(true)) {
        return false;
      }
      openStreams.decrementAndGet();
      lease.close();
      atEnd.run();
      return true;
    }

    boolean isReleased() {
      return released.get();
    }

    StatusRuntimeException refusal(Throwable failure) {
      return Calls.this.refusal(failure);
    }

    void admit() {
      limits.require(Limit.OPEN_STREAMS, place);
      lease.growTo(BYTES_PER_STREAM);
    }
  }
}
