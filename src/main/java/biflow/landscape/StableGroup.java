package biflow.landscape;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Neighbouring stable ranges with nearly the same partition: one scale of the network.
 *
 * @param ranges at least one, by growing information
 */
public record StableGroup(List<StableRange> ranges) {
  public StableGroup {
    ranges = List.copyOf(ranges);
  }

  public Mode mode() {
    return ranges.get(0).mode();
  }

  /** Counted from 1 in each mode. */
  public int number() {
    return ranges.get(0).group();
  }

  public NodeTypeMemory from() {
    return ranges.get(0).from();
  }

  public NodeTypeMemory to() {
    return ranges.get(ranges.size() - 1).to();
  }

  /** In bits of information. */
  public double width() {
    return to().information() - from().information();
  }

  /** The winner of the widest range, which stands for the group. */
  public PointResult representative() {
    return Collections.max(ranges, Comparator.comparingDouble(StableRange::width)).winner();
  }
}
