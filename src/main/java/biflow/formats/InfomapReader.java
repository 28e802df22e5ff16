package biflow.formats;

import biflow.formats.text.NumberCells;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Infomap's format: optional {@code *Vertices}, then {@code *Bipartite N} and the links. */
final class InfomapReader {
  static final String MULTILAYER =
      "this is a multilayer network, and biflow analyses one layer at a time; save a layer's links as a table of left node, right node and weight, without the layer's number, or those of all layers in one table to add them up";

  private static final long UNKNOWN = -1;

  private final Words words;
  private final NetworkDraft draft;
  private final IdIndex ids = new IdIndex();
  private final List<String> names = new ArrayList<>();
  private long firstRightId = UNKNOWN;

  private InfomapReader(Words words, NetworkDraft draft) {
    this.words = words;
    this.draft = draft;
  }

  static Network read(Input text, ReadOptions options, Notes notes) throws IOException {
    try (Words words = new Words(text, options, notes)) {
      return new InfomapReader(words, new NetworkDraft(text, notes)).read();
    }
  }

  private Network read() throws IOException {
    boolean inVertices = false;
    while (words.nextLine()) {
      if (words.startsWith('*')) {
        inVertices = readHeading();
      } else if (inVertices) {
        readVertex();
      } else {
        readLink();
      }
    }
    int[] indexInSide = new int[ids.size()];
    for (int node : ids.ascending()) {
      long id = ids.id(node);
      String name = node < names.size() ? names.get(node) : "";
      indexInSide[node] =
          draft.nodes().addNode(id < firstRightId ? Side.LEFT : Side.RIGHT, name, id);
    }
    return draft.build(node -> indexInSide[node], node -> indexInSide[node]);
  }

  // Returns whether vertices follow.
  private boolean readHeading() {
    String heading = words.word();
    switch (Text.lower(heading)) {
      case "*vertices", "*nodes" -> {
        return true;
      }
      case "*bipartite" -> {
        long first = words.whole("the first right id after *Bipartite");
        if (firstRightId != UNKNOWN && first != firstRightId) {
          throw words.error(
              "*Bipartite %s contradicts *Bipartite %s above".formatted(first, firstRightId));
        }
        firstRightId = first;
      }
      case "*edges", "*arcs", "*links", "*network" -> {}
      case "*multilayer", "*multiplex", "*intra", "*inter" -> throw words.error(MULTILAYER);
      default ->
          throw words.error(
              "biflow does not read %s sections; it reads *Vertices, *Bipartite, *Edges, *Arcs and *Links"
                  .formatted(Text.quoted(heading)));
    }
    return false;
  }

  private void readVertex() {
    long id = words.whole("the vertex id");
    String rest = words.rest();
    int close = rest.lastIndexOf('"');
    String written = rest.startsWith("\"") && close > 0 ? rest.substring(1, close) : bareName(rest);
    String name = ReadLimits.name(Text.tidy(written), words);
    int node = ids.add(id, words);
    while (names.size() <= node) {
      names.add("");
    }
    if (!names.get(node).isEmpty() && !names.get(node).equals(name)) {
      throw words.error(
          "vertex %s is named both %s and %s; give each vertex an id of its own"
              .formatted(id, Text.quoted(names.get(node)), Text.quoted(name)));
    }
    names.set(node, name);
  }

  // A number after a bare name is a node weight, which undirected flow does not use.
  private String bareName(String rest) {
    String first = words.word();
    return !words.hasWord() || NumberCells.isNumber(words.rest()) ? first : rest;
  }

  private void readLink() {
    if (firstRightId == UNKNOWN) {
      throw words.error(
          "nothing says which nodes are left and which right; put \"*Bipartite N\" above the links,"
              + " where N is the first right id");
    }
    long one = words.whole("the first node id");
    long other = words.whole("the second node id");
    double weight = words.weightOrOne();
    if ((one < firstRightId) == (other < firstRightId)) {
      throw words.error(
          "the link %s %s joins two %s nodes; *Bipartite %s means that the right side starts at id %s"
              .formatted(
                  one, other, one < firstRightId ? "left" : "right", firstRightId, firstRightId));
    }
    draft.listedLink(
        ids.add(Math.min(one, other), words), ids.add(Math.max(one, other), words), weight);
  }
}
