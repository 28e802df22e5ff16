package biflow.sweep;

/** A sweep needs more memory than the engine has. */
public final class SweepTooLargeException extends RuntimeException {
  private static final long MEBIBYTE = 1 << 20;

  private final long neededBytes;

  SweepTooLargeException(long neededBytes, long availableBytes, int workers) {
    super(
        ("this sweep needs about %s MiB of memory, but %s MiB are available; give Java more,"
                + " as in JAVA_OPTS=-Xmx%sm, or use fewer %s")
            .formatted(
                neededBytes / MEBIBYTE + 1,
                availableBytes / MEBIBYTE,
                neededBytes * 5 / 4 / MEBIBYTE + 64,
                workers > 1 ? "grid points or fewer than " + workers + " workers" : "grid points"));
    this.neededBytes = neededBytes;
  }

  public long neededBytes() {
    return neededBytes;
  }
}
