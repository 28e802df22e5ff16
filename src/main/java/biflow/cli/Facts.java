package biflow.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Named values that a command prints, as aligned lines for people or as one JSON object. */
final class Facts {
  private record Fact(String name, String json, String plain) {}

  private final List<Fact> facts = new ArrayList<>();

  Facts text(String name, String value) {
    facts.add(new Fact(name, quoted(value), value));
    return this;
  }

  Facts number(String name, double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    String text = whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
    facts.add(new Fact(name, text, text));
    return this;
  }

  Facts list(String name, List<String> texts) {
    String json = texts.stream().map(Facts::quoted).collect(Collectors.joining(", ", "[", "]"));
    facts.add(new Fact(name, json, texts.isEmpty() ? "none" : String.join("; ", texts)));
    return this;
  }

  void print(PrintWriter out, boolean json) {
    if (json) {
      out.println(
          facts.stream()
              .map(fact -> quoted(fact.name()) + ": " + fact.json())
              .collect(Collectors.joining(", ", "{", "}")));
    } else {
      int width = facts.stream().mapToInt(fact -> fact.name().length()).max().orElse(0) + 2;
      for (Fact fact : facts) {
        String label = fact.name().replace('_', ' ') + " ".repeat(width - fact.name().length());
        // A file's text must not steer the terminal.
        out.println(label + fact.plain().replaceAll("\\p{Cc}", " "));
      }
    }
    out.flush();
  }

  // All in ASCII, so that the JSON is right whatever encoding the terminal has.
  private static String quoted(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(text))
        .chars()
        .mapToObj(c -> c < 0x7F ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
