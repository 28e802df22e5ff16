package biflow.server;

import biflow.BadInputException;
import biflow.sweep.EngineSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * How a server runs.
 *
 * @param data where it keeps everything; in memory if empty
 * @param keep how long a sweep stays after its end; for ever if empty
 * @param metricsPort a loopback port for Prometheus; 0 for any free one
 */
public record ServerSettings(
    Access access,
    EngineSettings engine,
    Limits limits,
    Optional<Path> data,
    Optional<Duration> keep,
    Optional<Integer> metricsPort) {

  public ServerSettings {
    metricsPort.ifPresent(port -> Access.requirePort("--metrics-port", port));
    if (keep.filter(time -> time.isNegative() || time.isZero()).isPresent()) {
      throw new BadInputException("--keep must be longer than zero; leave it out to keep all");
    }
  }
}
