package biflow.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.time.Instant;
import org.slf4j.LoggerFactory;

/**
 * Sends warnings and errors to standard error, one line each. Logback finds this class as a
 * service, which is far quicker than parsing XML. A logback.xml of the user's takes its place.
 */
public final class LogSetup extends ContextAwareBase implements Configurator {
  private static final String CONFIGURATION_PROPERTY = "logback.configurationFile";

  /** Also logs what happens to sweeps and workers, as a long-running process should. */
  public static void showEvents() {
    if (!hasUsersConfiguration() && LoggerFactory.getLogger("biflow") instanceof Logger logger) {
      logger.setLevel(Level.INFO);
    }
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (hasUsersConfiguration()) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setLayout(new Line());
    encoder.setCharset(UTF_8);
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(context);
    console.setTarget("System.err");
    console.setEncoder(encoder);
    console.start();
    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.setLevel(Level.WARN);
    root.addAppender(console);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static boolean hasUsersConfiguration() {
    return System.getProperty(CONFIGURATION_PROPERTY) != null
        || LogSetup.class.getResource("/logback.xml") != null
        || LogSetup.class.getResource("/logback-test.xml") != null;
  }

  private static final class Line extends LayoutBase<ILoggingEvent> {
    @Override
    public String doLayout(ILoggingEvent event) {
      String trace =
          event.getThrowableProxy() == null
              ? ""
              : ThrowableProxyUtil.asString(event.getThrowableProxy());
      return "%s %-5s %s%n%s"
          .formatted(
              Instant.ofEpochMilli(event.getTimeStamp()),
              event.getLevel(),
              String.valueOf(event.getFormattedMessage()).replaceAll("\\R", " "),
              trace);
    }
  }
}
