package biflow.search;

import static biflow.search.ModuleTree.NONE;
import static biflow.search.ModuleTree.ROOT;

import java.util.Arrays;

/** The modules between some items and one ancestor, renumbered with that ancestor as the root. */
final class Branch {
  /** The number that each module has in the whole tree. */
  final int[] modules;

  final int[] parents;
  final int[] home;

  private Branch(int[] modules, int[] parents, int[] home) {
    this.modules = modules;
    this.parents = parents;
    this.home = home;
  }

  /** Cuts branches from the modules that a solution has now, each in time linear in its size. */
  static final class Cutter {
    private final Solution solution;
    private final int[] number;
    private final int[] modules;
    private final int[] path;

    Cutter(Solution solution) {
      this.solution = solution;
      number = new int[solution.tree.size()];
      modules = new int[number.length];
      path = new int[number.length];
    }

    Branch above(int[] items, int ancestor) {
      ModuleTree tree = solution.tree;
      modules[ROOT] = ancestor;
      int count = 1;
      int[] home = new int[items.length];
      for (int index = 0; index < items.length; index++) {
        int leaf = solution.home[items[index]];
        int depth = 0;
        for (int step = leaf; step != ancestor && number[step] == 0; step = tree.parent(step)) {
          path[depth++] = step;
        }
        while (depth > 0) {
          modules[count] = path[--depth];
          number[modules[count]] = count++;
        }
        home[index] = number[leaf];
      }
      int[] parents = new int[count];
      Arrays.setAll(parents, index -> index == ROOT ? NONE : number[tree.parent(modules[index])]);
      for (int index = 1; index < count; index++) {
        number[modules[index]] = 0;
      }
      return new Branch(Arrays.copyOf(modules, count), parents, home);
    }
  }
}
