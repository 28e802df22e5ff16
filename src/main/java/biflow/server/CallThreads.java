package biflow.server;

import static java.util.concurrent.TimeUnit.SECONDS;

import biflow.v1.BiflowGrpc;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;

/** A bounded number of threads for calls. Idle ones end soon. */
final class CallThreads {
  private static final int IDLE_SECONDS = 5;

  // Many, because calls wait for the disk.
  private final Executor usual = pool(32);

  // Few, so that a burst of networks takes turns with the memory and holds up no other call.
  private final Executor bulky = pool(Math.max(2, Runtime.getRuntime().availableProcessors()));

  // Apart from the calls, which may wait for these.
  private final Executor errands = pool(4);

  private final Executor probes = pool(4);

  static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  <Q, R> Executor forCall(ServerCall<Q, R> call, Metadata headers) {
    MethodDescriptor<Q, R> method = call.getMethodDescriptor();
    if (!BiflowGrpc.SERVICE_NAME.equals(method.getServiceName())) {
      return probes;
    }
    boolean bringsData =
        method.getType() == MethodDescriptor.MethodType.CLIENT_STREAMING
            || method
                .getFullMethodName()
                .equals(BiflowGrpc.getRunSweepMethod().getFullMethodName());
    return bringsData ? bulky : usual;
  }

  /** For the calls of a service inside the process. */
  Executor usual() {
    return usual;
  }

  /** For storing the end of a sweep. */
  Executor errands() {
    return errands;
  }

  /** For health checks, reflection and metrics, which never wait for the disk. */
  Executor probes() {
    return probes;
  }

  private static Executor pool(int threads) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            IDLE_SECONDS,
            SECONDS,
            new LinkedBlockingQueue<>(),
            daemons("biflow-call"));
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
