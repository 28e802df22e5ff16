package biflow.report;

import static biflow.report.Labels.count;
import static biflow.report.Labels.decimal;

import biflow.assessment.Structure;
import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableGroup;
import biflow.landscape.StableRanges;
import biflow.mapequation.Mode;
import biflow.mapequation.Score;
import biflow.network.Network;
import biflow.network.Side;
import java.util.List;
import java.util.Locale;

/** What the page says about the network and its landscape, as plain text. */
record Narrative(Landscape landscape, StableRanges ranges) {
  private static final double NEARLY_ALL = 0.9;

  /** The network's size in one line. */
  String size() {
    Network network = landscape.network();
    return "%s, %s and %s"
        .formatted(
            side(Side.LEFT),
            side(Side.RIGHT),
            count(network.linkCount(), network.isWeighted() ? "weighted link" : "link"));
  }

  /** The landscape in a few sentences. */
  String finding() {
    if (landscape.points().isEmpty()) {
      return "No trial finished.";
    }
    if (landscape.points().stream().allMatch(Narrative::isSingleModule)) {
      return "The best partition is a single module at every grid point: the search found no"
          + " division of this network that shortens the code.";
    }
    Mode mode = landscape.points().get(0).point().mode();
    List<PointResult> points = pointsOf(mode);
    PointResult first = points.get(0);
    PointResult last = points.get(points.size() - 1);
    String ends =
        "At %s the best %s partition %s".formatted(where(first), mode.label(), described(first));
    if (points.size() == 1) {
      return ends + ".";
    }
    StableGroup widest = ranges.widest(mode, 1).get(0);
    return "%s; at %s it %s. The widest stable range, with %s, runs from I = %s to %s.%s"
        .formatted(
            ends,
            where(last),
            described(last),
            shape(widest.representative()),
            decimal(widest.from().information(), 3),
            decimal(widest.to().information(), 3),
            singleModulePoints());
  }

  /** Empty for a complete sweep. */
  String incompleteness() {
    return landscape.complete()
        ? ""
        : "This sweep is incomplete. It shows the best found so far, at %s of %s."
            .formatted(
                landscape.points().size(), count(landscape.settings().grid().size(), "grid point"));
  }

  /** How far the landscape's partitions may be taken for communities. */
  String caution() {
    return landscape.assessment().filter(found -> found.structure() == Structure.NONE).isPresent()
        ? "The tests above found no communities, so the modules below could all be chance."
        : "";
  }

  /** What the page leaves out when it lists only this many nodes; empty if that is all of them. */
  String omissions(int listedNodes) {
    int linked = landscape.network().linkedNodeCount();
    return listedNodes == linked
        ? ""
        : String.format(
            Locale.ROOT,
            "To stay small, this page names %,d of the %,d nodes, those with most flow on each"
                + " side. It leaves out the other nodes, and the modules that hold only such"
                + " nodes. All flows, sizes and code lengths count the whole network, and the"
                + " .tree files list every node.",
            listedNodes,
            linked);
  }

  private String side(Side side) {
    Network network = landscape.network();
    return count(network.linkedNodeCount(side), Sides.noun(network, side));
  }

  private String singleModulePoints() {
    long single = landscape.points().stream().filter(Narrative::isSingleModule).count();
    return single == 0
        ? ""
        : " At %s of %s no division was found that beats a single module."
            .formatted(single, count(landscape.points().size(), "grid point"));
  }

  private List<PointResult> pointsOf(Mode mode) {
    return landscape.points().stream().filter(result -> result.point().mode() == mode).toList();
  }

  private static boolean isSingleModule(PointResult result) {
    return result.score().leafModules() == 1;
  }

  private static String where(PointResult result) {
    return "I = " + decimal(result.point().memory().information(), 4);
  }

  private String described(PointResult result) {
    return (isSingleModule(result) ? "is " : "has ") + shape(result);
  }

  private String shape(PointResult result) {
    if (isSingleModule(result)) {
      return "a single module";
    }
    Score score = result.score();
    ModuleCounts counts = ModuleCounts.of(result.partition());
    String modules =
        score.levels() == 2
            ? count(counts.leaf(), "module")
            : count(counts.leaf(), "leaf module") + " in " + score.levels() + " levels";
    boolean lopsided =
        score.effectiveModuleSize() > NEARLY_ALL * landscape.network().linkedNodeCount();
    return modules
        + (lopsided ? " (one with nearly all nodes)" : "")
        + ModuleCounts.andLoneNodes(counts.loneNodes());
  }
}
