package biflow.client;

import biflow.BadInputException;
import biflow.FailureException;
import biflow.v1.BiflowGrpc;
import biflow.v1.BiflowGrpc.BiflowBlockingV2Stub;
import com.google.rpc.ErrorInfo;
import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.BlockingClientCall;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Makes calls, repeats them while the server is away, and words their errors for people. */
final class Connection implements AutoCloseable {
  private static final long FIRST_PAUSE_MILLIS = 50;
  private static final long LONGEST_PAUSE_MILLIS = 2000;
  private static final long FIRST_ANSWER_SECONDS = 30;
  private static final Duration LEAST_WAIT_FOR_MEMORY = Duration.ofMinutes(1);

  /** One or more calls that are harmless to repeat. */
  interface Attempt<T> {
    T make() throws StatusException, InterruptedException;
  }

  private final ManagedChannel channel;
  private final Optional<TrustedFile> trusted;
  private final BiflowBlockingV2Stub stub;
  private final String server;
  private final Duration patience;
  private final Consumer<String> listener;
  private final AtomicLong answers = new AtomicLong();
  private final AtomicBoolean lost = new AtomicBoolean();
  private final AtomicBoolean distrusted = new AtomicBoolean();

  Connection(
      ManagedChannel channel,
      Optional<TrustedFile> trusted,
      String server,
      Duration patience,
      Consumer<String> listener) {
    this.channel = channel;
    this.trusted = trusted;
    this.server = server;
    this.patience = patience;
    this.listener = listener;
    stub = BiflowGrpc.newBlockingV2Stub(channel);
  }

  /** For streams, which may take any time. */
  BiflowBlockingV2Stub streams() {
    return stub;
  }

  /** For single answers. Whatever else may listen at a mistyped address gets little time. */
  BiflowBlockingV2Stub calls() {
    return answers.get() > 0 || patience.isZero()
        ? stub
        : stub.withDeadlineAfter(FIRST_ANSWER_SECONDS, TimeUnit.SECONDS);
  }

  <T> T call(Attempt<T> attempt) {
    try {
      return callInterruptibly(attempt);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FailureException("interrupted while waiting for " + server, e);
    }
  }

  <T> T callInterruptibly(Attempt<T> attempt) throws InterruptedException {
    long answersAtLoss = -1;
    long lostAt = 0;
    long pause = FIRST_PAUSE_MILLIS;
    while (true) {
      try {
        T result = attempt.make();
        answered();
        return result;
      } catch (StatusException e) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        if (!isOutage(e.getStatus()) || answers.get() == 0 || channel.isShutdown()) {
          throw explained(e);
        }
        if (answersAtLoss != answers.get()) {
          answersAtLoss = answers.get();
          lostAt = System.nanoTime();
          pause = FIRST_PAUSE_MILLIS;
        }
        if (Duration.ofNanos(System.nanoTime() - lostAt).compareTo(patience) >= 0) {
          throw explained(e);
        }
        if (!lost.getAndSet(true)) {
          listener.accept("lost the connection to " + server + "; trying again");
        }
        if (isTlsFailure(e.getStatus()) && !distrusted.getAndSet(true)) {
          listener.accept(explained(e).getMessage() + "; trying again");
        }
        Thread.sleep(pause);
        trusted.ifPresent(TrustedFile::readAgain);
        pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 2);
        channel.resetConnectBackoff();
      }
    }
  }

  /**
   * Repeats an attempt while others hold the server's memory, so that no result is lost to that.
   */
  <T> Attempt<T> whenThereIsMemory(Attempt<T> attempt) {
    return () -> {
      Duration longest = Collections.max(List.of(patience, LEAST_WAIT_FOR_MEMORY));
      long waited = 0;
      for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 2)) {
        try {
          return attempt.make();
        } catch (StatusException e) {
          ErrorInfo info = infoOf(e);
          boolean busy =
              info.getReason().equals("SERVER_BUSY") && info.containsMetadata("needed_bytes");
          if (!busy || Duration.ofMillis(waited).compareTo(longest) > 0) {
            throw e;
          }
          reached();
          if (waited < LONGEST_PAUSE_MILLIS && waited + pause >= LONGEST_PAUSE_MILLIS) {
            listener.accept(
                "waiting for memory at " + server + ": " + e.getStatus().getDescription());
          }
          Thread.sleep(pause);
          waited += pause;
        }
      }
    };
  }

  /** Reads a stream to its end, and cancels it if the reader or the thread gives up. */
  <R> void read(BlockingClientCall<?, R> call, Consumer<R> reader)
      throws StatusException, InterruptedException {
    try {
      for (R message = call.read(); message != null; message = call.read()) {
        answered();
        reader.accept(message);
      }
    } finally {
      end(call, "the client stopped reading");
    }
  }

  /** Sends a stream as fast as the server takes it, and returns the one answer. */
  <P, Q, R> R write(BlockingClientCall<Q, R> call, Iterator<P> pieces, Function<P, Q> request)
      throws StatusException, InterruptedException {
    try {
      boolean open = true;
      while (open && pieces.hasNext()) {
        open = call.write(request.apply(pieces.next()));
      }
      call.halfClose();
      R answer = call.read();
      if (answer == null) {
        throw Status.INTERNAL.withDescription("the call ended without an answer").asException();
      }
      // Only the status after the answer makes it final.
      call.read();
      return answer;
    } finally {
      end(call, "the client stopped sending");
    }
  }

  /** Cancels a call and reads up to its status, since only reading frees what it has received. */
  private static void end(BlockingClientCall<?, ?> call, String reason) {
    call.cancel(reason, null);
    boolean interrupted = Thread.interrupted();
    try {
      while (call.read(1, TimeUnit.SECONDS) != null) {}
    } catch (StatusException | TimeoutException expected) {
      // The caller already has its outcome.
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Notes that the server is there, though it answered with an error. */
  void reached() {
    answers.compareAndSet(0, 1);
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }

  private void answered() {
    answers.incrementAndGet();
    if (lost.getAndSet(false)) {
      distrusted.set(false);
      listener.accept("reconnected to " + server);
    }
  }

  private static boolean isOutage(Status status) {
    return switch (status.getCode()) {
      case UNAVAILABLE, CANCELLED -> true;
      case UNKNOWN, INTERNAL -> status.getCause() instanceof IOException;
      default -> false;
    };
  }

  private RuntimeException explained(StatusException error) {
    Status status = error.getStatus();
    String said = Objects.requireNonNullElse(status.getDescription(), status.getCode().name());
    return switch (status.getCode()) {
      case INVALID_ARGUMENT, NOT_FOUND, ALREADY_EXISTS -> new BadInputException(said, error);
      case RESOURCE_EXHAUSTED ->
          isTooLarge(error)
              ? new BadInputException(said, error)
              : new FailureException(said, error);
      case UNAUTHENTICATED ->
          new FailureException(
              (answers.get() == 0
                      ? "%s refused the call: %s; set %s to the server's token"
                      : "%s has a new token (%s), and its sweeps go on; set %s to it and follow them with 'biflow sweeps'")
                  .formatted(server, said, ConnectOptions.TOKEN_VARIABLE),
              error);
      default ->
          new FailureException(
              isOutage(status) || status.getCode() == Status.Code.DEADLINE_EXCEEDED
                  ? "cannot reach " + server + ": " + whyUnreachable(status, said)
                  : server + " failed: " + said,
              error);
    };
  }

  // A request that is too large stays so, while a full queue or disk is the server's trouble.
  private static boolean isTooLarge(StatusException error) {
    return infoOf(error).getReason().matches("LIMIT_EXCEEDED|HEAP_TOO_SMALL");
  }

  /** Empty for an error of gRPC's own. */
  private static ErrorInfo infoOf(StatusException error) {
    com.google.rpc.Status details = StatusProto.fromThrowable(error);
    try {
      return details == null || details.getDetailsCount() == 0
          ? ErrorInfo.getDefaultInstance()
          : details.getDetails(0).unpack(ErrorInfo.class);
    } catch (IOException e) {
      return ErrorInfo.getDefaultInstance();
    }
  }

  private static boolean isTlsFailure(Status status) {
    return Stream.iterate(status.getCause(), Objects::nonNull, Throwable::getCause)
        .anyMatch(SSLException.class::isInstance);
  }

  private String whyUnreachable(Status status, String said) {
    String why = said;
    for (Throwable cause = status.getCause(); cause != null; cause = cause.getCause()) {
      why = Objects.requireNonNullElse(cause.getMessage(), why);
    }
    // The native transport puts its own function's name first.
    why = why.replaceFirst("^\\w+\\(\\.\\.\\) failed[^:]*: ", "");
    if (isTlsFailure(status)) {
      return "the TLS handshake failed (%s); check that the server uses TLS, that its certificate"
              .formatted(why.lines().findFirst().orElse("").replaceAll(": \\p{XDigit}{16,}", ""))
          + " names this host, and that --tls-ca gives that certificate or its authority";
    }
    return answers.get() > 0
        ? why
        : why + "; check the address, that 'biflow serve' runs there, and whether it needs --tls";
  }
}
