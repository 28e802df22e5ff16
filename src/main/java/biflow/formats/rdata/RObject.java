package biflow.formats.rdata;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An R object as far as it is data. Anything else is an empty list that keeps its attributes. */
record RObject(Content content, Map<String, RObject> attributes) {
  sealed interface Content {
    int length();
  }

  /** Logical, integer or double values, with NaN for NA. */
  record Numbers(int length, IntToDoubleFunction values, boolean logical) implements Content {}

  /** Strings, with null for NA. */
  record Texts(int length, IntFunction<@Nullable String> values) implements Content {}

  record Items(List<RObject> items) implements Content {
    @Override
    public int length() {
      return items.size();
    }
  }

  static final RObject NOTHING = of(new Items(List.of()));

  static RObject of(Content content) {
    return new RObject(content, Map.of());
  }

  static RObject of(List<String> texts) {
    return of(new Texts(texts.size(), texts::get));
  }

  int length() {
    return content.length();
  }

  RObject attribute(String name) {
    return attributes.getOrDefault(name, NOTHING);
  }

  boolean inherits(String className) {
    RObject classes = attribute("class");
    return IntStream.range(0, classes.length())
        .anyMatch(index -> classes.text(index).equals(className));
  }

  /** The string at this index, or the empty string if there is none. */
  String text(int index) {
    String text =
        content instanceof Texts texts && index < length() ? texts.values().apply(index) : null;
    return text == null ? "" : text;
  }

  /** The number at this index, or NaN if there is none. */
  double number(int index) {
    return content instanceof Numbers numbers && index < length()
        ? numbers.values().applyAsDouble(index)
        : Double.NaN;
  }

  /** The list's item at this index, or nothing. */
  RObject item(int index) {
    return content instanceof Items list && index < length() ? list.items().get(index) : NOTHING;
  }
}
