package biflow.server;

import static java.util.concurrent.TimeUnit.SECONDS;

import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * Hands a caller's stream to a receiver. However the stream ends, the receiver is dropped with all
 * that it holds. gRPC delivers the next message only after this one is taken.
 */
final class Inflow<Q, R> implements StreamObserver<Q> {
  private final ServerCallStreamObserver<R> call;
  private final Calls.Permit permit;
  private final Limits limits;
  private Calls.@Nullable Receiver<Q, R> receiver;
  private @Nullable Future<?> idleCheck;
  // Read without the lock, so that the timer never waits for a large network to be stored.
  private volatile boolean working;
  private volatile long lastHeard = System.nanoTime();

  Inflow(ServerCallStreamObserver<R> call, Calls.Permit permit, Limits limits) {
    this.call = call;
    this.permit = permit;
    this.limits = limits;
    call.setOnCancelHandler(this::end);
  }

  synchronized void run(Calls.Receiver<Q, R> receiver, ScheduledExecutorService timer) {
    this.receiver = receiver;
    idleCheck = timer.scheduleWithFixedDelay(this::failIfIdle, 1, 1, SECONDS);
  }

  synchronized void fail(Throwable failure) {
    if (end()) {
      call.onError(permit.refusal(failure));
    }
  }

  @Override
  public synchronized void onNext(Q request) {
    working = true;
    try {
      if (receiver != null) {
        receiver.add(request);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      fail(e);
    }
    lastHeard = System.nanoTime();
    working = false;
  }

  @Override
  public void onError(Throwable cancelled) {
    end();
  }

  @Override
  public synchronized void onCompleted() {
    working = true;
    try {
      if (receiver != null) {
        R response = receiver.finish();
        end();
        call.onNext(response);
        call.onCompleted();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      fail(e);
    }
  }

  private void failIfIdle() {
    if (!working
        && Duration.ofNanos(System.nanoTime() - lastHeard).compareTo(limits.idleTime()) > 0) {
      fail(Refusal.idle(limits));
    }
  }

  private synchronized boolean end() {
    receiver = null;
    if (idleCheck != null) {
      idleCheck.cancel(false);
    }
    return permit.release();
  }
}
