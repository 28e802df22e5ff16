package biflow.formats;

import biflow.formats.text.Text;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;

/**
 * Walks through JSON without holding it. It always stands at the start of a value, and a value that
 * a visitor does not read is passed over.
 */
final class JsonFile implements Place {
  interface Reading<T> {
    T from(JsonFile json) throws IOException;
  }

  interface FieldVisitor {
    void visit(String name) throws IOException;
  }

  interface ItemVisitor {
    void visit(long index) throws IOException;
  }

  // Python writes NaN for a missing value.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(ReadLimits.DEPTH)
                  .maxStringLength(ReadLimits.TOKEN_CHARS)
                  .maxNameLength(ReadLimits.TOKEN_CHARS)
                  .maxNumberLength(ReadLimits.TOKEN_CHARS)
                  .build())
          .build();

  private final Input input;
  private final JsonParser parser;

  private JsonFile(Input input, JsonParser parser) {
    this.input = input;
    this.parser = parser;
  }

  static <T> T read(Input text, Reading<T> reading) throws IOException {
    try (InputStream stream = text.open();
        JsonParser parser = FACTORY.createParser(stream)) {
      JsonFile json = new JsonFile(text, parser);
      try {
        parser.nextToken();
        return reading.from(json);
      } catch (StreamConstraintsException e) {
        ReadLimits.depth(parser.getParsingContext().getNestingDepth(), json);
        throw ReadLimits.tokenTooLong(json);
      } catch (JsonProcessingException e) {
        throw new InputException(
            json.where() + ": the JSON is broken: " + Text.quoted(e.getOriginalMessage(), 200), e);
      }
    }
  }

  /** Visits each field of the object that is the whole file. */
  static void walk(Input text, Reading<FieldVisitor> visitor) throws IOException {
    read(
        text,
        json -> {
          json.fields(visitor.from(json));
          return json;
        });
  }

  boolean isObject() {
    return parser.currentToken() == JsonToken.START_OBJECT;
  }

  boolean isScalar() {
    return parser.currentToken().isScalarValue();
  }

  /** Moves to the value of the object's next field, or returns false at its end. */
  boolean nextField() throws IOException {
    return parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() != null;
  }

  String fieldName() throws IOException {
    return parser.currentName();
  }

  void skipValue() throws IOException {
    parser.skipChildren();
  }

  /** Visits each field of this object. */
  void fields(FieldVisitor visitor) throws IOException {
    if (!isObject()) {
      throw unexpected("an object in { }");
    }
    while (nextField()) {
      visitor.visit(fieldName());
      skipValue();
    }
  }

  /** Visits each item of this array, and returns how many there are. Null has none. */
  long items(ItemVisitor visitor) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NULL) {
      return 0;
    } else if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw unexpected("a list in [ ]");
    }
    long count = 0;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      visitor.visit(count++);
      skipValue();
    }
    return count;
  }

  /** This string, number or truth value as written, or the empty string for null. */
  String text() throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      // R's jsonlite writes a single value as a list of one.
      String only = parser.nextToken().isScalarValue() ? text() : "";
      if (only.isEmpty() || parser.nextToken() != JsonToken.END_ARRAY) {
        throw error("a list stands where one name or number is needed");
      }
      return only;
    } else if (!isScalar()) {
      throw unexpected("a name or a number");
    }
    return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
  }

  long whole() throws IOException {
    return parser.getLongValue();
  }

  long line() {
    return parser.currentLocation().getLineNr();
  }

  @Override
  public String where() {
    return input.at(line()).where();
  }

  private InputException unexpected(String wanted) throws IOException {
    return error(
        "%s stands where %s is needed"
            .formatted(
                parser.hasCurrentToken() ? Text.quoted(parser.getText()) : "nothing", wanted));
  }
}
