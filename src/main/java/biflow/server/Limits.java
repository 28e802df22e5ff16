package biflow.server;

import biflow.BadInputException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToLongFunction;

/** A value for every limit. Immutable. */
public final class Limits {
  private final Map<Limit, Long> values = new EnumMap<>(Limit.class);

  private Limits(ToLongFunction<Limit> valueOf) {
    for (Limit limit : Limit.values()) {
      values.put(limit, valueOf.applyAsLong(limit));
    }
  }

  public static Limits defaults() {
    return new Limits(Limit::byDefault);
  }

  /** For a service whose only caller is its own process. */
  static Limits widest() {
    return new Limits(Limit::ceiling);
  }

  public Limits with(Limit changed, long value) {
    if (value < 1 || value > changed.ceiling()) {
      throw new BadInputException(
          "%s is %s; give a number from 1 to %s"
              .formatted(changed.option(), value, changed.ceiling()));
    }
    return new Limits(limit -> limit == changed ? value : get(limit));
  }

  long get(Limit limit) {
    return values.getOrDefault(limit, limit.byDefault());
  }

  Duration idleTime() {
    return Duration.ofSeconds(get(Limit.IDLE_SECONDS));
  }

  void require(Limit limit, long asked) {
    long most = get(limit);
    if (asked <= most) {
      return;
    }
    boolean passing = limit == Limit.QUEUED_SWEEPS || limit == Limit.OPEN_STREAMS;
    String cure = passing ? "try again later" : "ask for less";
    if (most < limit.ceiling()) {
      cure += ", or start the server with a higher " + limit.option();
    }
    throw (passing ? Refusal.SERVER_BUSY : Refusal.LIMIT_EXCEEDED)
        .error(
            "the limit is %s %s, and this call makes it %s; %s"
                .formatted(most, limit.counted(), asked, cure),
            Map.of("limit", limit.option(), "most", "" + most, "asked", "" + asked));
  }
}
