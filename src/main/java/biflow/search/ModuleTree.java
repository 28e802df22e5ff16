package biflow.search;

import java.util.Arrays;

/**
 * The modules of a partition under search, with the flows and the cost of each. Which item lies in
 * which module is kept apart, in an array called {@code home}, because it differs from one level of
 * contraction to the next while the tree stays the same. An emptied module costs nothing and stays
 * until {@link #compact}.
 */
final class ModuleTree {
  static final int ROOT = 0;
  static final int NONE = -1;

  // A module's four numbers lie side by side, since a move reads them together.
  private static final int BOUNDARY = 0;
  private static final int USE = 1;
  private static final int IMBALANCE = 2;
  private static final int COST = 3;
  private static final int STRIDE = 4;

  final Objective objective;
  private double[] numbers;
  private int[] parents;
  private boolean[] leaves;
  private int size = 1;

  /** A bare root, whose codebook has other words that are used at the rate {@code outerUse}. */
  ModuleTree(Objective objective, double outerUse, int capacity) {
    this.objective = objective;
    numbers = new double[STRIDE * (capacity + 1)];
    parents = new int[capacity + 1];
    leaves = new boolean[capacity + 1];
    parents[ROOT] = NONE;
    change(ROOT, 0, outerUse, 0);
  }

  /** One more than the highest module number. */
  int size() {
    return size;
  }

  int parent(int module) {
    return parents[module];
  }

  /** Whether a module holds nodes rather than modules. */
  boolean isLeaf(int module) {
    return leaves[module];
  }

  double boundary(int module) {
    return numbers[STRIDE * module + BOUNDARY];
  }

  /** The rate at which a module's codebook is used: its boundary flow and its children's words. */
  double use(int module) {
    return numbers[STRIDE * module + USE];
  }

  double imbalance(int module) {
    return numbers[STRIDE * module + IMBALANCE];
  }

  double cost(int module) {
    return numbers[STRIDE * module + COST];
  }

  /** The code length, up to the constant and the unit that {@link SearchSpace} knows. */
  double totalCost() {
    double total = 0;
    for (int module = size - 1; module >= ROOT; module--) {
      total += cost(module);
    }
    return total;
  }

  /** Adds an empty module. */
  int add(int parent, boolean leaf) {
    if (size == parents.length) {
      int capacity = size + size / 2 + 8;
      numbers = Arrays.copyOf(numbers, STRIDE * capacity);
      parents = Arrays.copyOf(parents, capacity);
      leaves = Arrays.copyOf(leaves, capacity);
    }
    parents[size] = parent;
    leaves[size] = leaf;
    return size++;
  }

  /** Changes a link of the tree. The caller keeps the flows right. */
  void setParent(int module, int parent) {
    parents[module] = parent;
  }

  void setLeaf(int module, boolean leaf) {
    leaves[module] = leaf;
  }

  /** Adds to one module's flows, and not to its ancestors'. The root has only a use rate. */
  void change(int module, double boundaryChange, double useChange, double imbalanceChange) {
    int at = STRIDE * module;
    double use = numbers[at + USE] += useChange;
    if (module == ROOT) {
      numbers[at + COST] = Objective.book(use);
    } else {
      double boundary = numbers[at + BOUNDARY] += boundaryChange;
      double imbalance = numbers[at + IMBALANCE] += imbalanceChange;
      numbers[at + COST] = objective.module(boundary, use, imbalance);
    }
  }

  /** Drops the modules with no item below them, and numbers the rest so that parents come first. */
  void compact(int[] home) {
    int[] number = new int[size];
    int[] path = new int[size];
    int kept = 1;
    for (int item = 0; item < home.length; item++) {
      int depth = 0;
      for (int module = home[item]; module != ROOT && number[module] == 0; ) {
        path[depth++] = module;
        module = parents[module];
      }
      while (depth > 0) {
        number[path[--depth]] = kept++;
      }
      home[item] = number[home[item]];
    }
    int capacity = kept + kept / 8 + 8;
    double[] newNumbers = new double[STRIDE * capacity];
    int[] newParents = new int[capacity];
    boolean[] newLeaves = new boolean[capacity];
    for (int module = ROOT; module < size; module++) {
      int renamed = number[module];
      if (renamed != 0 || module == ROOT) {
        System.arraycopy(numbers, STRIDE * module, newNumbers, STRIDE * renamed, STRIDE);
        newParents[renamed] = module == ROOT ? NONE : number[parents[module]];
        newLeaves[renamed] = leaves[module];
      }
    }
    numbers = newNumbers;
    parents = newParents;
    leaves = newLeaves;
    size = kept;
  }

  int[] parents() {
    return Arrays.copyOf(parents, size);
  }

  /**
   * Works out every flow of a tree from its graph.
   *
   * @param parents each below its child's number
   * @param itemsAreNodes whether the modules that hold items are leaves
   */
  static ModuleTree measure(
      Objective objective,
      double outerUse,
      Graph graph,
      int[] home,
      int[] parents,
      boolean itemsAreNodes) {
    int size = parents.length;
    double[] boundary = new double[size];
    double[] wordRate = new double[size];
    double[] imbalance = new double[size];
    ModuleTree tree = new ModuleTree(objective, outerUse, size + size / 8);
    for (int module = 1; module < size; module++) {
      tree.add(parents[module], false);
    }
    for (int item = 0; item < graph.size; item++) {
      int module = home[item];
      tree.leaves[module] = itemsAreNodes;
      boundary[module] += graph.boundary[item];
      wordRate[module] += graph.wordRate[item];
      imbalance[module] += graph.imbalance[item];
      // An arc stops being boundary at the lowest module that holds both its ends.
      for (int arc = graph.firstArc[item]; arc < graph.firstArc[item + 1]; arc++) {
        if (graph.target[arc] < item) {
          boundary[commonAncestor(parents, module, home[graph.target[arc]])] -= 2 * graph.flow[arc];
        }
      }
    }
    for (int module = size - 1; module > ROOT; module--) {
      tree.change(module, boundary[module], boundary[module] + wordRate[module], imbalance[module]);
      boundary[parents[module]] += boundary[module];
      wordRate[parents[module]] += boundary[module];
      imbalance[parents[module]] += imbalance[module];
    }
    tree.change(ROOT, 0, wordRate[ROOT], 0);
    return tree;
  }

  private static int commonAncestor(int[] parents, int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (one > other) {
        one = parents[one];
      } else {
        other = parents[other];
      }
    }
    return one;
  }
}
