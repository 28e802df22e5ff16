package biflow.formats;

import static biflow.mapequation.Partition.NONE;
import static biflow.mapequation.Partition.ROOT;

import biflow.formats.text.Text;
import biflow.network.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The rows of a partition file: for each a module, and what it says about its node. */
final class PartitionRows {
  static final long NO_ID = -1;

  private static final int FIELDS = 5;
  private static final int LINE = 0;
  private static final int ID = 1;
  private static final int NAME = 2;
  private static final int SIDE = 3;
  private static final int MODULE = 4;

  private final Place file;
  // A module's key is its parent plus one in the high half, and its label in the low half.
  private final IdIndex modules = new IdIndex();
  private final NameIndex labels = new NameIndex();
  private final NameIndex names = new NameIndex();
  private final StatedScale scale = new StatedScale();
  private long[] fields = new long[16 * FIELDS];
  private int size;

  PartitionRows(Place file) {
    this.file = file;
  }

  /**
   * Adds a row. Its name may be empty, and its id {@link #NO_ID}.
   *
   * @param path the labels of the modules from the top down, or nothing for an unassigned node
   */
  void add(long line, long id, String name, Optional<Side> side, Optional<List<String>> path) {
    Place place = at(line);
    if (size * FIELDS == fields.length) {
      fields = Arrays.copyOf(fields, 2 * FIELDS * ReadLimits.nodes(size, place));
    }
    int start = FIELDS * size++;
    fields[start + LINE] = line;
    fields[start + ID] = id;
    fields[start + NAME] = names.add(name, place);
    fields[start + SIDE] = side.isEmpty() ? 0 : side.get() == Side.LEFT ? -1 : 1;
    fields[start + MODULE] = path.isEmpty() ? NONE : module(path.get(), place);
  }

  int size() {
    return size;
  }

  Place file() {
    return file;
  }

  Place place(int row) {
    return at(fields[row * FIELDS + LINE]);
  }

  long id(int row) {
    return fields[row * FIELDS + ID];
  }

  String name(int row) {
    return names.name((int) fields[row * FIELDS + NAME]);
  }

  Optional<Side> side(int row) {
    long side = fields[row * FIELDS + SIDE];
    return side == 0 ? Optional.empty() : Optional.of(side < 0 ? Side.LEFT : Side.RIGHT);
  }

  int module(int row) {
    return (int) fields[row * FIELDS + MODULE];
  }

  StatedScale scale() {
    return scale;
  }

  /** The labels from the top down to a module, such as "2:1"; empty for the root. */
  String label(int module) {
    if (module == ROOT) {
      return "";
    }
    String above = label(parentOf(module));
    return (above.isEmpty() ? "" : above + ":") + labels.name((int) modules.id(module - 1));
  }

  private int parentOf(int module) {
    return module == ROOT ? NONE : (int) (modules.id(module - 1) >>> 32) - 1;
  }

  int[] parentOfModules() {
    int[] parents = new int[modules.size() + 1];
    Arrays.setAll(parents, this::parentOf);
    return parents;
  }

  private int module(List<String> path, Place place) {
    if (path.size() > ReadLimits.TREE_DEPTH) {
      throw place.error(
          "the path is deeper than the limit of " + Text.count(ReadLimits.TREE_DEPTH, "level"));
    }
    int module = ROOT;
    for (String label : path) {
      module = modules.add(((module + 1L) << 32) | labels.add(label, place), place) + 1;
    }
    return module;
  }

  private Place at(long line) {
    return () -> file.where() + ", line " + line;
  }
}
