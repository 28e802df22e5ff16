package biflow.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Named values that a command prints, as aligned lines for people or as one JSON object. */
final class Facts {
  // Values are kept as JSON, whose escapes also keep a file's text from steering a terminal.
  private final Map<String, String> values = new LinkedHashMap<>();

  Facts text(String name, String value) {
    values.put(name, quoted(value));
    return this;
  }

  Facts number(String name, double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    values.put(name, whole ? Long.toString((long) value) : NumberOutput.toString(value, true));
    return this;
  }

  Facts list(String name, List<String> texts) {
    values.put(name, texts.stream().map(Facts::quoted).collect(Collectors.joining(", ", "[", "]")));
    return this;
  }

  void print(PrintWriter out, boolean json) {
    if (json) {
      out.println(
          values.entrySet().stream()
              .map(fact -> quoted(fact.getKey()) + ": " + asciiOnly(fact.getValue()))
              .collect(Collectors.joining(", ", "{", "}")));
    } else {
      int width = values.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
      values.forEach(
          (name, value) ->
              out.println(name.replace('_', ' ') + " ".repeat(width - name.length()) + value));
    }
    out.flush();
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  // JSON is then right whatever encoding the terminal has.
  private static String asciiOnly(String json) {
    return json.chars()
        .mapToObj(c -> c < 0x7F ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining());
  }
}
