package biflow.server;

import static java.util.concurrent.TimeUnit.SECONDS;

import biflow.FailureException;
import biflow.heap.HeapAccount;
import biflow.store.MemoryStore;
import biflow.store.SqliteStore;
import biflow.store.Store;
import biflow.sweep.EngineSettings;
import biflow.sweep.SweepEngine;
import biflow.v1.BiflowGrpc;
import io.grpc.BindableService;
import io.grpc.InsecureServerCredentials;
import io.grpc.Server;
import io.grpc.ServerCredentials;
import io.grpc.ServerInterceptors;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service on a TCP port, with its store, health checks, reflection and metrics. */
public final class SocketServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SocketServer.class);
  // gRPC logs a stack trace for each client that hangs up or fails its handshake. The field keeps
  // the logger, and so its level, from being collected.
  private static final java.util.logging.Logger GRPC_LOG =
      java.util.logging.Logger.getLogger("io.grpc");
  private static final Duration KEEP_NETWORKS = Duration.ofDays(1);
  private static final Duration STOP_GRACE = Duration.ofSeconds(2);
  private static final int PING_SECONDS = 60;

  // Half of the 10 s that the manual allows, since timers and networks bring some pings early.
  private static final int SHORTEST_CLIENT_PING_SECONDS = 5;
  private static final int HANDSHAKE_SECONDS = 20;
  private static final int IDLE_CONNECTION_SECONDS = 3600;

  private final Deque<Runnable> stops = new ArrayDeque<>();
  private final Backend backend;
  private final String address;
  private final Optional<Integer> metricsPort;

  /**
   * Starts a server, which goes on with the unfinished sweeps in its data directory.
   *
   * @param engines starts the engine, which the server then owns
   */
  public SocketServer(ServerSettings settings, Function<EngineSettings, SweepEngine> engines) {
    GRPC_LOG.setLevel(Level.SEVERE);
    Access access = settings.access();
    HeapAccount heap = settings.engine().heap();
    ServerCredentials credentials =
        access.tls().map(TlsFiles::credentials).orElseGet(InsecureServerCredentials::create);
    try {
      Store store =
          settings.data().<Store>map(SqliteStore::open).orElseGet(() -> new MemoryStore(heap));
      stops.push(store::close);
      SweepEngine engine = engines.apply(settings.engine());
      stops.push(engine::close);
      backend = new Backend(store, () -> engine, settings.engine(), settings.limits());
      stops.push(backend.timer()::shutdown);
      Optional<MetricsEndpoint> metrics =
          settings.metricsPort().map(port -> new MetricsEndpoint(port, engine, heap, backend));
      metrics.ifPresent(endpoint -> stops.push(endpoint::close));
      metricsPort = metrics.map(MetricsEndpoint::port);
      backend.start(settings.keep(), KEEP_NETWORKS);
      address = hostAndPort(access.address(), listen(access, credentials, heap).getPort());
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    if (access.isExposed()) {
      LOG.warn("running without TLS or without a token on {}, as --insecure allows", address);
    }
  }

  /** HOST:PORT, with the port that was picked if any would do. */
  public String address() {
    return address;
  }

  public Optional<Integer> metricsPort() {
    return metricsPort;
  }

  /** Saves the running sweeps and stops. Watchers are told to come back. */
  @Override
  public synchronized void close() {
    while (!stops.isEmpty()) {
      stops.pop().run();
    }
  }

  int openStreams() {
    return backend.calls().openStreams();
  }

  @SuppressWarnings("deprecation") // Older tools know only reflection's v1alpha.
  private Server listen(Access access, ServerCredentials credentials, HeapAccount heap) {
    HealthStatusManager health = new HealthStatusManager();
    health.setStatus(BiflowGrpc.SERVICE_NAME, ServingStatus.SERVING);
    NettyServerBuilder builder =
        NettyServerBuilder.forAddress(access.address(), credentials)
            .directExecutor()
            .callExecutor(backend.threads()::forCall)
            .addStreamTracerFactory(Intake.forEachCall(heap))
            .flowControlWindow(windowBytes(heap))
            .addService(RequestGuard.around(ErrorSchema.addTo(backend.definition())))
            .handshakeTimeout(HANDSHAKE_SECONDS, SECONDS)
            .maxConnectionIdle(IDLE_CONNECTION_SECONDS, SECONDS)
            .keepAliveTime(PING_SECONDS, SECONDS)
            .permitKeepAliveTime(SHORTEST_CLIENT_PING_SECONDS, SECONDS)
            .permitKeepAliveWithoutCalls(true);
    for (BindableService service :
        List.of(
            health.getHealthService(),
            ProtoReflectionServiceV1.newInstance(),
            io.grpc.protobuf.services.ProtoReflectionService.newInstance())) {
      builder.addService(
          RequestGuard.around(
              ServerInterceptors.intercept(service, new StreamLimit(backend.calls()))));
    }
    if (!access.tokens().isEmpty()) {
      builder.intercept(new TokenGuard(access.tokens()));
    }
    try {
      Server server = builder.build().start();
      stops.push(() -> backend.stop(server, STOP_GRACE));
      stops.push(health::enterTerminalState);
      return server;
    } catch (IOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new FailureException(
          "cannot listen on %s: %s; give another --host or --port"
              .formatted(
                  hostAndPort(access.address(), access.address().getPort()),
                  String.valueOf(cause.getMessage()).replaceFirst("^bind\\(.*: ", "")),
          e);
    }
  }

  // What a stream may send before the server asks for it, and so outside the account. A thousand
  // such streams must fit in the memory that the JVM allows beside the heap.
  private static int windowBytes(HeapAccount heap) {
    return (int) Math.max(64 << 10, Math.min(4 << 20, heap.capacity() / 1024));
  }

  private static String hostAndPort(InetSocketAddress address, int port) {
    String host = address.getHostString();
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
