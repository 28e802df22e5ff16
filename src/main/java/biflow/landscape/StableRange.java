package biflow.landscape;

import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import java.util.OptionalDouble;

/**
 * A stretch of information over which one partition is shorter than all other winners of its mode.
 * Where two ranges meet, their partitions have the same code length.
 *
 * @param from the end with less information; both ends have α of at most 1/2
 * @param winner a grid point whose partition this is: the one nearest the middle of the range
 * @param group counted from 1 in each mode; neighbours that are nearly the same share a number
 * @param similarityToPrevious the adjusted mutual information of this partition's leaf modules and
 *     those of the range before; empty for a mode's first range
 */
public record StableRange(
    NodeTypeMemory from,
    NodeTypeMemory to,
    PointResult winner,
    int group,
    OptionalDouble similarityToPrevious) {

  public Mode mode() {
    return winner.point().mode();
  }

  /** In bits of information. */
  public double width() {
    return to.information() - from.information();
  }
}
