package biflow.search;

import java.util.Arrays;

/**
 * The modules of a partition under search, with the flows and the cost of each. Which item lies in
 * which module is kept apart, in an array called {@code home}, because it differs from one level of
 * contraction to the next while the tree stays the same. An emptied module costs nothing and stays
 * until {@link #compact}.
 *
 * <p>A module is only ever hung under one that is not below it, so every climb ends at the root.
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

  // Room for this many is not worth giving back.
  private static final int SPARE_MODULES = 1 << 12;

  private CostFunction objective;
  private double[] numbers;
  private int[] parents;
  private boolean[] leaves;
  private int size = 1;

  /** A bare root, whose codebook has other words that are used at the rate {@code outerUse}. */
  ModuleTree(CostFunction objective, double outerUse, int capacity) {
    this.objective = objective;
    numbers = new double[STRIDE * (capacity + 1)];
    parents = new int[capacity + 1];
    leaves = new boolean[capacity + 1];
    parents[ROOT] = NONE;
    change(ROOT, 0, outerUse, 0);
  }

  CostFunction objective() {
    return objective;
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

  /** The part of a module's cost that its own words for entering and leaving do not make. */
  double codebookCost(int module) {
    return objective.codebook(leaves[module], boundary(module), use(module), imbalance(module));
  }

  /** The code length, up to the constant and the unit that {@link ItemMap} knows. */
  double totalCost() {
    double total = 0;
    for (int module = size - 1; module >= ROOT; module--) {
      total += cost(module);
    }
    return total;
  }

  /** Changes the objective, and with it every cost. */
  void reprice(CostFunction objective) {
    this.objective = objective;
    for (int module = ROOT; module < size; module++) {
      change(module, 0, 0, 0);
    }
  }

  /** Adds an empty module. */
  int add(int parent, boolean leaf) {
    if (size == parents.length) {
      resize(size + size / 2 + 8);
    }
    parents[size] = parent;
    leaves[size] = leaf;
    return size++;
  }

  /** Changes a link of the tree. The caller keeps the flows right. */
  void setParent(int module, int parent) {
    parents[module] = parent;
  }

  /** The caller then changes the module's flows, which prices it again. */
  void setLeaf(int module, boolean leaf) {
    leaves[module] = leaf;
  }

  /** Adds to one module's flows, and not to its ancestors'. The root has only a use rate. */
  void change(int module, double boundaryChange, double useChange, double imbalanceChange) {
    int at = STRIDE * module;
    double use = numbers[at + USE] += useChange;
    if (module == ROOT) {
      numbers[at + COST] = CostFunction.book(use);
    } else {
      double boundary = numbers[at + BOUNDARY] += boundaryChange;
      double imbalance = numbers[at + IMBALANCE] += imbalanceChange;
      numbers[at + COST] = objective.module(leaves[module], boundary, use, imbalance);
    }
  }

  /** Takes all flow out of a module, and not out of its ancestors. */
  void empty(int module) {
    Arrays.fill(numbers, STRIDE * module, STRIDE * (module + 1), 0);
  }

  /** Drops the modules with no item below them, and numbers the rest so that parents come first. */
  void compact(int[] home) {
    int[] number = new int[size];
    int kept = 1;
    for (int item = 0; item < home.length; item++) {
      int lowest = home[item];
      for (int module = lowest; module != ROOT && number[module] == 0; module = parents[module]) {
        kept++;
      }
      int next = kept;
      for (int module = lowest; module != ROOT && number[module] == 0; module = parents[module]) {
        number[module] = --next;
      }
      home[item] = number[lowest];
    }
    for (int module = ROOT + 1; module < size; module++) {
      parents[module] = number[parents[module]];
    }
    // In place, since copies would be much of a search's garbage. Each swap seats one module.
    for (int module = ROOT + 1; module < size; module++) {
      for (int seat = number[module]; seat != 0 && seat != module; seat = number[module]) {
        swap(module, seat);
        number[module] = number[seat];
        number[seat] = seat;
      }
    }
    if (parents.length > 3 * kept + SPARE_MODULES) {
      resize(kept + kept / 8 + 8);
    }
    Arrays.fill(numbers, STRIDE * kept, STRIDE * Math.min(size, parents.length), 0);
    size = kept;
  }

  private void swap(int one, int other) {
    for (int field = 0; field < STRIDE; field++) {
      double value = numbers[STRIDE * one + field];
      numbers[STRIDE * one + field] = numbers[STRIDE * other + field];
      numbers[STRIDE * other + field] = value;
    }
    int parent = parents[one];
    parents[one] = parents[other];
    parents[other] = parent;
    boolean leaf = leaves[one];
    leaves[one] = leaves[other];
    leaves[other] = leaf;
  }

  private void resize(int capacity) {
    numbers = Arrays.copyOf(numbers, STRIDE * capacity);
    parents = Arrays.copyOf(parents, capacity);
    leaves = Arrays.copyOf(leaves, capacity);
  }

  int[] parents() {
    return Arrays.copyOf(parents, size);
  }

  ModuleTree copy() {
    ModuleTree copy = new ModuleTree(objective, 0, 0);
    copy.numbers = numbers.clone();
    copy.parents = parents.clone();
    copy.leaves = leaves.clone();
    copy.size = size;
    return copy;
  }
}
