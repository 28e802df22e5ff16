package biflow.cli.sweep;

import biflow.formats.writers.PartitionFormat;
import biflow.landscape.GridPoint;
import biflow.mapequation.NodeTypeMemory;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Names the grid points' files, such as {@code partitions/hierarchical-i0.50.tree}. */
final class PartitionNames {
  static final String FOLDER = "partitions";

  private static final Pattern SHAPE =
      Pattern.compile(FOLDER + "/(hierarchical|two-level)-(i|alpha)[0-9][0-9.e_-]*\\.[a-z]+");

  private final Map<GridPoint, String> stems = new HashMap<>();

  PartitionNames(List<GridPoint> grid) {
    Set<String> taken = new HashSet<>();
    for (GridPoint point : grid) {
      String stem = point.mode().label() + "-" + label(point.memory());
      // Neighbouring values of I can round to one α.
      stems.put(point, taken.add(stem) ? stem : stem + "_" + stems.size());
    }
  }

  /** Whether a sweep could have written a file of this name. */
  static boolean couldBe(String file) {
    return SHAPE.matcher(file).matches();
  }

  /** The file, relative to the output directory. */
  String file(GridPoint point, PartitionFormat format) {
    return FOLDER + "/" + Objects.requireNonNull(stems.get(point)) + "." + format.label();
  }

  // The one of I and α that the user typed is the shorter to write.
  private static String label(NodeTypeMemory memory) {
    String information = decimal(memory.information());
    String alpha = decimal(memory.alpha());
    return memory.alpha() <= 0.5 && information.length() <= alpha.length()
        ? "i" + information
        : "alpha" + alpha;
  }

  private static String decimal(double value) {
    BigDecimal digits = new BigDecimal(LandscapeCsv.number(value)).stripTrailingZeros();
    return digits.setScale(Math.max(2, digits.scale())).toString().toLowerCase(Locale.ROOT);
  }
}
