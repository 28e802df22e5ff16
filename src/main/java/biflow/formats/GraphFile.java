package biflow.formats;

import java.io.IOException;
import java.util.List;

/**
 * The syntax of a file that lists nodes and edges with attributes. {@link GraphReader} makes a
 * network of it.
 */
abstract class GraphFile {
  /** During a call, the file's attributes hold the values of that node or edge. */
  interface Visitor {
    default void node(String id, long line) {}

    default void edge(String source, String target, long line) {}
  }

  final Input input;
  final GraphAttributes nodeAttributes = new GraphAttributes();
  final GraphAttributes edgeAttributes = new GraphAttributes();

  GraphFile(Input input) {
    this.input = input;
  }

  /**
   * Visits the whole file. The nodes' attributes are declared before the first node is visited, and
   * the edges' by the end of the first walk.
   */
  abstract void walk(Visitor visitor) throws IOException;

  /** The edge attributes that are weights without being asked for, the best first. */
  List<String> weightNames() {
    return List.of(GraphWeights.USUAL_NAME);
  }

  static InputException secondGraph(Place place) {
    return place.error(
        "a second graph starts here; save each network, ungrouped, in a file of its own");
  }
}
