package biflow.search;

import static biflow.search.CostFunction.book;
import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;

/**
 * Moves an item anywhere in a tree of any depth, at its exact cost.
 *
 * <p>A move changes every module between its two ends. The modules above the item's neighbours form
 * a small tree, and one pass down that tree shares each ancestor's terms among all the candidates
 * below it, so a candidate costs about as much as in a flat partition.
 */
final class TreeMover implements Mover {
  /**
   * Near α = 0 new levels are almost free, and without this charge, in bits for each use of the
   * item's word, trees grow a hundred levels deep for no gain in the end.
   */
  private static final double NEW_LEVEL_CHARGE = 0.05;

  private static final double SKIPPED = Double.POSITIVE_INFINITY;

  private enum Placement {
    /** Directly in the module. Nodes go only into leaves. */
    INTO,
    /** In a new module of its own under the module. */
    UNDER,
    /** Next to the module, with a new module around the two. */
    PAIRED
  }

  private final FlowTally tally;

  // The modules above the item and its neighbours, parents first, starting with the item's path.
  private int[] reached = new int[0];
  private int[] slotOf = new int[0];
  private int[] climb = new int[0];
  private int reachedCount;

  // By slot, were the item to land in or below that module: its codebook's use without the word
  // that leads to the item, and the change in cost with that codebook's new T term still to add.
  private double[] use = new double[0];
  private double[] change = new double[0];

  // The item, and the cost of a module around it alone, which nodes and groups of modules can have.
  private double boundary;
  private double wordRate;
  private double imbalance;
  private boolean wrappable;
  private double wrapping;

  private double bestChange;
  private int bestModule;
  private Placement bestPlacement = Placement.INTO;

  TreeMover(FlowTally tally) {
    this.tally = tally;
  }

  @Override
  public boolean move(Solution solution, int item, double allowance) {
    Graph graph = solution.graph;
    ModuleTree tree = solution.tree;
    reserve(tree.size());
    int neighbours = tally.add(graph, item, solution.home, 0);
    int from = solution.home[item];
    double[] flowTo = tally.sums;
    boundary = graph.boundary[item];
    wordRate = graph.wordRate[item];
    if (Mover.isAnchored(flowTo[from], wordRate, tree.objective())) {
      tally.clear(neighbours);
      return false;
    }
    imbalance = graph.imbalance[item];
    wrappable = !graph.itemsAreModules || wordRate > boundary;
    wrapping =
        wrappable
            ? tree.objective()
                .module(!graph.itemsAreModules, boundary, boundary + wordRate, imbalance)
            : 0;
    reachedCount = 1;
    reach(tree, from);
    int pathLength = reachedCount;
    for (int index = 0; index < neighbours; index++) {
      reach(tree, tally.labels[index]);
    }
    for (int slot = reachedCount - 1; slot > 0; slot--) {
      flowTo[tree.parent(reached[slot])] += flowTo[reached[slot]];
    }
    bestChange = allowance;
    bestModule = NONE;
    priceOwnPath(tree, pathLength, graph.itemsAreModules);
    priceOtherBranches(tree, pathLength, graph.itemsAreModules);
    if (bestModule != NONE) {
      solution.home[item] = carryOut(tree, from, graph.itemsAreModules);
    }
    for (int slot = 0; slot < reachedCount; slot++) {
      flowTo[reached[slot]] = 0;
      slotOf[reached[slot]] = 0;
    }
    return bestModule != NONE;
  }

  private void reach(ModuleTree tree, int start) {
    int depth = 0;
    for (int module = start; module != ROOT && slotOf[module] == 0; module = tree.parent(module)) {
      climb[depth++] = module;
    }
    while (depth > 0) {
      int module = climb[--depth];
      slotOf[module] = reachedCount;
      reached[reachedCount++] = module;
    }
  }

  private void priceOwnPath(ModuleTree tree, int pathLength, boolean itemIsModules) {
    CostFunction objective = tree.objective();
    double[] flowTo = tally.sums;
    double changeBelow = 0;
    double wordChange = -wordRate;
    boolean alreadyWrapped = false;
    for (int slot = pathLength - 1; ; slot--) {
      int module = reached[slot];
      use[slot] = tree.use(module) + wordChange;
      if (!tree.isLeaf(module)) {
        change[slot] = changeBelow - book(tree.use(module));
        if (itemIsModules && slot < pathLength - 1) {
          offer(change[slot] + book(use[slot] + wordRate), module, Placement.INTO);
        }
        if (wrappable && !alreadyWrapped) {
          offer(change[slot] + book(use[slot] + boundary) + wrapping, module, Placement.UNDER);
        }
        // Nothing is gained by climbing out of a module that holds every neighbour.
        if (module == ROOT || flowTo[module] == boundary) {
          return;
        }
      }
      wordChange = 2 * flowTo[module] - boundary;
      double useLeft = use[slot] + wordChange;
      double oldBoundary = tree.boundary(module);
      alreadyWrapped = useLeft == 0;
      changeBelow -= tree.cost(module);
      if (!alreadyWrapped) {
        changeBelow +=
            objective.module(
                tree.isLeaf(module),
                oldBoundary + wordChange,
                useLeft,
                tree.imbalance(module) - imbalance);
        double pairUse = 2 * oldBoundary + wordChange + boundary;
        offerPair(
            changeBelow + objective.module(false, oldBoundary, pairUse, tree.imbalance(module)),
            module);
      }
    }
  }

  private void priceOtherBranches(ModuleTree tree, int pathLength, boolean itemIsModules) {
    CostFunction objective = tree.objective();
    double[] flowTo = tally.sums;
    double homeFlow = flowTo[reached[pathLength - 1]];
    for (int slot = pathLength; slot < reachedCount; slot++) {
      int module = reached[slot];
      int above = slotOf[tree.parent(module)];
      if (change[above] == SKIPPED
          || Mover.isLongShot(flowTo[module], homeFlow, boundary, wordRate, tree, module)) {
        change[slot] = SKIPPED;
        continue;
      }
      double joining = boundary - 2 * flowTo[module];
      double oldBoundary = tree.boundary(module);
      double entering =
          change[above]
              + book(use[above] + joining)
              + objective.words(oldBoundary + joining, tree.imbalance(module) + imbalance);
      offerPair(entering + book(2 * oldBoundary + joining + boundary), module);
      use[slot] = tree.use(module) + joining;
      change[slot] = entering - tree.cost(module);
      boolean leaf = tree.isLeaf(module);
      if (leaf || itemIsModules) {
        double codebook =
            objective.codebook(
                leaf,
                oldBoundary + joining,
                use[slot] + wordRate,
                tree.imbalance(module) + imbalance);
        offer(change[slot] + codebook, module, Placement.INTO);
      }
      if (!leaf && wrappable) {
        offer(change[slot] + book(use[slot] + boundary) + wrapping, module, Placement.UNDER);
      }
    }
  }

  private void offerPair(double costChange, int module) {
    offer(costChange + wrapping + NEW_LEVEL_CHARGE * boundary, module, Placement.PAIRED);
  }

  private void offer(double costChange, int module, Placement placement) {
    if (costChange < bestChange) {
      bestChange = costChange;
      bestModule = module;
      bestPlacement = placement;
    }
  }

  private int carryOut(ModuleTree tree, int from, boolean itemIsModules) {
    shift(tree, from, -1);
    int host = bestModule;
    if (bestPlacement == Placement.PAIRED) {
      host = tree.add(tree.parent(bestModule), false);
      tree.setParent(bestModule, host);
      double outflow = tree.boundary(bestModule);
      tree.change(host, outflow, 2 * outflow, tree.imbalance(bestModule));
      tally.sums[host] = tally.sums[bestModule];
    }
    int to = bestPlacement != Placement.INTO && wrappable ? tree.add(host, !itemIsModules) : host;
    shift(tree, to, 1);
    tally.sums[host] = 0;
    return to;
  }

  // Puts the item into a module (sign 1) or takes it out (sign -1), all the way up.
  private void shift(ModuleTree tree, int start, int sign) {
    double wordChange = sign * wordRate;
    for (int module = start; module != ROOT; module = tree.parent(module)) {
      double boundaryChange = sign * (boundary - 2 * tally.sums[module]);
      tree.change(module, boundaryChange, boundaryChange + wordChange, sign * imbalance);
      wordChange = boundaryChange;
    }
    tree.change(ROOT, 0, wordChange, 0);
  }

  private void reserve(int modules) {
    tally.reserve(modules + 2);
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
