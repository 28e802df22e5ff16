package biflow.formats.parquet;

import biflow.formats.frame.Allowance;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A column that holds values: a leaf of the schema's tree.
 *
 * @param definitionLevel how many fields on its path may be absent; a value with a lower level is
 *     null
 * @param repetitionLevel how many of them are lists
 */
record Leaf(String name, ValueType type, int definitionLevel, int repetitionLevel) {
  // Fields of SchemaElement, and the values of the first.
  private static final int REPETITION = 3;
  private static final int NAME = 4;
  private static final int CHILDREN = 5;
  private static final int REQUIRED = 0;
  private static final int REPEATED = 2;

  private static final int DEEPEST = 64;
  private static final int HEAP_BYTES = 512;

  /** The leaves of a schema, which lists its tree depth first. */
  static List<Leaf> of(List<ThriftStruct> schema, Allowance allowance) {
    Tree tree = new Tree(schema.iterator(), new ArrayList<>(), allowance);
    tree.addChildren(tree.elements.next(), new Path("", 0, 0, 0, false));
    return tree.leaves;
  }

  /** The last flag marks the group that a list wraps around its element. */
  private record Path(String name, int depth, int optional, int repeated, boolean wrapper) {}

  private record Tree(Iterator<ThriftStruct> elements, List<Leaf> leaves, Allowance allowance) {
    void addChildren(ThriftStruct group, Path path) {
      if (path.depth() == DEEPEST) {
        throw allowance.error("the columns are nested deeper than the limit of " + DEEPEST);
      }
      for (long child = group.whole(CHILDREN, 0); child > 0; child--) {
        add(elements.next(), path);
      }
    }

    private void add(ThriftStruct element, Path parent) {
      long repetition = element.whole(REPETITION, REQUIRED);
      long children = element.whole(CHILDREN, 0);
      boolean wrapper = repetition == REPEATED && children == 1 && parent.depth() > 0;
      String name = parent.name();
      if (!wrapper && !parent.wrapper()) {
        name += (name.isEmpty() ? "" : ".") + element.text(NAME);
      }
      allowance.hold(HEAP_BYTES + 2L * name.length());
      Path path =
          new Path(
              name,
              parent.depth() + 1,
              parent.optional() + (repetition == REQUIRED ? 0 : 1),
              parent.repeated() + (repetition == REPEATED ? 1 : 0),
              wrapper);
      if (children > 0) {
        addChildren(element, path);
      } else {
        leaves.add(new Leaf(name, ValueType.of(element), path.optional(), path.repeated()));
      }
    }
  }
}
