package biflow.formats;

import biflow.formats.text.Text;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The attributes that a GraphML file declares for its nodes or its edges, and one element's values.
 */
final class GraphmlKeys {
  // networkx declares one name under several keys when its values mix types.
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, String> defaults = new HashMap<>();
  private final Map<String, String> values = new HashMap<>();

  void declare(String key, String name) {
    nameOfKey.put(key, name);
    names.add(name);
  }

  void setDefault(String key, String value) {
    if (nameOfKey.containsKey(key)) {
      defaults.put(nameOfKey.get(key), value);
    }
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** The first of these that is declared, in any case. */
  Optional<String> find(List<String> wanted) {
    return wanted.stream()
        .flatMap(
            name ->
                names.contains(name)
                    ? Stream.of(name)
                    : names.stream().filter(name::equalsIgnoreCase))
        .findFirst();
  }

  void beginElement() {
    values.clear();
  }

  void set(String key, String value) {
    if (nameOfKey.containsKey(key)) {
      values.put(nameOfKey.get(key), value);
    }
  }

  /** The current element's value or the default, or else the empty string. */
  String value(String name) {
    return Text.tidy(values.getOrDefault(name, defaults.getOrDefault(name, "")));
  }
}
