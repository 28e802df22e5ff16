package biflow.formats;

import biflow.formats.text.Text;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The attributes that a graph file has for its nodes or its edges, and one element's values. */
final class GraphAttributes {
  private static final List<String> NAMING = List.of("name", "label");

  // networkx declares one name under several keys when its values mix types.
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, String> defaults = new HashMap<>();
  private final Map<String, String> namingAttributes = new HashMap<>();
  private Map<String, String> values = new HashMap<>();

  void declare(String key, String name) {
    nameOfKey.put(key, name);
    if (names.add(name) && NAMING.contains(Text.lower(name))) {
      namingAttributes.merge(
          Text.lower(name), name, (earlier, later) -> NAMING.contains(later) ? later : earlier);
    }
  }

  void setDefault(String key, String value) {
    if (nameOfKey.containsKey(key)) {
      setDefaultOf(nameOfKey.get(key), value);
    }
  }

  void setDefaultOf(String name, String value) {
    defaults.put(name, value);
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

  // Clearing would cost each element as much as the largest one before it.
  void beginElement() {
    values = new HashMap<>();
  }

  /** Sets the current element's value, if the key is declared. */
  void set(String key, String value) {
    if (nameOfKey.containsKey(key)) {
      values.put(nameOfKey.get(key), value);
    }
  }

  boolean isSet(String key) {
    return values.containsKey(nameOfKey.getOrDefault(key, key));
  }

  /** Sets a value whose key need not be declared, since it is the attribute's name. */
  void add(String key, String value) {
    if (!nameOfKey.containsKey(key)) {
      declare(key, key);
    }
    set(key, value);
  }

  /** The current element's value or the default, or else the empty string. */
  String value(String name) {
    return Text.tidy(values.getOrDefault(name, defaults.getOrDefault(name, "")));
  }

  /** The current element's name or label, or else the empty string. */
  String elementName(Place place) {
    for (String naming : NAMING) {
      String name = value(namingAttributes.getOrDefault(naming, naming));
      if (!name.isEmpty()) {
        return ReadLimits.name(name, place);
      }
    }
    return "";
  }
}
