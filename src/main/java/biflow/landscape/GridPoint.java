package biflow.landscape;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.util.Comparator;

/** One search problem of a sweep. Points sort by mode, hierarchical first, then information. */
public record GridPoint(Mode mode, Objective objective) implements Comparable<GridPoint> {
  private static final Comparator<GridPoint> ORDER =
      Comparator.comparing(GridPoint::mode)
          .thenComparingDouble(point -> point.memory().information())
          .thenComparingDouble(point -> point.memory().alpha());

  public NodeTypeMemory memory() {
    return objective.memory();
  }

  @Override
  public int compareTo(GridPoint other) {
    return ORDER.compare(this, other);
  }
}
