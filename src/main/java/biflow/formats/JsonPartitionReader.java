package biflow.formats;

import biflow.network.Side;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Partitions in biflow's and Infomap's JSON. */
final class JsonPartitionReader {
  private JsonPartitionReader() {}

  static PartitionRows read(Input text) throws IOException {
    PartitionRows rows = new PartitionRows(text);
    JsonFile.walk(
        text,
        json ->
            field -> {
              if (field.equals("nodes")) {
                json.items(index -> readNode(json, rows));
              } else if (StatedScale.KEYS.contains(field) && json.isScalar()) {
                rows.scale().note(field, json.text());
              }
            });
    return rows;
  }

  private static void readNode(JsonFile json, PartitionRows rows) throws IOException {
    long id = PartitionRows.NO_ID;
    String name = "";
    Optional<Side> side = Optional.empty();
    List<String> path = new ArrayList<>();
    for (boolean isObject = json.isObject(); isObject && json.nextField(); json.skipValue()) {
      switch (json.fieldName()) {
        case "id" -> id = json.whole();
        case "name" -> name = json.text();
        case "side" -> side = CsvPartitionReader.side(json.text());
        case "path" -> json.items(index -> path.add(Long.toString(json.whole())));
        default -> {}
      }
    }
    if (path.isEmpty()) {
      throw rows.file()
          .error("entry " + (rows.size() + 1) + " of \"nodes\" has no \"path\", such as [1, 2]");
    }
    rows.add(json.line(), id, name, side, Optional.of(path.subList(0, path.size() - 1)));
  }
}
