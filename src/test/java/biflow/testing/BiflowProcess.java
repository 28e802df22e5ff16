package biflow.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** biflow, or any other program, in a process that ends when this is closed. */
public final class BiflowProcess implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(4);

  private final Process process;
  private final Path out;
  private final Path err;

  private BiflowProcess(ProcessBuilder command) {
    try {
      out = Files.createTempFile("biflow", ".out");
      err = Files.createTempFile("biflow", ".err");
      process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts {@code biflow} with each argument's {@code toString}. */
  public static BiflowProcess start(Object... args) {
    return launch(command(List.of(), args));
  }

  /** Runs {@code biflow} to its end. */
  public static CommandResult run(Object... args) {
    return complete(command(List.of(), args));
  }

  /** Starts any command. */
  public static BiflowProcess launch(ProcessBuilder command) {
    return new BiflowProcess(command);
  }

  /** Runs any command to its end. */
  public static CommandResult complete(ProcessBuilder command) {
    try (BiflowProcess process = launch(command)) {
      return process.awaitExit();
    }
  }

  /**
   * The command for {@code biflow} on this JVM's class path, with flags that favour a cheap start.
   * Later JVM options win, so {@code -XX:TieredStopAtLevel=4} brings the full compiler back.
   */
  public static ProcessBuilder command(List<String> jvmOptions, Object... args) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    words.addAll(List.of("-Xmx1g", "-Dsun.misc.unsafe.memory.access=allow"));
    words.add("--enable-native-access=ALL-UNNAMED");
    words.addAll(jvmOptions);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), "biflow.cli.Main"));
    Arrays.stream(args).map(String::valueOf).forEach(words::add);
    ProcessBuilder command = new ProcessBuilder(words);
    command.environment().remove("BIFLOW_TOKEN");
    return command;
  }

  /** The system's own Python, which is the one that sees Debian's packages. */
  public static String python() {
    return Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
  }

  /** A loopback port that was free a moment ago. */
  public static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Process process() {
    return process;
  }

  /** Standard output so far. */
  public String out() {
    return read(out);
  }

  /** Standard error so far. */
  public String err() {
    return read(err);
  }

  /** Waits until either stream matches, and fails at once if the process ends without that. */
  public MatchResult awaitOutput(String regex) {
    Pattern pattern = Pattern.compile(regex);
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(25))
        .until(() -> !process.isAlive() || pattern.matcher(out() + err()).find());
    String printed = out() + err();
    return pattern
        .matcher(printed)
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError("ended without '" + regex + "':\n" + printed));
  }

  /** Sends a signal by name, such as INT, TERM, STOP or CONT. */
  public void signal(String name) {
    complete(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()))
        .requireSuccess();
  }

  public CommandResult awaitExit() {
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError("still running after " + PATIENCE + ":\n" + out() + err());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
    return new CommandResult(process.exitValue(), out(), err());
  }

  /** Ends the process and its children with SIGKILL, and waits until it is gone. */
  public void kill() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
    try {
      Files.deleteIfExists(out);
      Files.deleteIfExists(err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
