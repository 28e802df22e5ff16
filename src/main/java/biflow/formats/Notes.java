package biflow.formats;

import biflow.formats.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the user is told about one reading. A file is read more than once, so repeats count once.
 */
final class Notes {
  private static final int NAMED_COLUMNS = 4;

  private final List<String> leftOutColumns = new ArrayList<>();
  private final Set<String> details = new LinkedHashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<String> kinds = new HashSet<>();
  private @Nullable String weights;
  private int mergedLinks;

  /** A plain fact about the file, such as "gzip". */
  void detail(String detail) {
    details.add(detail);
  }

  /** Something that was left out or chosen. */
  void remark(String remark) {
    remarks.add(remark);
  }

  /** A remark on the first of what may be many cases of one kind. */
  void remarkOnce(String kind, Supplier<String> remark) {
    if (kinds.add(kind)) {
      remarks.add(remark.get());
    }
  }

  /** A column that is no part of the network, for which a remark is made elsewhere. */
  void columnLeftOut(String name) {
    leftOutColumns.add(name);
  }

  /** Columns that are not read at all. The remark names only the first few. */
  void columnsNotUsed(List<String> names) {
    leftOutColumns.addAll(names);
    if (!names.isEmpty()) {
      remark("not used: " + Text.quoted(names, NAMED_COLUMNS));
    }
  }

  List<String> leftOutColumns() {
    return List.copyOf(leftOutColumns);
  }

  void weightsFrom(String origin) {
    weights = "weights from " + origin;
  }

  void weightsIgnored() {
    weights = "weights ignored";
  }

  void merged(int links) {
    mergedLinks = links;
  }

  List<String> details() {
    return List.copyOf(details);
  }

  List<String> remarks() {
    return List.copyOf(remarks);
  }

  Optional<String> weights() {
    return Optional.ofNullable(weights);
  }

  int mergedLinks() {
    return mergedLinks;
  }
}
