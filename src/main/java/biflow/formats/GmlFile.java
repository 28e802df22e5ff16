package biflow.formats;

import biflow.formats.GmlTokens.Token;
import biflow.formats.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** GML as networkx, igraph, Gephi and yEd write it: lists in brackets, of keys and their values. */
final class GmlFile extends GraphFile {
  private final Notes notes;

  private GmlFile(Input text, Notes notes) {
    super(text);
    this.notes = notes;
  }

  /** GML declares no attributes, so a first walk finds them. */
  static GmlFile of(Input text, Notes notes) throws IOException {
    GmlFile file = new GmlFile(text, notes);
    file.walk(new Visitor() {});
    return file;
  }

  // Gephi and Newman's collection call the weight "value".
  @Override
  List<String> weightNames() {
    return List.of(GraphWeights.USUAL_NAME, "value");
  }

  @Override
  void walk(Visitor visitor) throws IOException {
    try (GmlTokens tokens = new GmlTokens(input, notes)) {
      new Walk(tokens, visitor).readFile();
    }
  }

  private final class Walk {
    private final GmlTokens tokens;
    private final Visitor visitor;
    // The pair that was read last. With no value, a list follows the key.
    private String key = "";
    private Optional<String> value = Optional.empty();

    Walk(GmlTokens tokens, Visitor visitor) {
      this.tokens = tokens;
      this.visitor = visitor;
    }

    void readFile() throws IOException {
      int graphs = 0;
      while (nextPair(Token.END)) {
        if (!opens("graph")) {
          skipValue(1);
        } else if (++graphs > 1) {
          throw secondGraph(tokens);
        } else {
          readGraph();
        }
      }
      if (graphs == 0) {
        throw input.error("there is no \"graph [\", so this is not GML; leave out --format");
      }
    }

    private void readGraph() throws IOException {
      while (nextPair(Token.CLOSE)) {
        long line = tokens.line();
        if (opens("node")) {
          visitor.node(readElement(nodeAttributes, List.of("id"))[0], line);
        } else if (opens("edge")) {
          String[] ends = readElement(edgeAttributes, List.of("source", "target"));
          visitor.edge(ends[0], ends[1], line);
        } else {
          skipValue(2);
        }
      }
    }

    // Returns the values of the required keys. The others are attributes.
    private String[] readElement(GraphAttributes attributes, List<String> required)
        throws IOException {
      Place start = input.at(tokens.line());
      String element = key;
      String[] found = new String[required.size()];
      attributes.beginElement();
      while (nextPair(Token.CLOSE)) {
        if (value.isEmpty()) {
          skipValue(3);
        } else if (required.contains(key)) {
          found[required.indexOf(key)] = value.get();
        } else if (!key.equals("id")) {
          attributes.add(key, value.get());
        }
      }
      for (int index = 0; index < found.length; index++) {
        if (found[index] == null) {
          throw start.error(
              "this %s has no %s; give it one".formatted(element, required.get(index)));
        }
      }
      return found;
    }

    private void skipValue(int depth) throws IOException {
      if (value.isEmpty()) {
        ReadLimits.depth(depth, tokens);
        while (nextPair(Token.CLOSE)) {
          skipValue(depth + 1);
        }
      }
    }

    private boolean opens(String list) {
      return value.isEmpty() && key.equalsIgnoreCase(list);
    }

    private boolean nextPair(Token last) throws IOException {
      Token token = tokens.next();
      if (token == last) {
        return false;
      } else if (token != Token.WORD) {
        throw broken(token, "a key");
      }
      key = tokens.text();
      token = tokens.next();
      if (token == Token.CLOSE || token == Token.END) {
        throw broken(token, "a value for " + Text.quoted(key));
      }
      value = token == Token.OPEN ? Optional.empty() : Optional.of(tokens.text());
      return true;
    }

    private InputException broken(Token found, String expected) {
      return tokens.error(
          switch (found) {
            case END -> "the GML ends before its last \"]\"; is it cut off?";
            case OPEN, CLOSE -> "the GML is broken: a bracket stands in place of " + expected;
            case WORD, STRING ->
                "the GML is broken: %s stands in place of %s"
                    .formatted(Text.quoted(tokens.text()), expected);
          });
    }
  }
}
