package biflow.landscape;

import biflow.assessment.comparison.MutualInformation;
import biflow.landscape.UpperEnvelope.Stretch;
import biflow.mapequation.Mode;
import biflow.mapequation.ModuleFlows;
import biflow.mapequation.Partition;
import biflow.network.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Where each winner of a sweep stays the best. In each mode, every winner is scored at all
 * information between the lowest and the highest grid point.
 *
 * @param groups by mode, then information
 */
public record StableRanges(List<StableGroup> groups) {
  /**
   * A range joins a group if its adjusted mutual information reaches this, both with the range
   * before it and with the group's first. The second test keeps a slow drift from passing as
   * stable.
   */
  public static final double NEARLY_THE_SAME = 0.9;

  public StableRanges {
    groups = List.copyOf(groups);
  }

  /** Takes a pass over the links for each distinct winner. */
  public static StableRanges of(Landscape landscape) {
    List<StableGroup> groups = new ArrayList<>();
    for (Mode mode : Mode.values()) {
      List<PointResult> points =
          landscape.points().stream().filter(result -> result.point().mode() == mode).toList();
      if (!points.isEmpty()) {
        groups.addAll(groupsOf(landscape.network(), points));
      }
    }
    return new StableRanges(groups);
  }

  /** The ranges of all groups, by mode, then information. */
  public List<StableRange> ranges() {
    return groups.stream().flatMap(group -> group.ranges().stream()).toList();
  }

  /** At most this many groups of one mode, widest first. */
  public List<StableGroup> widest(Mode mode, int count) {
    return groups.stream()
        .filter(group -> group.mode() == mode)
        .sorted(Comparator.comparingDouble(StableGroup::width).reversed())
        .limit(count)
        .toList();
  }

  private static List<StableGroup> groupsOf(Network network, List<PointResult> points) {
    Map<Partition, List<PointResult>> byPartition = new LinkedHashMap<>();
    for (PointResult result : points) {
      byPartition.computeIfAbsent(result.partition(), unused -> new ArrayList<>()).add(result);
    }
    List<List<PointResult>> wins = List.copyOf(byPartition.values());
    double markovTime = points.get(0).point().objective().markovTime();
    List<Stretch> stretches =
        UpperEnvelope.of(
            wins.parallelStream()
                .map(win -> ModuleFlows.of(network, win.get(0).partition()))
                .map(flows -> new CompressionCurve(flows, markovTime))
                .toList(),
            points.stream().map(result -> result.point().memory()).toList());

    List<StableGroup> groups = new ArrayList<>();
    List<StableRange> open = new ArrayList<>();
    for (Stretch stretch : stretches) {
      PointResult winner = nearestTheMiddle(wins.get(stretch.curve()), stretch);
      OptionalDouble similarity = OptionalDouble.empty();
      if (!open.isEmpty()) {
        similarity = OptionalDouble.of(similarity(open.get(open.size() - 1), winner));
        if (similarity.getAsDouble() < NEARLY_THE_SAME
            || (open.size() > 1 && similarity(open.get(0), winner) < NEARLY_THE_SAME)) {
          groups.add(new StableGroup(open));
          open.clear();
        }
      }
      open.add(
          new StableRange(stretch.from(), stretch.to(), winner, groups.size() + 1, similarity));
    }
    groups.add(new StableGroup(open));
    return groups;
  }

  private static double similarity(StableRange range, PointResult result) {
    return MutualInformation.adjusted(range.winner().partition(), result.partition());
  }

  private static PointResult nearestTheMiddle(List<PointResult> wins, Stretch stretch) {
    double middle = (stretch.from().information() + stretch.to().information()) / 2;
    return Collections.min(
        wins,
        Comparator.comparingDouble(win -> Math.abs(win.point().memory().information() - middle)));
  }
}
