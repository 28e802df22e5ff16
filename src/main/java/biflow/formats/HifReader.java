package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The Hypergraph Interchange Format: hyperedges are left nodes, their members are right nodes, and
 * incidences are links. The first walk finds the lists of nodes and the incidences' attributes.
 */
final class HifReader {
  static final String INCIDENCES = "incidences";

  private final Notes notes;
  private final Members hyperedges = new Members("edge");
  private final Members nodes = new Members("node");
  private final GraphAttributes incidence = new GraphAttributes();

  private HifReader(Notes notes) {
    this.notes = notes;
  }

  static Network read(Input text, ReadOptions options, Notes notes) throws IOException {
    HifReader reader = new HifReader(notes);
    JsonFile.walk(text, json -> field -> reader.survey(json, field));
    GraphWeights weights =
        new GraphWeights(reader.incidence, List.of(GraphWeights.USUAL_NAME), text, options, notes);
    NetworkDraft draft = new NetworkDraft(text, notes);
    JsonFile.walk(
        text,
        json ->
            field -> {
              if (field.equals(INCIDENCES)) {
                json.items(index -> reader.link(json, weights, draft));
              }
            });
    reader.hyperedges.addTo(draft, Side.LEFT, "hyperedge");
    reader.nodes.addTo(draft, Side.RIGHT, "node");
    return draft.build();
  }

  private void survey(JsonFile json, String field) throws IOException {
    switch (field) {
      case "edges" -> json.items(index -> hyperedges.declare(json));
      case "nodes" -> json.items(index -> nodes.declare(json));
      case INCIDENCES -> json.items(index -> readEntry(json, incidence));
      default -> {}
    }
  }

  private void link(JsonFile json, GraphWeights weights, NetworkDraft draft) throws IOException {
    long line = json.line();
    Map<String, String> ids = readEntry(json, incidence);
    draft.listedLink(hyperedges.add(ids, json), nodes.add(ids, json), weights.ofEdge(line));
  }

  // Returns the entry's "edge" and "node". Its "weight" outranks one among its "attrs".
  private static Map<String, String> readEntry(JsonFile json, GraphAttributes attributes)
      throws IOException {
    Map<String, String> ids = new HashMap<>();
    attributes.beginElement();
    json.fields(
        field -> {
          if (field.equals("edge") || field.equals("node")) {
            ids.put(field, json.text());
          } else if (field.equals(GraphWeights.USUAL_NAME)) {
            attributes.add(field, json.text());
          } else if (field.equals("attrs") && json.isObject()) {
            json.fields(
                name -> {
                  if (json.isScalar() && !attributes.isSet(name)) {
                    attributes.add(name, json.text());
                  }
                });
          }
        });
    return ids;
  }

  /** The hyperedges or the nodes. Listing them is optional. */
  private final class Members {
    private final String idField;
    private final NameIndex ids = new NameIndex();
    private final Map<Integer, String> names = new HashMap<>();
    private final GraphAttributes attributes = new GraphAttributes();

    Members(String idField) {
      this.idField = idField;
    }

    void declare(JsonFile json) throws IOException {
      int index = add(readEntry(json, attributes), json);
      String name = attributes.elementName(json);
      if (!name.isEmpty()) {
        names.put(index, name);
      }
      String weight = attributes.value(GraphWeights.USUAL_NAME);
      if (!weight.isEmpty() && Decimals.parse(weight, '.') != 1) {
        notes.remark("the weights in \"%ss\" were not used".formatted(idField));
      }
    }

    int add(Map<String, String> entry, Place place) {
      String id = entry.getOrDefault(idField, "");
      if (id.isEmpty()) {
        throw place.error("this entry has no " + Text.quoted(idField) + "; give it one");
      }
      return ids.add(id, place);
    }

    void addTo(NetworkDraft draft, Side side, String sideName) {
      draft.nodes().sideName(side, sideName);
      for (int index = 0; index < ids.size(); index++) {
        draft.nodes().addNode(side, names.getOrDefault(index, Text.tidy(ids.name(index))));
      }
    }
  }
}
