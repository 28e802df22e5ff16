package biflow.cli.serve;

import biflow.server.Limit;
import biflow.server.Limits;
import picocli.CommandLine.Option;

/** The limits of {@code serve}. */
final class LimitOptions {
  @Option(
      names = "--max-upload-bytes",
      paramLabel = "N",
      description = "Bytes in one upload (default: ${DEFAULT-VALUE}).")
  long uploadBytes = Limit.UPLOAD_BYTES.byDefault();

  @Option(
      names = "--max-nodes",
      paramLabel = "N",
      description = "Nodes in a network (default: ${DEFAULT-VALUE}).")
  long nodes = Limit.NODES.byDefault();

  @Option(
      names = "--max-links",
      paramLabel = "N",
      description = "Links in a network (default: ${DEFAULT-VALUE}).")
  long links = Limit.LINKS.byDefault();

  @Option(
      names = "--max-name-bytes",
      paramLabel = "N",
      description = "Bytes in a name (default: ${DEFAULT-VALUE}).")
  long nameBytes = Limit.NAME_BYTES.byDefault();

  @Option(
      names = "--max-grid-points",
      paramLabel = "N",
      description = "Grid points in a sweep (default: ${DEFAULT-VALUE}).")
  long gridPoints = Limit.GRID_POINTS.byDefault();

  @Option(
      names = "--max-trials",
      paramLabel = "N",
      description = "Trials at a grid point (default: ${DEFAULT-VALUE}).")
  long trials = Limit.TRIALS.byDefault();

  @Option(
      names = "--max-queued-sweeps",
      paramLabel = "N",
      description = "Sweeps queued or running (default: ${DEFAULT-VALUE}).")
  long queuedSweeps = Limit.QUEUED_SWEEPS.byDefault();

  @Option(
      names = "--max-open-streams",
      paramLabel = "N",
      description = "Streaming calls at once (default: ${DEFAULT-VALUE}).")
  long openStreams = Limit.OPEN_STREAMS.byDefault();

  @Option(
      names = "--max-idle-seconds",
      paramLabel = "N",
      description = "Seconds that a stream waits for its client (default: ${DEFAULT-VALUE}).")
  long idleSeconds = Limit.IDLE_SECONDS.byDefault();

  Limits limits() {
    return Limits.defaults()
        .with(Limit.UPLOAD_BYTES, uploadBytes)
        .with(Limit.NODES, nodes)
        .with(Limit.LINKS, links)
        .with(Limit.NAME_BYTES, nameBytes)
        .with(Limit.GRID_POINTS, gridPoints)
        .with(Limit.TRIALS, trials)
        .with(Limit.QUEUED_SWEEPS, queuedSweeps)
        .with(Limit.OPEN_STREAMS, openStreams)
        .with(Limit.IDLE_SECONDS, idleSeconds);
  }
}
