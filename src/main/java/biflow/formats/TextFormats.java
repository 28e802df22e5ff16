package biflow.formats;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises a text format by its first lines. Whatever is not recognised is taken for a table. */
final class TextFormats {
  private static final int HEAD_BYTES = 4096;
  private static final Pattern XML =
      Pattern.compile("(?i)<(\\?xml|!--|!doctype|(\\w+:)?graphml|html|gexf|table)");
  private static final Pattern GEXF = Pattern.compile("<(\\w+:)?gexf[\\s>]");
  private static final Pattern JSON = Pattern.compile("[\\[{]\\s*([\\[{]|\"[^\"]*\"\\s*:)");
  // Comments and pairs such as Creator "igraph" may precede the graph.
  private static final Pattern GML =
      Pattern.compile(
          "(?i)(#.*+\\s*+|(?!graph\\b)\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++){0,64}+graph\\s*\\[");
  private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%+ ?MatrixMarket");
  private static final Pattern KONECT =
      Pattern.compile("(?i)%\\s*(bip|sym|asym)(\\s+[a-z]+)?\\s*$");
  private static final Pattern UCINET =
      Pattern.compile("(?i)dl[\\s,]*($|(n|nr|nc|nm|format)\\s*[= ])");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)\\*(vertices|nodes|network|bipartite|edges|arcs|links|matrix|edgeslist|arcslist|partition|vector|states|multilayer|multiplex|intra|inter)");
  private static final Pattern LAYERS =
      Pattern.compile("(?i)\\*(multilayer|multiplex|intra|inter)");
  private static final Pattern LINKS_HEADING =
      Pattern.compile("(?i)\\*(edges|arcs|links|matrix|edgeslist|arcslist)");
  private static final Map<Pattern, String> UNSUPPORTED =
      Map.of(
          Pattern.compile("(?s)(strict\\s+)?(di)?graph\\s*(\\w+|\"[^\"]*\")?\\s*\\{"),
          "Graphviz DOT",
          Pattern.compile("(?i)\\*node data|nodedef>"),
          "VNA or GDF");

  private TextFormats() {}

  static Optional<NetworkFormat> recognise(Input text, ReadOptions options, Notes notes)
      throws IOException {
    // XML and JSON may be one long line, so they are told from the first bytes.
    String head = text.head(HEAD_BYTES).replaceFirst("^(\u00ef\u00bb\u00bf)*\\s*", "");
    if (XML.matcher(head).lookingAt()) {
      return Optional.of(GEXF.matcher(head).find() ? NetworkFormat.GEXF : NetworkFormat.GRAPHML);
    } else if (JSON.matcher(head).lookingAt()) {
      return Optional.of(JsonFile.read(text, json -> kindOfJson(json, text)));
    } else if (GML.matcher(head).lookingAt()) {
      return Optional.of(NetworkFormat.GML);
    }
    for (Map.Entry<Pattern, String> format : UNSUPPORTED.entrySet()) {
      if (format.getKey().matcher(head).lookingAt()) {
        throw text.error(
            "this looks like "
                + format.getValue()
                + ", which is not read; save the network as GraphML or as a CSV link list");
      }
    }
    try (Words words = new Words(text, options, notes)) {
      String first = words.nextLineOrComment() ? words.rest() : "";
      if (MATRIX_MARKET.matcher(first).lookingAt()) {
        return Optional.of(NetworkFormat.MATRIX_MARKET);
      } else if (!words.findWord()) {
        return Optional.empty();
      } else if (UCINET.matcher(words.rest()).lookingAt()) {
        return Optional.of(NetworkFormat.UCINET);
      } else if (words.startsWith('*') && HEADING.matcher(words.word()).matches()) {
        return Optional.of(
            hasBipartiteHeading(text, options, notes)
                ? NetworkFormat.INFOMAP
                : NetworkFormat.PAJEK);
      }
      return KONECT.matcher(first).matches() ? Optional.of(NetworkFormat.KONECT) : Optional.empty();
    }
  }

  // JSON's fields come in any order, so the one that tells may be the last.
  private static NetworkFormat kindOfJson(JsonFile json, Input text) throws IOException {
    for (boolean isObject = json.isObject(); isObject && json.nextField(); json.skipValue()) {
      if (json.fieldName().equals(HifReader.INCIDENCES)) {
        return NetworkFormat.HIF;
      } else if (json.fieldName().equals(BiomReader.MATRIX_TYPE)) {
        return NetworkFormat.BIOM;
      }
    }
    throw text.error(
        "of JSON only HIF and BIOM are read, and this has neither \"incidences\" nor \"matrix_type\"; save the network as GraphML or as a CSV link list");
  }

  // The two formats differ only in how they part the sides.
  private static boolean hasBipartiteHeading(Input text, ReadOptions options, Notes notes)
      throws IOException {
    try (Words words = new Words(text, options, notes)) {
      boolean inLinks = false;
      while (words.nextLine() && (words.startsWith('*') || !inLinks)) {
        if (words.startsWith('*')) {
          String heading = words.word();
          if (heading.equalsIgnoreCase("*bipartite")) {
            return true;
          } else if (LAYERS.matcher(heading).matches()) {
            throw words.error(InfomapReader.MULTILAYER);
          }
          inLinks = LINKS_HEADING.matcher(heading).matches();
        }
      }
      return false;
    }
  }
}
