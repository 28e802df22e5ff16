package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pajek's two-mode networks, alone or in a project file. */
final class PajekReader {
  private static final Pattern LABEL = Pattern.compile("\"(.*?)\"(?=\\s|$)|\\S+", Pattern.DOTALL);
  private static final Pattern CHARACTER_CODE = Pattern.compile("&#(\\d{1,6});");
  // What may follow a link's ends in place of a weight: a drawing parameter or a time interval.
  private static final Pattern DECORATION =
      Pattern.compile("(?is)(c|p|w|s|a|ap|l|lp|lr|lphi|lc|la|fos|font|[hak][12])\\s+\\S.*|\\[.*");

  private final Words words;
  private final NetworkDraft draft;
  private final Notes notes;
  private final int nodes;
  private final int lefts;
  private final String[] labels;

  private PajekReader(Words words, NetworkDraft draft, Notes notes) {
    this.words = words;
    this.draft = draft;
    this.notes = notes;
    nodes = ReadLimits.nodes(words.whole("the number of vertices"), words);
    if (!words.hasWord()) {
      throw words.error(
          "nothing says which vertices are left and which right; write \"*Vertices %s N\" where N is the size of the first mode, or Infomap's \"*Bipartite N\" above the links"
              .formatted(nodes));
    }
    long firstMode = words.whole("the size of the first mode");
    if (firstMode == 0 || firstMode >= nodes) {
      throw words.error(
          "the first mode has %s of the %s vertices; each mode needs at least one"
              .formatted(firstMode, nodes));
    }
    lefts = (int) firstMode;
    labels = new String[nodes];
  }

  static Network read(Input text, ReadOptions options, Notes notes) throws IOException {
    int chosen = choose(text, options, notes);
    try (Words words = new Words(text, options, notes)) {
      for (int seen = 0; seen <= chosen && words.nextLine(); ) {
        seen += words.startsWith('*') && words.word().equalsIgnoreCase("*vertices") ? 1 : 0;
      }
      return new PajekReader(words, new NetworkDraft(text, notes), notes).read();
    }
  }

  private record Part(String name, int verticesHeading, boolean twoMode) {}

  // Returns which *Vertices line, from 0, opens the network to read.
  private static int choose(Input text, ReadOptions options, Notes notes) throws IOException {
    List<Part> parts = networksIn(text, options, notes);
    if (parts.isEmpty()) {
      throw text.error(
          "nothing says which nodes are left and which right; put Pajek's \"*Vertices n n1\" or"
              + " Infomap's \"*Bipartite N\" above the links");
    } else if (options.sheet().isPresent()) {
      List<String> names = parts.stream().map(Part::name).toList();
      return parts
          .get(Choice.among(names, options.sheet().get(), "network", text))
          .verticesHeading();
    }
    List<Part> twoMode = parts.stream().filter(Part::twoMode).toList();
    if (twoMode.size() > 1) {
      throw text.error(
          "the project holds several two-mode networks, %s; choose one with --sheet"
              .formatted(Text.quoted(twoMode.stream().map(Part::name).toList())));
    } else if (parts.size() > 1) {
      notes.remark("the project's one-mode networks were not read");
    }
    return (twoMode.isEmpty() ? parts : twoMode).get(0).verticesHeading();
  }

  private static List<Part> networksIn(Input text, ReadOptions options, Notes notes)
      throws IOException {
    List<Part> parts = new ArrayList<>();
    try (Words words = new Words(text, options, notes)) {
      String name = "";
      boolean inNetwork = true;
      for (int verticesHeadings = 0; words.nextLine(); ) {
        String heading = words.startsWith('*') ? Text.lower(words.word()) : "";
        if (heading.equals("*vertices")) {
          words.word();
          if (inNetwork) {
            parts.add(
                new Part(
                    name.isEmpty() ? "network " + (parts.size() + 1) : name,
                    verticesHeadings,
                    words.hasWord()));
          }
          verticesHeadings++;
          name = "";
        } else if (opensOtherObject(heading)) {
          inNetwork = heading.equals("*network");
          name = words.rest();
        }
      }
    }
    return parts;
  }

  private static boolean opensOtherObject(String heading) {
    return switch (heading) {
      case "*network", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> true;
      default -> false;
    };
  }

  private Network read() throws IOException {
    String section = "*vertices";
    while (words.nextLine()) {
      if (!words.startsWith('*')) {
        readLine(section);
        continue;
      }
      section = Text.lower(words.word());
      if (section.equals("*vertices") || opensOtherObject(section)) {
        break;
      } else if (words.startsWith(':') && !words.word().equals(":1")) {
        notes.remark("the network's relations were added up");
      }
      if (section.equals("*matrix")) {
        readMatrix();
      }
    }
    for (int node = 0; node < nodes; node++) {
      draft
          .nodes()
          .addNode(
              node < lefts ? Side.LEFT : Side.RIGHT, Objects.toString(labels[node], ""), node + 1L);
    }
    return draft.build();
  }

  private void readLine(String section) {
    if (words.startsWithRelation()) {
      notes.remark("the network's relations were added up");
      words.word();
    }
    switch (section) {
      case "*vertices" -> readVertex();
      case "*edges", "*arcs", "*links" -> {
        int one = vertex();
        int other = vertex();
        boolean decorated = !words.startsWithDigit() && DECORATION.matcher(words.rest()).matches();
        link(one, other, decorated ? 1 : words.weightOrOne());
      }
      case "*edgeslist", "*arcslist" -> {
        int one = vertex();
        while (words.hasWord()) {
          link(one, vertex(), 1);
        }
      }
      case "*matrix" -> throw wrongMatrix("more");
      default ->
          throw words.error(
              "this line is in the section " + Text.quoted(section) + ", which is not read");
    }
  }

  private void readVertex() {
    int node = vertex();
    if (labels[node] != null) {
      throw words.error(
          "vertex " + (node + 1) + " is listed twice; is a heading such as *Edges missing?");
    }
    Matcher found = LABEL.matcher(words.rest());
    String label = found.lookingAt() ? Objects.toString(found.group(1), found.group()) : "";
    if (label.contains("&#")) {
      label =
          CHARACTER_CODE
              .matcher(label)
              .replaceAll(
                  code ->
                      Matcher.quoteReplacement(
                          Character.toString(Integer.parseInt(code.group(1)))));
    }
    labels[node] = ReadLimits.name(Text.tidy(label), words);
  }

  private void readMatrix() throws IOException {
    words.skipRest();
    for (int left = 0; left < lefts; left++) {
      for (int right = 0; right < nodes - lefts; right++) {
        if (!words.findWord() || words.startsWith('*')) {
          throw wrongMatrix("fewer");
        }
        draft.link(left, right, words.cell());
      }
    }
    if (words.hasWord()) {
      throw wrongMatrix("more");
    }
  }

  private InputException wrongMatrix(String comparison) {
    return words.error(
        "the matrix has %s cells than the %s rows of %s that *Vertices announces"
            .formatted(comparison, lefts, nodes - lefts));
  }

  private int vertex() {
    long id = words.whole("a vertex number");
    if (id < 1 || id > nodes) {
      throw words.error(
          "there is no vertex %s; *Vertices numbers them 1 to %s".formatted(id, nodes));
    }
    return (int) id - 1;
  }

  private void link(int one, int other, double weight) {
    if ((one < lefts) == (other < lefts)) {
      throw words.error(
          "the link %s %s joins two vertices of the %s mode; the first mode is vertices 1 to %s"
              .formatted(one + 1, other + 1, one < lefts ? "first" : "second", lefts));
    }
    draft.listedLink(Math.min(one, other), Math.max(one, other) - lefts, weight);
  }
}
