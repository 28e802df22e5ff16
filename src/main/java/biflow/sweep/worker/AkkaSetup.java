package biflow.sweep.worker;

import akka.actor.BootstrapSetup;
import akka.actor.setup.ActorSystemSetup;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.DispatcherSelector;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Configures and ends the actor systems that run workers. */
public final class AkkaSetup {
  public static final String CHORE_DISPATCHER = "biflow.chore-dispatcher";
  static final String WORKER_DISPATCHER = "biflow.worker-dispatcher";

  // Being here, this also starts SLF4J before Akka's threads race to do so.
  private static final Logger LOG = LoggerFactory.getLogger(AkkaSetup.class);
  private static final int STOP_SECONDS = 10;

  private AkkaSetup() {}

  /** The engine's settings under these overrides, and system properties over both. */
  public static ActorSystemSetup with(Config overrides) {
    ClassLoader own = AkkaSetup.class.getClassLoader();
    ClassLoader loader = overrides.hasPath("akka.actor.provider") ? own : new LocalDefaults(own);
    Config config =
        ConfigFactory.systemProperties()
            .withFallback(overrides)
            .withFallback(ConfigFactory.parseResources(own, "biflow/sweep/engine.conf"))
            .withFallback(ConfigFactory.defaultReference(loader));
    return ActorSystemSetup.create(BootstrapSetup.create(config).withClassloader(loader));
  }

  /** Runs what blocks or takes a pass over a network, away from the actors. */
  public static Executor chores(ActorSystem<?> system) {
    return system.dispatchers().lookup(DispatcherSelector.fromConfig(CHORE_DISPATCHER));
  }

  /** Ends a system and waits a bounded time for it. */
  public static void stop(ActorSystem<?> system) {
    system.terminate();
    boolean stopped =
        system
            .getWhenTerminated()
            .toCompletableFuture()
            .handle((done, failure) -> true)
            .completeOnTimeout(false, STOP_SECONDS, TimeUnit.SECONDS)
            .join();
    if (!stopped) {
      LOG.warn("the actors did not stop within {} s", STOP_SECONDS);
    }
  }

  /** Hides the defaults of Akka's remote modules, which a local engine would only parse. */
  private static final class LocalDefaults extends ClassLoader {
    private static final Pattern REMOTE =
        Pattern.compile("/(akka-(remote|cluster|distributed|coordination)|ssl-config)[^/]*\\.jar!");

    LocalDefaults(ClassLoader parent) {
      super(parent);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      List<URL> found = Collections.list(super.getResources(name));
      found.removeIf(url -> REMOTE.matcher(url.toString()).find());
      return Collections.enumeration(found);
    }
  }
}
