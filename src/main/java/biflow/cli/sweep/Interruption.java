package biflow.cli.sweep;

import biflow.cli.common.ExitStatus;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * While this is open, Ctrl-C, SIGTERM and SIGHUP end a wait in place of the process, so that
 * results can be saved. A second signal ends the process.
 *
 * <p>A shutdown hook would not do: it races with the hooks of the libraries that hold the results.
 */
public final class Interruption implements AutoCloseable {
  /** A wait that an interrupt ends. */
  interface Wait<T> {
    T get() throws InterruptedException;
  }

  // Programs such as timeout send one request twice: to the process and to its group.
  private static final long ECHO_NANOS = Duration.ofSeconds(1).toNanos();

  private static final AtomicReference<@Nullable Interruption> OPEN = new AtomicReference<>();

  private final List<Runnable> restorers = new ArrayList<>();
  private @Nullable Thread waiter;
  private boolean requested;
  private long requestedAt;

  Interruption() {
    List.of("INT", "TERM", "HUP").forEach(this::handle);
    OPEN.set(this);
  }

  /** Acts as Ctrl-C does, and returns false if there are no results to save. */
  public static boolean request() {
    Interruption open = OPEN.get();
    if (open != null) {
      open.onSignal();
    }
    return open != null;
  }

  /** The wait's result, or nothing if a signal came first. Other code is never interrupted. */
  <T> Optional<T> await(Wait<T> wait) {
    synchronized (this) {
      if (requested) {
        return Optional.empty();
      }
      waiter = Thread.currentThread();
    }
    try {
      return Optional.of(wait.get());
    } catch (InterruptedException e) {
      return Optional.empty();
    } finally {
      synchronized (this) {
        waiter = null;
        Thread.interrupted();
      }
    }
  }

  @Override
  public void close() {
    OPEN.compareAndSet(this, null);
    restorers.forEach(Runnable::run);
  }

  private synchronized void onSignal() {
    if (!requested) {
      requested = true;
      requestedAt = System.nanoTime();
      if (waiter != null) {
        waiter.interrupt();
      }
    } else if (System.nanoTime() - requestedAt > ECHO_NANOS) {
      Runtime.getRuntime().halt(ExitStatus.FAILED);
    }
  }

  // By reflection, because javac's warning about sun.misc.Signal cannot be turned off.
  private void handle(String name) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Method install = signalType.getMethod("handle", signalType, handlerType);
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      Object handler =
          Proxy.newProxyInstance(
              Interruption.class.getClassLoader(),
              new Class<?>[] {handlerType},
              (proxy, method, args) -> {
                if (method.getDeclaringClass() == Object.class) {
                  return method.invoke(this, args);
                }
                onSignal();
                return null;
              });
      Object previous = install.invoke(null, signal, handler);
      restorers.add(() -> restore(install, signal, previous));
    } catch (InvocationTargetException ignored) {
      // Windows has no SIGHUP, and -Xrs reserves the signals: they keep their usual effect.
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this Java lacks the module jdk.unsupported", e);
    }
  }

  private static void restore(Method install, Object signal, Object previous) {
    try {
      install.invoke(null, signal, previous);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot restore the handler of " + signal, e);
    }
  }
}
