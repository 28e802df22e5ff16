package biflow.search;

import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;
import static biflow.search.Objective.book;

/**
 * Moves items anywhere in a tree of any depth, each to where it shortens the code most: into a
 * module that holds a neighbour, or into a new module of its own under one.
 *
 * <p>A move changes every module between its two ends. The modules above the item's neighbours form
 * a small tree, and one pass down that tree shares each ancestor's terms among all the candidates
 * below it, so an exact move costs about as much as in a flat partition.
 */
final class TreeMover {
  private final MoveQueue queue;
  private final FlowTally tally;

  // The modules above the item and its neighbours, parents first, starting with the item's path.
  private int[] reached = new int[0];
  private int[] slotOf = new int[0];
  private int[] climb = new int[0];
  private int reachedCount;

  // By slot, were the item to land in or below that module: its codebook's use without the item's
  // own word, and the change in cost of everything but that codebook's T term, less the old term.
  private double[] use = new double[0];
  private double[] change = new double[0];

  private double bestChange;
  private int bestModule;
  private boolean bestIsNew;

  TreeMover(MoveQueue queue, FlowTally tally) {
    this.queue = queue;
    this.tally = tally;
  }

  /** Items that are nodes must lie in leaves; items that are modules may lie in any module. */
  void settle(ModuleTree tree, Graph graph, int[] home, boolean itemsAreNodes) {
    queue.fill(graph);
    while (!queue.isEmpty()) {
      int item = queue.take(graph);
      if (move(tree, graph, home, item, itemsAreNodes)) {
        queue.wakeNeighbours(graph, item, home);
      }
    }
  }

  private boolean move(ModuleTree tree, Graph graph, int[] home, int item, boolean itemsAreNodes) {
    reserve(tree.size());
    int neighbours = tally.add(graph, item, home, 0);
    int from = home[item];
    double[] flowTo = tally.sums;
    if (flowTo[from] == graph.boundary[item] && graph.wordRate[item] == graph.boundary[item]) {
      flowTo[from] = 0;
      return false;
    }
    reachedCount = 0;
    reach(tree, from);
    int pathLength = reachedCount;
    for (int index = 0; index < neighbours; index++) {
      reach(tree, tally.labels[index]);
    }
    for (int slot = reachedCount - 1; slot > 0; slot--) {
      flowTo[tree.parent(reached[slot])] += flowTo[reached[slot]];
    }
    bestChange = -Objective.LEAST_GAIN;
    bestModule = NONE;
    priceOwnPath(tree, graph, item, pathLength, itemsAreNodes);
    boolean moved = bestModule != NONE;
    if (moved) {
      int to = bestIsNew ? tree.add(bestModule, itemsAreNodes) : bestModule;
      shift(tree, graph, item, from, -1);
      shift(tree, graph, item, to, 1);
      home[item] = to;
    }
    for (int slot = 0; slot < reachedCount; slot++) {
      flowTo[reached[slot]] = 0;
      slotOf[reached[slot]] = 0;
    }
    return moved;
  }

  private void reach(ModuleTree tree, int start) {
    int depth = 0;
    for (int module = start; module != ROOT && slotOf[module] == 0; module = tree.parent(module)) {
      climb[depth++] = module;
    }
    reachedCount = Math.max(reachedCount, 1);
    while (depth > 0) {
      int module = climb[--depth];
      slotOf[module] = reachedCount;
      reached[reachedCount++] = module;
    }
  }

  private void priceOwnPath(
      ModuleTree tree, Graph graph, int item, int pathLength, boolean itemsAreNodes) {
    Objective objective = tree.objective;
    double[] flowTo = tally.sums;
    double boundary = graph.boundary[item];
    double wordRate = graph.wordRate[item];
    double imbalance = graph.imbalance[item];
    boolean mayWrap = itemsAreNodes || wordRate > boundary;
    double wrapped = mayWrap ? objective.module(boundary, boundary + wordRate, imbalance) : 0;
    double below = 0;
    double wordChange = -wordRate;
    for (int slot = pathLength - 1; ; slot--) {
      int module = reached[slot];
      use[slot] = tree.use(module) + wordChange;
      boolean leaf = tree.isLeaf(module);
      if (!leaf) {
        change[slot] = below - book(tree.use(module));
        if (!itemsAreNodes && slot < pathLength - 1) {
          offer(change[slot] + book(use[slot] + wordRate), module, false);
        }
        if (mayWrap) {
          offer(change[slot] + book(use[slot] + boundary) + wrapped, module, true);
        }
        // Nothing is gained by climbing out of a module that holds every neighbour.
        if (flowTo[module] == flowTo[ROOT] && (slot == 0 || flowTo[module] == boundary)) {
          break;
        }
      }
      wordChange = 2 * flowTo[module] - boundary;
      below +=
          objective.module(
                  tree.boundary(module) + wordChange,
                  use[slot] + wordChange,
                  tree.imbalance(module) - imbalance)
              - tree.cost(module);
    }
    for (int slot = pathLength; slot < reachedCount; slot++) {
      int module = reached[slot];
      int above = slotOf[tree.parent(module)];
      double joining = boundary - 2 * flowTo[module];
      double newUse = tree.use(module) + joining;
      double newChange =
          change[above]
              + book(use[above] + joining)
              + objective.words(tree.boundary(module) + joining, tree.imbalance(module) + imbalance)
              - tree.cost(module);
      boolean leaf = tree.isLeaf(module);
      if (leaf || !itemsAreNodes) {
        offer(newChange + book(newUse + wordRate), module, false);
      }
      if (!leaf) {
        use[slot] = newUse;
        change[slot] = newChange;
        if (mayWrap) {
          offer(newChange + book(newUse + boundary) + wrapped, module, true);
        }
      }
    }
  }

  private void offer(double costChange, int module, boolean asNewChild) {
    if (costChange < bestChange) {
      bestChange = costChange;
      bestModule = module;
      bestIsNew = asNewChild;
    }
  }

  // Puts the item into a module (sign 1) or takes it out (sign -1), all the way up.
  private void shift(ModuleTree tree, Graph graph, int item, int start, int sign) {
    double wordChange = sign * graph.wordRate[item];
    for (int module = start; module != ROOT; module = tree.parent(module)) {
      double boundaryChange = sign * (graph.boundary[item] - 2 * tally.sums[module]);
      tree.change(
          module, boundaryChange, boundaryChange + wordChange, sign * graph.imbalance[item]);
      wordChange = boundaryChange;
    }
    tree.change(ROOT, 0, wordChange, 0);
  }

  private void reserve(int modules) {
    tally.reserve(modules + 1);
    if (slotOf.length < modules) {
      int capacity = modules + modules / 8 + 8;
      reached = new int[capacity];
      slotOf = new int[capacity];
      climb = new int[capacity];
      use = new double[capacity];
      change = new double[capacity];
    }
  }
}
