package biflow.formats;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user is told about one reading. A file is read more than once, so repeats count once.
 */
final class Notes {
  private final Set<String> details = new LinkedHashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();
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
