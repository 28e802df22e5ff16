package biflow.formats.parquet;

import biflow.formats.frame.Frame;
import biflow.formats.frame.FrameColumn;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** pandas stores a table's index as its last columns, and names them in a note in the footer. */
final class PandasIndex {
  private static final String UNNAMED = "__index_level_";

  private PandasIndex() {}

  /** The frame with its index in front, as pandas shows it. */
  static Frame movedToFront(Frame frame, String note) throws IOException {
    Set<String> names = indexNames(note);
    List<FrameColumn> index = new ArrayList<>();
    List<FrameColumn> others = new ArrayList<>();
    for (FrameColumn column : frame.columns()) {
      (names.contains(column.name()) ? index : others)
          .add(column.name().startsWith(UNNAMED) ? column.named("") : column);
    }
    index.addAll(others);
    return new Frame(frame.rows(), index);
  }

  // An index that only counts the rows is described by an object, and is not stored.
  private static Set<String> indexNames(String note) throws IOException {
    Set<String> names = new HashSet<>();
    JsonFactory factory =
        JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
    try (JsonParser json = factory.createParser(note)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (json.nextToken() == JsonToken.START_ARRAY
            && json.currentName().equals("index_columns")) {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            names.add(json.getText());
            json.skipChildren();
          }
        }
        json.skipChildren();
      }
    }
    return names;
  }
}
