package biflow.cluster;

import akka.actor.Address;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.receptionist.ServiceKey;
import akka.remote.artery.tcp.SSLEngineProviderSetup;
import biflow.FailureException;
import biflow.cluster.proto.Invitation;
import biflow.sweep.worker.AkkaSetup;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Starts the actor systems that make up a cluster. */
final class Members {
  static final ServiceKey<Invitation> WORKERS = ServiceKey.create(Invitation.class, "workers");

  /** How long a new member may take to join and to answer, whatever the others say of it. */
  static final Duration JOIN_TIME = Duration.ofMinutes(1);

  /** Not the engine's name, or Akka would take the two root actors of a server for one. */
  private static final String SYSTEM_NAME = "biflow-cluster";

  private Members() {}

  static <T> ActorSystem<T> start(
      Behavior<T> root, InetSocketAddress address, Optional<ClusterTls> tls) {
    requireFree(address);
    Map<String, Object> own =
        Map.of(
            "akka.remote.artery.canonical.hostname", Endpoint.numeric(address.getAddress()),
            "akka.remote.artery.canonical.port", address.getPort(),
            "akka.remote.artery.transport", tls.isPresent() ? "tls-tcp" : "tcp");
    ActorSystemSetup setup =
        AkkaSetup.with(
            ConfigFactory.parseMap(own)
                .withFallback(ConfigFactory.parseResources(Members.class, "cluster.conf")));
    if (tls.isPresent()) {
      setup = setup.withSetup(SSLEngineProviderSetup.create(system -> tls.get().engines()));
    }
    return ActorSystem.create(root, SYSTEM_NAME, setup);
  }

  static Address akkaAddress(InetSocketAddress address) {
    return new Address(
        "akka", SYSTEM_NAME, Endpoint.numeric(address.getAddress()), address.getPort());
  }

  /** HOST:PORT. */
  static String label(Address address) {
    return address.getHost().orElse("") + ":" + address.getPort().orElse(0);
  }

  // Akka would bury the reason under its own exceptions.
  private static void requireFree(InetSocketAddress address) {
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(address);
    } catch (IOException e) {
      throw new FailureException(
          "cannot listen for cluster traffic on %s (%s); give a free port on one of this machine's addresses"
              .formatted(label(akkaAddress(address)), e.getMessage()),
          e);
    }
  }
}
