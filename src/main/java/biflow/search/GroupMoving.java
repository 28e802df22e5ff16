package biflow.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Joins items into ever larger groups, and moves each group as one. Every loop here goes on only
 * while the items shrink by a fixed factor, so it ends after a logarithm of them, whatever the
 * heat.
 */
final class GroupMoving {
  // A level costs a pass over the arcs, so it must be smaller than the last by this factor.
  private static final double CLUSTERS_SHRINK = 0.8;
  private static final double MODULES_SHRINK = 0.9;

  private final LocalMoving moving;
  private final Clustering clustering;
  private final Contraction contraction;

  GroupMoving(LocalMoving moving, Clustering clustering, Contraction contraction) {
    this.moving = moving;
    this.clustering = clustering;
    this.contraction = contraction;
  }

  /** Merges whole modules, round after round, as in the Louvain algorithm. */
  void moveModules(Solution solution, Mover mover) {
    Ladder ladder = new Ladder(solution, mover);
    for (Grouping modules = ladder.modules(); ladder.shrinks(modules, MODULES_SHRINK); ) {
      ladder.climb(modules);
      modules = ladder.modules();
    }
    ladder.descend();
  }

  /** Moves clusters within modules, then clusters of those, and at last the whole modules. */
  void moveClustersUpToModules(Solution solution, Mover mover) {
    moveClustersUpToModules(solution, mover, clusters -> {}, modules -> {});
  }

  /** The same, with a step on the smallest clusters, and one on the modules that moves no item. */
  void moveClustersUpToModules(
      Solution solution, Mover mover, Consumer<Solution> onClusters, Consumer<Solution> onModules) {
    Ladder ladder = new Ladder(solution, mover);
    ladder.climb(clustersOrElse(ladder.modules(), ladder));
    onClusters.accept(ladder.top);
    for (Grouping modules = ladder.modules();
        ladder.shrinks(modules, MODULES_SHRINK);
        modules = ladder.modules()) {
      ladder.climb(clustersOrElse(modules, ladder));
    }
    onModules.accept(ladder.top);
    ladder.descend();
  }

  private Grouping clustersOrElse(Grouping modules, Ladder ladder) {
    Grouping clusters =
        ladder.shrinks(modules, CLUSTERS_SHRINK) ? clustering.within(ladder.top) : modules;
    return ladder.shrinks(clusters, CLUSTERS_SHRINK) ? clusters : modules;
  }

  /** Moves clusters of siblings, then clusters of those, for as long as they form. */
  void moveClusters(Solution solution, Mover mover) {
    Ladder ladder = new Ladder(solution, mover);
    for (Grouping clusters = clustering.within(solution);
        ladder.shrinks(clusters, CLUSTERS_SHRINK);
        clusters = clustering.within(ladder.top)) {
      ladder.climb(clusters);
    }
    ladder.descend();
  }

  // Keeps only the smallest graph, since together the levels would outweigh the network.
  private final class Ladder {
    private final Solution base;
    private final Mover mover;
    private final Deque<Grouping> rungs = new ArrayDeque<>();
    private final int mark = contraction.mark();
    private Solution top;

    Ladder(Solution base, Mover mover) {
      this.base = base;
      this.mover = mover;
      top = base;
    }

    // Compacting first keeps the live modules close together in the cache.
    Grouping modules() {
      top.compact();
      return top.siblings();
    }

    boolean shrinks(Grouping grouping, double factor) {
      return grouping.count < factor * top.graph.size;
    }

    void climb(Grouping grouping) {
      rungs.push(grouping);
      top = new Solution(contraction.join(top.graph, grouping), top.tree, grouping.lift(top.home));
      moving.settleJoined(top, mover, grouping);
    }

    void descend() {
      int[] home = top.home;
      for (Grouping rung : rungs) {
        home = rung.project(home);
      }
      System.arraycopy(home, 0, base.home, 0, home.length);
      contraction.release(mark);
    }
  }
}
