package biflow.cluster;

import static biflow.sweep.Engines.NETWORK;
import static biflow.sweep.Engines.SETTINGS;
import static biflow.sweep.Engines.end;
import static biflow.sweep.Engines.submit;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.typed.ActorSystem;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import biflow.BadInputException;
import biflow.Version;
import biflow.sweep.EngineSettings;
import biflow.sweep.Engines;
import biflow.sweep.Sweep;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import biflow.testing.BiflowProcess;
import biflow.testing.CommandResult;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutualTlsIT {
  private final NetworkCache strangersCache = new NetworkCache(1 << 30);
  private Path ours;
  private Path theirs;

  @BeforeEach
  void makeTwoAuthorities(@TempDir Path directory) {
    ours = Certificates.make(directory.resolve("ours"), "server", "worker");
    theirs = Certificates.make(directory.resolve("theirs"), "trusting", "wary");
  }

  @Test
  void onlyAWorkerWithATrustedCertificateJoins() throws IOException {
    Path untrusted = theirs.resolve("trusting");
    Files.copy(ours.resolve("ca.crt"), untrusted.resolve("ca.crt"), REPLACE_EXISTING);
    ClusterSettings settings =
        new ClusterSettings(
            new Endpoint("127.0.0.1", 0),
            Optional.of(ClusterTls.load(ours.resolve("server"))),
            false);
    try (ClusterEngine server = ClusterEngine.start(EngineSettings.withWorkers(0), settings)) {
      Sweep sweep = submit(server, NETWORK, SETTINGS);
      // These two skip the worker's own check, so it is the server that has to keep them out.
      List<ActorSystem<?>> strangers =
          List.of(
              join(server, Optional.of(ClusterTls.load(untrusted))),
              join(server, Optional.empty()));
      try (BiflowProcess refused = worker(server, untrusted);
          BiflowProcess wary = worker(server, theirs.resolve("wary"))) {
        refused.awaitOutput("refuses this worker's certificate");
        CommandResult gaveUp = wary.awaitExit();
        assertThat(gaveUp.status()).isEqualTo(1);
        assertThat(gaveUp.err()).contains("not from the authority in ca.crt");

        try (BiflowProcess trusted = worker(server, ours.resolve("worker"))) {
          assertThat(end(sweep).best()).isEqualTo(Engines.undisturbed(NETWORK, SETTINGS).best());
          assertThat(server.workers()).hasSize(1);
          assertThat(trusted.err()).contains("received a network");
        }
        assertThat(refused.err()).doesNotContain("joined", "received a network");
        assertThat(strangersCache.hasSlotFor(NETWORK.digest())).isFalse();
        for (ActorSystem<?> stranger : strangers) {
          assertThat(Cluster.get(stranger).selfMember().status()).isEqualTo(MemberStatus.removed());
        }
      } finally {
        strangers.forEach(AkkaSetup::stop);
      }
    }
  }

  @Test
  void wrongFilesAreNamed() throws IOException {
    Path worker = ours.resolve("worker");
    Files.copy(ours.resolve("server/tls.key"), worker.resolve("tls.key"), REPLACE_EXISTING);
    assertRefused(worker, "tls.key is not the key of tls.crt");
    Files.writeString(worker.resolve("tls.key"), "nonsense");
    assertRefused(worker, "tls.key is not an unencrypted PKCS #8 key");
    Files.writeString(worker.resolve("tls.crt"), "nonsense");
    assertRefused(worker, "tls.crt is not a PEM certificate");
    assertRefused(ours.resolve("absent"), "ca.crt does not exist");
  }

  private static void assertRefused(Path directory, String message) {
    assertThatThrownBy(() -> ClusterTls.load(directory))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private ActorSystem<?> join(ClusterEngine server, Optional<ClusterTls> tls) throws IOException {
    WorkerSetup setup =
        new WorkerSetup(EngineSettings.withWorkers(1), Search.OPTIMIZERS, Version.number());
    return Members.start(
        Membership.create(
            Members.akkaAddress(server.address().resolve()),
            setup,
            strangersCache,
            new CompletableFuture<>()),
        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
        tls);
  }

  private static BiflowProcess worker(ClusterEngine server, Path tls) {
    return BiflowProcess.start("worker", "--join", server.address(), "--cluster-tls", tls);
  }
}
