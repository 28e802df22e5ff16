package biflow.cluster;

import static biflow.sweep.Engines.waitUntil;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import biflow.Version;
import biflow.cluster.proto.Hello;
import biflow.cluster.proto.ToServer;
import biflow.sweep.ActorEngine;
import biflow.sweep.EngineSettings;
import biflow.sweep.worker.AkkaSetup;
import biflow.sweep.worker.Search;
import com.typesafe.config.ConfigFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RemoteWorkersTest {
  /** When many members start at once, each takes seconds to answer and all suspect each other. */
  @Test
  void aSuspectedWorkerHasTimeForItsFirstWordButNotForLaterOnes() {
    try (ActorEngine engine =
        ActorEngine.start(
            EngineSettings.withWorkers(0),
            Search.OPTIMIZERS,
            AkkaSetup.with(ConfigFactory.empty()))) {
      ActorSystem<Object> server =
          Members.start(
              Behaviors.setup(
                  context ->
                      RemoteWorkers.create(context.spawnAnonymous(Behaviors.ignore()), engine)),
              new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
              Optional.empty());
      try {
        Hello.Builder hello =
            Hello.newBuilder().setVersion(WorkMessages.release(Version.number())).setWorkers(1);
        server.tell(doubtIn(Members.JOIN_TIME));
        server.tell(ToServer.newBuilder().setHello(hello).build());
        waitUntil(() -> engine.workers().size() == 1);

        server.tell(doubtIn(Members.JOIN_TIME));
        waitUntil(() -> engine.workers().isEmpty());
      } finally {
        AkkaSetup.stop(server);
      }
    }
  }

  private static MessageStream.Doubt doubtIn(Duration time) {
    return new MessageStream.Doubt(System.nanoTime() + time.toNanos());
  }
}
