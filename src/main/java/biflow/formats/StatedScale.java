package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.mapequation.NodeTypeMemory;
import biflow.mapequation.Objective;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a partition file says about the objective that it was found under. */
final class StatedScale {
  private static final String INFORMATION = "information";
  private static final String ALPHA = "alpha";
  private static final String MARKOV_TIME = "markov_time";

  /** As columns and JSON keys. A comment has a space for the underscore. */
  static final List<String> KEYS = List.of(INFORMATION, ALPHA, MARKOV_TIME);

  private final Map<String, Double> values = new HashMap<>();

  /** Keeps the first number for each key. Other text is somebody's own remark or column. */
  void note(String key, String text) {
    double value = Decimals.parse(text.strip().replace(',', '.'), '.');
    if (!Double.isNaN(value)) {
      values.putIfAbsent(key, value);
    }
  }

  void noteComment(String line) {
    for (String key : KEYS) {
      String start = "# " + key.replace('_', ' ') + " ";
      if (line.startsWith(start)) {
        note(key, line.substring(start.length()));
      }
    }
  }

  /** Empty if the file names no scale, or one that cannot be. */
  Optional<Objective> objective() {
    try {
      return memory().map(memory -> new Objective(memory, values.getOrDefault(MARKOV_TIME, 1.0)));
    } catch (IllegalArgumentException outOfRange) {
      return Optional.empty();
    }
  }

  // One of the two was given and the other derived and rounded; the one that gives back both wins.
  private Optional<NodeTypeMemory> memory() {
    Optional<Double> alpha = Optional.ofNullable(values.get(ALPHA));
    return Optional.ofNullable(values.get(INFORMATION))
        .map(NodeTypeMemory::ofInformation)
        .filter(
            memory ->
                alpha.isEmpty()
                    || Decimals.format(memory.alpha()).equals(Decimals.format(alpha.get())))
        .or(() -> alpha.map(NodeTypeMemory::ofAlpha));
  }
}
