package biflow.server;

import biflow.client.BiflowClient;
import biflow.client.ConnectOptions;
import biflow.sweep.ActorEngine;
import biflow.sweep.EngineSettings;
import biflow.sweep.SweepEngine;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import biflow.v1.BiflowGrpc;
import biflow.v1.BiflowGrpc.BiflowBlockingV2Stub;
import com.typesafe.config.ConfigFactory;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A server on a loopback socket in this JVM, with a client and a stub that have default limits. */
final class RunningServer implements AutoCloseable {
  final SocketServer server;
  final BiflowClient client;
  final ManagedChannel channel;
  final BiflowBlockingV2Stub stub;
  SweepEngine engine;

  private RunningServer(ServerSettings settings, Search.Factory searches) {
    server =
        new SocketServer(
            settings,
            resources ->
                engine =
                    ActorEngine.start(resources, searches, AkkaSetup.with(ConfigFactory.empty())));
    client = BiflowClient.connect(ConnectOptions.to(server.address()));
    channel = Grpc.newChannelBuilder(server.address(), InsecureChannelCredentials.create()).build();
    stub = BiflowGrpc.newBlockingV2Stub(channel);
  }

  static Options options() {
    return new Options();
  }

  int port() {
    return Integer.parseInt(server.address().replaceFirst(".*:", ""));
  }

  @Override
  public void close() {
    client.close();
    channel.shutdownNow();
    server.close();
  }

  static final class Options {
    private int port;
    private Search.Factory searches = Search.OPTIMIZERS;
    private EngineSettings engine = EngineSettings.withWorkers(1);
    private Limits limits = Limits.defaults();
    private Optional<Path> data = Optional.empty();
    private Optional<Duration> keep = Optional.empty();
    private List<String> tokens = List.of();
    private Optional<TlsFiles> tls = Optional.empty();
    private Optional<Integer> metricsPort = Optional.empty();

    Options port(int port) {
      this.port = port;
      return this;
    }

    Options engine(EngineSettings engine) {
      this.engine = engine;
      return this;
    }

    Options searches(Search.Factory searches) {
      this.searches = searches;
      return this;
    }

    Options limit(Limit limit, long value) {
      limits = limits.with(limit, value);
      return this;
    }

    Options data(Path directory) {
      data = Optional.of(directory);
      return this;
    }

    Options keep(Duration time) {
      keep = Optional.of(time);
      return this;
    }

    Options tls(TlsFiles files) {
      tls = Optional.of(files);
      return this;
    }

    Options token(String... secrets) {
      tokens = List.of(secrets);
      return this;
    }

    Options metrics() {
      metricsPort = Optional.of(0);
      return this;
    }

    RunningServer start() {
      Access access = new Access("127.0.0.1", port, tls, tokens, false);
      return new RunningServer(
          new ServerSettings(access, engine, limits, data, keep, metricsPort), searches);
    }
  }
}
