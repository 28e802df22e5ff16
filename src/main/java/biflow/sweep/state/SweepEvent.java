package biflow.sweep.state;

import biflow.landscape.PointResult;

/** What a watcher learns. */
public sealed interface SweepEvent {
  /**
   * The best at one grid point.
   *
   * @param newPartition false if this watcher has the partition already and only the record of the
   *     search changed; such events come just before the end
   */
  record Best(int index, PointResult result, boolean newPartition) implements SweepEvent {}

  record Progress(SweepStatus status) implements SweepEvent {}
}
