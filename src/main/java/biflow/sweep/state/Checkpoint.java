package biflow.sweep.state;

import biflow.landscape.PointResult;
import biflow.mapequation.Partition;
import java.util.Map;

/**
 * All that a sweep needs to go on. A partition that has not changed since the last checkpoint is
 * the same object, so a journal need not write it again.
 *
 * @param best by index in the grid
 * @param refined by index in the grid: what the unfinished round of refinement has found
 * @param progress which work is done, as text that only the engine reads
 */
public record Checkpoint(
    SweepStatus status,
    Map<Integer, PointResult> best,
    Map<Integer, Partition> refined,
    String progress) {}
