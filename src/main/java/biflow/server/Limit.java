package biflow.server;

import java.util.Locale;

/** What a server lets its callers ask for. Each limit has an option of {@code biflow serve}. */
public enum Limit {
  UPLOAD_BYTES(2L << 30, "bytes in one upload"),
  NODES(50_000_000, "nodes in a network"),
  LINKS(200_000_000, "links in a network"),
  NAME_BYTES(4096, "bytes in a name"),
  GRID_POINTS(2000, "grid points in a sweep"),
  TRIALS(100_000, "trials at a grid point"),
  QUEUED_SWEEPS(10_000, "sweeps queued or running"),
  OPEN_STREAMS(1000, "open streams"),
  IDLE_SECONDS(600, "seconds that a stream may wait for its client");

  private final long byDefault;
  private final String counted;

  Limit(long byDefault, String counted) {
    this.byDefault = byDefault;
    this.counted = counted;
  }

  public long byDefault() {
    return byDefault;
  }

  /** The highest that it may be set: above this, arrays overflow or messages pass 4 MiB. */
  long ceiling() {
    return switch (this) {
      case UPLOAD_BYTES -> Long.MAX_VALUE;
      case NODES -> 500_000_000;
      case NAME_BYTES -> 1 << 20;
      case GRID_POINTS -> 100_000;
      default -> Integer.MAX_VALUE;
    };
  }

  /** What is counted, such as "nodes in a network". */
  String counted() {
    return counted;
  }

  String option() {
    return "--max-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
