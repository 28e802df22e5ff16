package biflow.heap;

/** The account cannot lend what was asked for. The message is fit for a user. */
public final class NoRoomException extends RuntimeException {
  private final long neededBytes;
  private final boolean passing;

  private NoRoomException(String message, long neededBytes, boolean passing) {
    super(message);
    this.neededBytes = neededBytes;
    this.passing = passing;
  }

  /**
   * For what would not fit even alone.
   *
   * @param needs such as "this call needs at least"
   * @param otherCure such as ", or use fewer workers"; may be empty
   */
  public static NoRoomException ever(String needs, long bytes, long available, String otherCure) {
    return new NoRoomException(
        "%s %s MiB of memory, but %s MiB are available; give Java more, as in %s%s"
            .formatted(
                needs,
                JvmHeap.mebibytes(bytes),
                available >> 20,
                JvmHeap.optionFor(bytes),
                otherCure),
        bytes,
        false);
  }

  static NoRoomException now(long bytes, boolean storeIsFull) {
    String cure =
        storeIsFull
            ? "queued sweeps, or without --data stored ones, hold it; delete some sweeps or networks"
            : "other sweeps and calls hold it; try again later";
    return new NoRoomException(
        "this call needs %s MiB of memory, and %s".formatted(JvmHeap.mebibytes(bytes), cure),
        bytes,
        true);
  }

  public long neededBytes() {
    return neededBytes;
  }

  /** Whether there will be room once others have given theirs back. */
  public boolean isPassing() {
    return passing;
  }
}
