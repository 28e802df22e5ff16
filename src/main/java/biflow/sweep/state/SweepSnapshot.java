package biflow.sweep.state;

import biflow.landscape.PointResult;
import java.util.Map;

/**
 * A sweep at one moment.
 *
 * @param best by index in the grid, in that order; lacks the points that have no result yet
 */
public record SweepSnapshot(SweepStatus status, Map<Integer, PointResult> best) {}
