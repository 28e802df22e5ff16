package biflow.server;

/**
 * The calls that have asked for one sweep: its start, and the repeats with its request id. A server
 * may learn that a connection is lost only after the repeat has come, so only the last caller to
 * hang up cancels the sweep.
 */
final class Callers {
  /** The message of a sweep that was cancelled in this way. It is stored, and so never changes. */
  static final String HUNG_UP = "its caller hung up";

  private int count;
  private boolean gone;

  /** Returns false if all others have hung up already. */
  synchronized boolean join() {
    count++;
    return !gone;
  }

  /** Returns whether the sweep is to be cancelled. */
  synchronized boolean leave() {
    gone |= --count == 0;
    return gone;
  }

  synchronized boolean areGone() {
    return gone;
  }
}
