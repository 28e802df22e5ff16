package biflow.report;

import static biflow.report.Labels.count;
import static biflow.report.Labels.decimal;

import biflow.landscape.Landscape;
import biflow.landscape.PointResult;
import biflow.landscape.StableGroup;
import biflow.landscape.StableRanges;
import biflow.landscape.SweepSettings;
import biflow.landscape.Trust;
import biflow.mapequation.Mode;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Score;
import biflow.network.Components;
import biflow.network.Network;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** What the page says in words, as plain text. */
record Narrative(Landscape landscape, RunDescription run, StableRanges ranges) {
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

  /** The main result. */
  String finding() {
    if (landscape.points().isEmpty()) {
      return "The sweep stopped before any trial finished, so there is nothing to show.";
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
    return "%s; at %s it %s. The most stable scale, with %s, holds from I = %s to %s.%s"
        .formatted(
            ends,
            where(last),
            described(last),
            shape(widest.representative()),
            decimal(widest.from().information(), 3),
            decimal(widest.to().information(), 3),
            singleModulePoints());
  }

  /** What a reader must know before relying on the results. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    int planned = landscape.settings().grid().size();
    if (!landscape.complete()) {
      warnings.add(
          "This sweep is incomplete. It shows the best found so far, at %s of %s."
              .formatted(landscape.points().size(), count(planned, "grid point")));
    }
    long unsure = Trust.of(landscape).stream().filter(Trust::moreTrialsAdvised).count();
    if (unsure > 0) {
      warnings.add(
          "More trials would probably find shorter codes at %s of %s."
              .formatted(unsure, count(landscape.points().size(), "grid point")));
    }
    return warnings;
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

  /** A paragraph for a methods section. */
  String methods() {
    List<String> sentences = new ArrayList<>();
    sentences.add("We analysed the bipartite network %s, with %s.".formatted(run.source(), size()));
    sentences.addAll(run.notes());
    sentences.add(connectedness());
    sentences.add(
        "We searched for modules with biflow %s, which minimises the map equation with varying node-type memory (Blöcker and Rosvall 2020)."
            .formatted(run.version()));
    sentences.add(protocol());
    if (!landscape.complete()) {
      sentences.add("The search was stopped early, and the results are the best found until then.");
    } else if (!landscape.settings().independent()) {
      sentences.add("Each result was then refined, starting from the winners of the whole grid.");
    }
    if (landscape.settings().memories().size() > 1) {
      sentences.add(
          "We scored the winners between the grid points to find where one gives way to the next, and counted neighbours as one scale when the adjusted mutual information of their leaf modules was at least %s."
              .formatted(StableRanges.NEARLY_THE_SAME));
    }
    sentences.add(finding());
    return String.join(" ", sentences);
  }

  private String side(Side side) {
    Network network = landscape.network();
    return count(network.linkedNodeCount(side), Sides.noun(network, side));
  }

  private String connectedness() {
    int components = Components.of(landscape.network()).count();
    int isolated = landscape.network().isolatedNodeCount();
    return (components == 1
            ? "The links form one connected component"
            : "The links form " + count(components, "connected component") + ", analysed together")
        + (isolated == 0 ? "." : "; " + count(isolated, "node") + " without links took no part.");
  }

  private String protocol() {
    SweepSettings settings = landscape.settings();
    List<NodeTypeMemory> memories = settings.memories();
    NodeTypeMemory first = memories.get(0);
    NodeTypeMemory last = memories.get(memories.size() - 1);
    String grid =
        memories.size() == 1
            ? "At a node-type information of I = %s bits (flipping rate α = %s)"
                .formatted(decimal(first.information(), 4), decimal(first.alpha(), 4))
            : "At each of %s values of node-type information from I = %s to %s bit (flipping rate α from %s to %s)"
                .formatted(
                    memories.size(),
                    decimal(first.information(), 4),
                    decimal(last.information(), 4),
                    decimal(first.alpha(), 4),
                    decimal(last.alpha(), 4));
    List<Mode> modes = settings.modes();
    String second = modes.size() > 1 ? " and as many of the " + modes.get(1).label() + " one" : "";
    return "%s we ran %s of the %s search%s, with seed %s, and kept the shortest code."
        .formatted(grid, trials(), modes.get(0).label(), second, settings.seed());
  }

  private String trials() {
    IntSummaryStatistics trials =
        landscape.points().stream().mapToInt(point -> point.spread().trials()).summaryStatistics();
    boolean allRan = trials.getCount() == landscape.settings().grid().size();
    return (allRan && trials.getMin() == trials.getMax() ? "" : "up to ")
        + count(trials.getCount() == 0 ? 0 : trials.getMax(), "independent trial");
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
    String modules =
        score.levels() == 2
            ? count(score.leafModules(), "module")
            : count(score.leafModules(), "leaf module") + " in " + score.levels() + " levels";
    boolean lopsided =
        score.effectiveModuleSize() > NEARLY_ALL * landscape.network().linkedNodeCount();
    return lopsided ? modules + " (one of them with nearly all nodes)" : modules;
  }
}
