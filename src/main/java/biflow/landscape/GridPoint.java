package biflow.landscape;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import java.util.Comparator;

/** One search problem of a sweep. Points sort by mode, hierarchical first, then information. */
public record GridPoint(Mode mode, NodeTypeMemory memory) implements Comparable<GridPoint> {
  private static final Comparator<GridPoint> ORDER =
      Comparator.comparing(GridPoint::mode)
          .thenComparingDouble(point -> point.memory().information())
          .thenComparingDouble(point -> point.memory().alpha());

  @Override
  public int compareTo(GridPoint other) {
    return ORDER.compare(this, other);
  }
}
