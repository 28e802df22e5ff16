package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Text;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks through XML with entities and external references off, and the depth limited. */
final class XmlFile implements Place {
  interface Visitor {
    void start(String element);

    /** A piece of text, for a visitor that needs what stands between an element's children. */
    default void characters(char[] chars, int start, int length) {}

    /** The text is all that stands inside the element since the last start. */
    default void end(String element, String text) {}
  }

  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

  private final Input input;
  private final Charset charset;
  private @Nullable XMLStreamReader xml;

  private XmlFile(Input input, Charset charset) {
    this.input = input;
    this.charset = charset;
  }

  static XmlFile ofUtf8(Input text) {
    return new XmlFile(text, UTF_8);
  }

  /** The text is decoded here, because the JDK's parser prints its complaints about bytes. */
  static XmlFile of(Input text, boolean undecoded, Notes notes) throws IOException {
    if (!undecoded || isUtf8(text)) {
      return ofUtf8(text);
    }
    Matcher declared = DECLARED.matcher(text.head(200));
    if (declared.lookingAt()
        && !Text.lower(declared.group(1)).startsWith("utf")
        && Charset.isSupported(declared.group(1))) {
      return new XmlFile(text, Charset.forName(declared.group(1)));
    }
    notes.remark(Encodings.TAKEN_AS_WINDOWS_1252);
    return new XmlFile(text, Charset.forName("windows-1252"));
  }

  void walk(Visitor visitor) throws IOException {
    try (TokenLimit reader = new TokenLimit(open())) {
      XMLStreamReader events = factory().createXMLStreamReader(reader);
      xml = events;
      StringBuilder text = new StringBuilder();
      for (int depth = 0; events.hasNext(); ) {
        reader.sinceEvent = 0;
        switch (events.next()) {
          case XMLStreamConstants.START_ELEMENT -> {
            ReadLimits.depth(++depth, this);
            text.setLength(0);
            visitor.start(events.getLocalName());
          }
          case XMLStreamConstants.END_ELEMENT -> {
            depth--;
            visitor.end(events.getLocalName(), text.toString());
            text.setLength(0);
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            visitor.characters(
                events.getTextCharacters(), events.getTextStart(), events.getTextLength());
            if (text.length() <= ReadLimits.NAME_BYTES) {
              text.append(
                  events.getTextCharacters(), events.getTextStart(), events.getTextLength());
            }
          }
          case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE -> {
            if (events.getEventType() != XMLStreamConstants.DTD
                || events.getText().contains("<!ENTITY")) {
              throw error("XML entities are not read; write their text out and remove the DOCTYPE");
            }
          }
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String reason = Objects.toString(e.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
      throw new InputException(
          input.where() + line + ": the XML is broken: " + Text.quoted(reason, 200), e);
    } catch (MissingResourceException e) {
      // The JDK's parser has no wording for some faults in a DOCTYPE.
      throw new InputException(input.where() + ": the XML is broken: " + e.getKey(), e);
    } finally {
      xml = null;
    }
  }

  /** An attribute of the element that has just started, or the empty string. */
  String attribute(String name) {
    return Objects.toString(Objects.requireNonNull(xml).getAttributeValue(null, name), "");
  }

  String attributeOr(String name, String ifEmpty) {
    String value = attribute(name);
    return value.isEmpty() ? ifEmpty : value;
  }

  /** Whether an attribute of this name, in any namespace, has this value. */
  boolean hasAttribute(String name, String value) {
    XMLStreamReader tag = Objects.requireNonNull(xml);
    for (int index = 0; index < tag.getAttributeCount(); index++) {
      if (tag.getAttributeLocalName(index).equals(name)
          && tag.getAttributeValue(index).equals(value)) {
        return true;
      }
    }
    return false;
  }

  long line() {
    return Objects.requireNonNull(xml).getLocation().getLineNumber();
  }

  Input file() {
    return input;
  }

  @Override
  public String where() {
    return xml == null ? input.where() : input.at(line()).where();
  }

  private Reader open() throws IOException {
    PushbackReader reader = new PushbackReader(new InputStreamReader(input.open(), charset));
    int first = reader.read();
    while (first == 0xFEFF || first == ' ') {
      first = reader.read();
    }
    if (first >= 0) {
      reader.unread(first);
    }
    return reader;
  }

  private static boolean isUtf8(Input text) throws IOException {
    try (InputStream stream = text.open()) {
      new InputStreamReader(stream, UTF_8.newDecoder()).transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    // With no entities to expand, these would only count the likes of &amp; in a large file.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    return factory;
  }

  /** The parser hands text over in pieces, but holds a whole tag or comment however long it is. */
  private final class TokenLimit extends FilterReader {
    private long sinceEvent;

    TokenLimit(Reader reader) {
      super(reader);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (sinceEvent > ReadLimits.TOKEN_CHARS) {
        throw ReadLimits.tokenTooLong(XmlFile.this);
      }
      int read = super.read(into, offset, length);
      sinceEvent += read;
      return read;
    }
  }
}
