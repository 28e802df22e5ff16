package biflow.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.client.SweepListener;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A call whose end is never delivered keeps the socket's buffers of its unread messages. */
final class AbandonedWatchIT {
  private final AtomicInteger openCalls = new AtomicInteger();

  @Test
  void aCallerThatGivesUpLeavesNoCallOpen(@TempDir Path data) throws Exception {
    try (ServerProcess server = ServerProcess.start(ServerProcess.command(data, 0));
        BiflowClient client =
            BiflowClient.over(
                Grpc.newChannelBuilder(server.address(), InsecureChannelCredentials.create())
                    .intercept(new CallCounter())
                    .build())) {
      String id = client.start(Examples.planted(300, 1), Examples.ENDLESS, Map.of()).id();

      Runnable fail =
          () -> {
            throw new IllegalStateException("enough");
          };
      assertThatThrownBy(() -> client.watch(id, onProgress(fail))).hasMessage("enough");
      assertThat(openCalls).hasValue(0);

      assertThatThrownBy(() -> client.watch(id, onProgress(Thread.currentThread()::interrupt)))
          .isInstanceOf(InterruptedException.class);
      assertThat(openCalls).hasValue(0);
    }
  }

  private static SweepListener onProgress(Runnable action) {
    return new SweepListener() {
      @Override
      public void onProgress(SweepInfo status) {
        action.run();
      }
    };
  }

  private final class CallCounter implements ClientInterceptor {
    @Override
    public <Q, R> ClientCall<Q, R> interceptCall(
        MethodDescriptor<Q, R> method, CallOptions options, Channel next) {
      return new SimpleForwardingClientCall<>(next.newCall(method, options)) {
        @Override
        public void start(Listener<R> listener, Metadata headers) {
          openCalls.incrementAndGet();
          super.start(
              new SimpleForwardingClientCallListener<>(listener) {
                @Override
                public void onClose(Status status, Metadata trailers) {
                  openCalls.decrementAndGet();
                  super.onClose(status, trailers);
                }
              },
              headers);
        }
      };
    }
  }
}
