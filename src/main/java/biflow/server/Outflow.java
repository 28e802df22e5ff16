package biflow.server;

import akka.stream.ActorAttributes;
import akka.stream.Materializer;
import akka.stream.javadsl.Sink;
import akka.stream.javadsl.Source;
import io.grpc.stub.ServerCallStreamObserver;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/**
 * Joins an Akka stream to a gRPC response. It asks for one message at a time, and only while gRPC's
 * flow control has room, so nothing piles up for a client that does not read.
 */
final class Outflow<R> implements Subscriber<R> {
  // Akka's timers reach no further than some months.
  private static final Duration LONGEST_TIMER = Duration.ofDays(100);

  private final ServerCallStreamObserver<R> call;
  private final Calls.Permit permit;
  private final Limits limits;
  private @Nullable Subscription subscription;
  private boolean asked;

  Outflow(ServerCallStreamObserver<R> call, Calls.Permit permit, Limits limits) {
    this.call = call;
    this.permit = permit;
    this.limits = limits;
    call.setOnReadyHandler(this::ask);
    call.setOnCancelHandler(this::abandon);
  }

  void run(Source<R, ?> messages, Materializer materializer) {
    Duration idle = limits.idleTime();
    (idle.compareTo(LONGEST_TIMER) < 0 ? messages.backpressureTimeout(idle) : messages)
        .to(Sink.fromSubscriber(this))
        // Making a message may mean reading the store.
        .addAttributes(ActorAttributes.dispatcher("akka.actor.default-blocking-io-dispatcher"))
        .run(materializer);
  }

  synchronized void fail(Throwable failure) {
    if (permit.release()) {
      call.onError(permit.refusal(failure));
    }
  }

  @Override
  public synchronized void onSubscribe(Subscription subscription) {
    if (permit.isReleased()) {
      subscription.cancel();
    } else {
      this.subscription = subscription;
      ask();
    }
  }

  @Override
  public synchronized void onNext(R message) {
    if (!permit.isReleased()) {
      call.onNext(message);
      asked = false;
      ask();
    }
  }

  @Override
  public void onError(Throwable failure) {
    fail(failure instanceof TimeoutException ? Refusal.idle(limits) : failure);
  }

  @Override
  public synchronized void onComplete() {
    if (permit.release()) {
      call.onCompleted();
    }
  }

  private synchronized void ask() {
    if (subscription != null && !asked && !permit.isReleased() && call.isReady()) {
      asked = true;
      subscription.request(1);
    }
  }

  private synchronized void abandon() {
    permit.abandon();
    if (subscription != null) {
      subscription.cancel();
    }
  }
}
