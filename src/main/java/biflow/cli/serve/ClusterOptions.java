package biflow.cli.serve;

import biflow.BadInputException;
import biflow.cluster.ClusterEngine;
import biflow.cluster.ClusterSettings;
import biflow.cluster.ClusterTls;
import biflow.cluster.Endpoint;
import biflow.sweep.EngineSettings;
import biflow.sweep.SweepEngine;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that let workers on other machines join a server. */
final class ClusterOptions {
  static final String TLS_HELP =
      "A directory with ca.crt, tls.crt and tls.key, for mutual TLS in the cluster.";

  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      description = "Let workers join at this address of this machine.")
  private @Nullable String address;

  @Option(names = "--cluster-tls", paramLabel = "DIR", description = TLS_HELP)
  private @Nullable Path tls;

  /** Checks the options, and returns what starts an engine with or without a cluster. */
  Function<EngineSettings, SweepEngine> engine(boolean insecure) {
    if (address != null) {
      ClusterSettings cluster = settings(Endpoint.parse("--cluster", address), tls, insecure);
      return resources -> ClusterEngine.start(resources, cluster);
    }
    if (tls != null) {
      throw new BadInputException("--cluster-tls does nothing without --cluster HOST:PORT");
    }
    return SweepEngine::start;
  }

  static ClusterSettings settings(Endpoint server, @Nullable Path tls, boolean insecure) {
    return new ClusterSettings(server, Optional.ofNullable(tls).map(ClusterTls::load), insecure);
  }
}
