package biflow.landscape;

import biflow.mapequation.Bits;
import biflow.mapequation.NodeTypeMemory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds which of several partitions compresses most at each level of memory.
 *
 * <p>Two curves may cross more than once, so the leader is checked at every grid point and at small
 * steps between them. Each change of leader is then bisected to the last bit of α.
 */
final class UpperEnvelope {
  /** The curve with this index leads from one level of memory to another. */
  record Stretch(int curve, NodeTypeMemory from, NodeTypeMemory to) {}

  private static final int STEPS_PER_BIT = 200;
  // Anything narrower is a tie in a single point.
  private static final double NARROWEST = 1e-10;

  private final List<CompressionCurve> curves;
  private final List<Stretch> stretches = new ArrayList<>();
  private int leader;
  private NodeTypeMemory leadingSince;

  private UpperEnvelope(List<CompressionCurve> curves, NodeTypeMemory start) {
    this.curves = curves;
    leadingSince = start;
    leader = challengerAt(start.alpha());
  }

  /**
   * The stretches that cover the grid from end to end.
   *
   * @param grid sorted by information
   */
  static List<Stretch> of(List<CompressionCurve> curves, List<NodeTypeMemory> grid) {
    NodeTypeMemory first = folded(grid.get(0));
    NodeTypeMemory last = folded(grid.get(grid.size() - 1));
    UpperEnvelope envelope = new UpperEnvelope(curves, first);
    if (curves.size() > 1) {
      double[] alphas =
          Stream.concat(grid.stream().map(UpperEnvelope::folded), stepsBetween(first, last))
              .mapToDouble(NodeTypeMemory::alpha)
              .sorted()
              .toArray();
      for (int index = alphas.length - 1; index > 0; index--) {
        envelope.advance(alphas[index], alphas[index - 1]);
      }
    }
    envelope.stretches.add(new Stretch(envelope.leader, envelope.leadingSince, last));
    return envelope.stretches;
  }

  private static NodeTypeMemory folded(NodeTypeMemory memory) {
    return new NodeTypeMemory(memory.information(), Math.min(memory.alpha(), 1 - memory.alpha()));
  }

  private static Stream<NodeTypeMemory> stepsBetween(NodeTypeMemory first, NodeTypeMemory last) {
    return IntStream.range(1, STEPS_PER_BIT)
        .mapToDouble(step -> (double) step / STEPS_PER_BIT)
        .filter(bits -> bits > first.information() && bits < last.information())
        .mapToObj(NodeTypeMemory::ofInformation);
  }

  // Information grows as α falls, so fromAlpha is the larger.
  private void advance(double fromAlpha, double toAlpha) {
    double reached = fromAlpha;
    for (int next = challengerAt(toAlpha); next != leader; next = challengerAt(toAlpha)) {
      double crossing = crossing(next, reached, toAlpha);
      int earlier = challengerAt(crossing);
      while (earlier != leader && earlier != next) {
        next = earlier;
        crossing = crossing(next, reached, crossing);
        earlier = challengerAt(crossing);
      }
      handOver(next, NodeTypeMemory.ofAlpha(crossing));
      reached = crossing;
    }
  }

  private void handOver(int next, NodeTypeMemory breakpoint) {
    if (breakpoint.information() - leadingSince.information() > NARROWEST) {
      stretches.add(new Stretch(leader, leadingSince, breakpoint));
      leadingSince = breakpoint;
    }
    leader = next;
  }

  /** The best curve here; the leader unless another is better by more than the tolerance. */
  private int challengerAt(double alpha) {
    int best = leader;
    double toBeat = curves.get(leader).at(alpha) + Bits.TOLERANCE;
    for (int curve = 0; curve < curves.size(); curve++) {
      double compression = curves.get(curve).at(alpha);
      if (compression > toBeat) {
        best = curve;
        toBeat = compression + Bits.TOLERANCE;
      }
    }
    return best;
  }

  private double crossing(int challenger, double behindAlpha, double aheadAlpha) {
    double behind = behindAlpha;
    double ahead = aheadAlpha;
    for (int halving = 0; halving < 52; halving++) {
      double middle = (behind + ahead) / 2;
      if (curves.get(challenger).at(middle) > curves.get(leader).at(middle)) {
        ahead = middle;
      } else {
        behind = middle;
      }
    }
    return ahead;
  }
}
