package biflow.sweep;

import biflow.landscape.GridPoint;
import biflow.landscape.SweepSettings;
import biflow.mapequation.Bits;
import biflow.mapequation.Mode;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.NodeTypeMemory;
import biflow.sweep.worker.Winner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Gives each grid point the best of all points' winners, scored at its own α. Afterwards extra
 * compression cannot fall as information grows, and no hierarchical result is longer than the
 * two-level one. Within the tolerance the shallower tree wins, and then the incumbent.
 *
 * <p>Scoring every winner at every α would take most of a round on a large network. But a
 * partition's extra compression is convex in the square of the contrast, unless the Markov time is
 * very short, so the chord between two scores bounds all scores between them, and most need not be
 * computed.
 */
final class Adoption {
  /** Covers the tolerance and the rounding in a chord. */
  private static final double MARGIN = 10 * Bits.TOLERANCE;

  private final List<NodeTypeMemory> memories;
  private final List<GridPoint> grid;
  private final boolean convex;

  /** The extra compression of the last winners at each memory, or NaN if it was never needed. */
  private IdentityHashMap<ModuleFlows, double[]> known = new IdentityHashMap<>();

  Adoption(SweepSettings settings) {
    memories = settings.memories();
    grid = settings.grid();
    convex = grid.get(0).objective().alwaysGainsFromMemory();
  }

  /** Takes and returns winners by index in the grid. One call at a time. */
  SortedMap<Integer, Winner> apply(SortedMap<Integer, Winner> winners) {
    List<Winner> candidates = distinct(winners);
    IdentityHashMap<ModuleFlows, double[]> curves = new IdentityHashMap<>();
    for (Winner candidate : candidates) {
      double[] curve = known.get(candidate.flows());
      if (curve == null) {
        curve = new double[memories.size()];
        Arrays.fill(curve, Double.NaN);
      }
      curves.put(candidate.flows(), curve);
      scoreWherePromising(
          candidate.flows(), curve, barsFor(candidate, winners), 0, curve.length - 1);
    }
    known = curves;
    SortedMap<Integer, Winner> adopted = new TreeMap<>();
    winners.forEach((index, winner) -> adopted.put(index, choose(index, winner, candidates)));
    return adopted;
  }

  private static List<Winner> distinct(SortedMap<Integer, Winner> winners) {
    List<Winner> distinct = new ArrayList<>();
    for (Winner winner : winners.values()) {
      if (distinct.stream().noneMatch(other -> other.partition().equals(winner.partition()))) {
        distinct.add(winner);
      }
    }
    return distinct;
  }

  /** At each memory, the extra compression that a candidate needs to matter to some point. */
  private double[] barsFor(Winner candidate, SortedMap<Integer, Winner> winners) {
    double[] bars = new double[memories.size()];
    Arrays.fill(bars, Double.POSITIVE_INFINITY);
    winners.forEach(
        (index, incumbent) -> {
          if (suits(candidate, index)) {
            int memory = index % bars.length;
            bars[memory] = Math.min(bars[memory], incumbent.score().extraCompression() - MARGIN);
          }
        });
    return bars;
  }

  private void scoreWherePromising(
      ModuleFlows flows, double[] curve, double[] bars, int low, int high) {
    for (int end : new int[] {low, high}) {
      if (Double.isNaN(curve[end])) {
        curve[end] = flows.extraCompression(grid.get(end).objective());
      }
    }
    double width = squaredContrast(high) - squaredContrast(low);
    for (int memory = low + 1; memory < high; memory++) {
      double share = width > 0 ? (squaredContrast(memory) - squaredContrast(low)) / width : 1;
      if (!convex || curve[low] + share * (curve[high] - curve[low]) >= bars[memory]) {
        int middle = (low + high) / 2;
        scoreWherePromising(flows, curve, bars, low, middle);
        scoreWherePromising(flows, curve, bars, middle, high);
        return;
      }
    }
  }

  private Winner choose(int index, Winner incumbent, List<Winner> candidates) {
    double own = incumbent.score().extraCompression();
    double most = own;
    for (Winner candidate : candidates) {
      most = Math.max(most, extraCompression(candidate, index));
    }
    double enough = most - Bits.TOLERANCE;
    Winner chosen = incumbent;
    int levels = own >= enough ? incumbent.score().levels() : Integer.MAX_VALUE;
    for (Winner candidate : candidates) {
      if (extraCompression(candidate, index) >= enough && candidate.score().levels() < levels) {
        chosen = candidate;
        levels = candidate.score().levels();
      }
    }
    return chosen.partition().equals(incumbent.partition())
        ? incumbent
        : new Winner(chosen.flows(), chosen.flows().score(grid.get(index).objective()));
  }

  /** Minus infinity for a candidate that cannot win at this point. */
  private double extraCompression(Winner candidate, int index) {
    double[] curve = known.get(candidate.flows());
    double extra = curve == null ? Double.NaN : curve[index % curve.length];
    return suits(candidate, index) && !Double.isNaN(extra) ? extra : Double.NEGATIVE_INFINITY;
  }

  private boolean suits(Winner candidate, int index) {
    return grid.get(index).mode() == Mode.HIERARCHICAL || candidate.score().levels() <= 2;
  }

  private double squaredContrast(int memory) {
    double contrast = memories.get(memory).contrast();
    return contrast * contrast;
  }
}
