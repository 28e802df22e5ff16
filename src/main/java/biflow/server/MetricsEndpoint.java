package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import biflow.FailureException;
import biflow.heap.HeapAccount;
import biflow.heap.HeapAccount.Use;
import biflow.sweep.EngineMetrics;
import biflow.sweep.SweepEngine;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Function;
import java.util.function.Supplier;

/** Serves Prometheus metrics at /metrics on a loopback port. */
final class MetricsEndpoint implements AutoCloseable {
  private static final int RATE_SECONDS = 5;

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final SweepEngine engine;
  private final MultiGauge workersByProcess;
  private final HttpServer http;
  private long trialsAtLastSample;
  private volatile double trialsPerSecond;

  MetricsEndpoint(int port, SweepEngine engine, HeapAccount heap, Backend backend) {
    this.engine = engine;
    FunctionCounter.builder("biflow.trials", engine, running -> running.metrics().trialsDone())
        .description("Trials finished since the start")
        .register(registry);
    FunctionCounter.builder("biflow.retries", engine, running -> running.metrics().workRetried())
        .description("Pieces of work that a failed, lost or stalled worker left to another")
        .register(registry);
    gauge("trials.per.second", "Over the last five seconds", () -> trialsPerSecond);
    engineGauge("sweeps.queued", "Sweeps waiting for memory", EngineMetrics::queuedSweeps);
    engineGauge("sweeps.running", "Sweeps sharing the workers", EngineMetrics::runningSweeps);
    engineGauge("workers", "Workers, here and in the cluster", EngineMetrics::workers);
    engineGauge("workers.busy", "Workers that have work", EngineMetrics::busyWorkers);
    engineGauge("memory.reserved.bytes", "Heap set aside for sweeps", EngineMetrics::reservedBytes);
    gauge("memory.calls.bytes", "Heap set aside for calls", () -> heap.lentTo(Use.CALL));
    gauge(
        "memory.stored.bytes",
        "Heap that the queue and the store hold",
        () -> heap.lentTo(Use.STORE));
    gauge("memory.capacity.bytes", "Heap that these three share", heap::capacity);
    gauge("streams.open", "Streaming calls in progress", backend.calls()::openStreams);
    workersByProcess =
        MultiGauge.builder("biflow.process.workers")
            .description("Workers of each process")
            .register(registry);
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new FileDescriptorMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
    try {
      http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (IOException e) {
      throw new FailureException(
          "cannot serve metrics on port %s: %s; give another --metrics-port"
              .formatted(port, e.getMessage()),
          e);
    }
    http.createContext("/metrics", this::scrape);
    http.setExecutor(backend.threads().probes());
    http.start();
    var unused =
        backend.timer().scheduleAtFixedRate(this::sampleRate, RATE_SECONDS, RATE_SECONDS, SECONDS);
  }

  int port() {
    return http.getAddress().getPort();
  }

  @Override
  public void close() {
    http.stop(0);
    registry.close();
  }

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder("biflow." + name, value).description(description).register(registry);
  }

  private void engineGauge(String name, String description, Function<EngineMetrics, Number> value) {
    gauge(name, description, () -> value.apply(engine.metrics()));
  }

  private void sampleRate() {
    long trials = engine.metrics().trialsDone();
    trialsPerSecond = (double) (trials - trialsAtLastSample) / RATE_SECONDS;
    trialsAtLastSample = trials;
  }

  private void scrape(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body = text().getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private synchronized String text() {
    workersByProcess.register(
        engine.workers().stream()
            .<MultiGauge.Row<?>>map(
                node -> MultiGauge.Row.of(Tags.of("address", node.address()), node.workers()))
            .toList(),
        true);
    return registry.scrape();
  }
}
