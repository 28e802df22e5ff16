package biflow.client;

import biflow.landscape.PointResult;
import biflow.landscape.PointSummary;

/**
 * Follows a sweep, on the thread that watches it. A slow listener skips to the latest and does not
 * slow the search. Each result replaces the earlier one at its grid point; it may repeat that one,
 * after a reconnection or when only the spread of the trials has changed.
 */
public interface SweepListener {
  /** The sweep's state or its count of trials has changed. */
  default void onProgress(SweepInfo status) {}

  /** A grid point has a new best. */
  default void onImprovement(PointSummary summary) {}

  /** The same with the partition. Called only in a watch that was given the network. */
  default void onPartition(PointResult result) {}
}
