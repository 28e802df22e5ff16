package biflow.formats.rdata;

import biflow.formats.frame.Allowance;
import biflow.formats.rdata.RObject.Content;
import biflow.formats.rdata.RObject.Items;
import biflow.formats.rdata.RObject.Numbers;
import biflow.formats.rdata.RObject.Texts;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * R's serialisation, versions 2 and 3, as "R Internals" describes it. Each object starts with a
 * word that holds its type and says whether it has attributes and a tag. Nothing gives an object's
 * size, so code must be parsed in order to pass over it.
 */
final class Unserializer {
  static final Charset LATIN_1 = Charset.forName("windows-1252");

  private static final int SYMBOL = 1;
  private static final int PAIRLIST = 2;
  private static final int CLOSURE = 3;
  private static final int ENVIRONMENT = 4;
  private static final int PROMISE = 5;
  private static final int CALL = 6;
  private static final int SPECIAL = 7;
  private static final int BUILTIN = 8;
  private static final int CHARS = 9;
  private static final int LOGICAL = 10;
  private static final int INTEGER = 13;
  private static final int DOUBLE = 14;
  private static final int COMPLEX = 15;
  private static final int STRINGS = 16;
  private static final int DOTS = 17;
  private static final int LIST = 19;
  private static final int EXPRESSIONS = 20;
  private static final int BYTE_CODE = 21;
  private static final int POINTER = 22;
  private static final int WEAK_REFERENCE = 23;
  private static final int RAW = 24;
  private static final int S4 = 25;
  private static final int ALTREP = 238;
  private static final int PAIRLIST_WITH_ATTRIBUTES = 239;
  private static final int CALL_WITH_ATTRIBUTES = 240;
  private static final int BASE_ENVIRONMENT = 241;
  private static final int EMPTY_ENVIRONMENT = 242;
  private static final int REPEATED_CODE = 243;
  private static final int SHARED_CODE = 244;
  private static final int BASE_NAMESPACE = 247;
  private static final int PERSISTENT_NAME = 248;
  private static final int NAMESPACE = 249;
  private static final int PACKAGE = 250;
  private static final int MISSING_ARGUMENT = 251;
  private static final int UNBOUND = 252;
  private static final int GLOBAL_ENVIRONMENT = 253;
  private static final int NULL = 254;
  private static final int REFERENCE = 255;

  private static final int TYPE_BITS = 0xFF;
  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int HAS_TAG = 1 << 10;
  private static final int IS_LATIN_1 = 1 << 14;
  private static final int NA_STRING = -1;

  // A formula of n terms is n deep, and a function reaches its callers through their environments.
  private static final int DEEPEST = 500;
  private static final int HEAP_BYTES_OF_AN_OBJECT = 160;

  private final XdrInput in;
  private final Allowance allowance;
  private final Charset unmarked;
  private final List<RObject> references = new ArrayList<>();
  private int depth;

  Unserializer(XdrInput in, Charset unmarked, Allowance allowance) {
    this.in = in;
    this.unmarked = unmarked;
    this.allowance = allowance;
  }

  RObject read() throws IOException {
    return read(in.nextInt());
  }

  private RObject read(int flags) throws IOException {
    descend();
    RObject object =
        switch (flags & TYPE_BITS) {
          case NULL,
              UNBOUND,
              MISSING_ARGUMENT,
              GLOBAL_ENVIRONMENT,
              BASE_ENVIRONMENT,
              EMPTY_ENVIRONMENT,
              BASE_NAMESPACE ->
              RObject.NOTHING;
          case REFERENCE -> reference(flags >>> Byte.SIZE);
          case SYMBOL -> referable(RObject.of(List.of(read().text(0))));
          case NAMESPACE, PACKAGE, PERSISTENT_NAME -> {
            in.nextInt();
            strings();
            yield referable(RObject.NOTHING);
          }
          case ENVIRONMENT -> {
            in.nextInt();
            referable(RObject.NOTHING);
            // Its parent, its two kinds of variables and its attributes.
            yield skip(4);
          }
          case PAIRLIST -> pairs(flags);
          case CLOSURE, PROMISE, CALL, DOTS -> {
            pairs(flags);
            yield RObject.NOTHING;
          }
          case ALTREP -> {
            Content content = Altrep.content(read().item(0).text(0), read(), allowance);
            yield new RObject(content, attributes());
          }
          default -> {
            Content content = content(flags);
            yield new RObject(content, (flags & HAS_ATTRIBUTES) == 0 ? Map.of() : attributes());
          }
        };
    depth--;
    return object;
  }

  private Content content(int flags) throws IOException {
    int type = flags & TYPE_BITS;
    switch (type) {
      case LOGICAL, INTEGER -> {
        int[] values = in.ints();
        return new Numbers(
            values.length,
            index -> values[index] == Integer.MIN_VALUE ? Double.NaN : values[index],
            type == LOGICAL);
      }
      case DOUBLE -> {
        double[] values = in.doubles();
        return new Numbers(values.length, index -> values[index], false);
      }
      case CHARS -> {
        return RObject.of(List.of(kept(Objects.toString(chars(flags), "")))).content();
      }
      case STRINGS -> {
        return strings();
      }
      case LIST, EXPRESSIONS -> {
        List<RObject> items = new ArrayList<>();
        for (int left = in.length(Integer.BYTES); left > 0; left--) {
          items.add(read());
        }
        return new Items(items);
      }
      case COMPLEX -> in.skipVector(2 * Double.BYTES);
      case RAW, SPECIAL, BUILTIN -> in.skipVector(1);
      case BYTE_CODE -> {
        in.nextInt();
        skipByteCode();
      }
      case POINTER, WEAK_REFERENCE -> {
        referable(RObject.NOTHING);
        skip(type == POINTER ? 2 : 0);
      }
      case S4 -> {}
      default -> throw allowance.damaged("an object has the unknown type " + type);
    }
    return RObject.NOTHING.content();
  }

  // A chain of cells as a list named by their tags. A loop, since a chain may be long.
  private RObject pairs(int firstFlags) throws IOException {
    List<RObject> items = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    int flags = firstFlags;
    do {
      skip((flags & HAS_ATTRIBUTES) == 0 ? 0 : 1);
      tags.add((flags & HAS_TAG) == 0 ? "" : read().text(0));
      items.add(read());
      flags = in.nextInt();
    } while ((flags & TYPE_BITS) == PAIRLIST);
    if ((flags & TYPE_BITS) != NULL) {
      items.add(read(flags));
    }
    return new RObject(new Items(items), Map.of("names", RObject.of(tags)));
  }

  private Map<String, RObject> attributes() throws IOException {
    RObject pairs = read();
    Map<String, RObject> attributes = new LinkedHashMap<>();
    if (pairs.content() instanceof Items) {
      for (int index = 0; index < pairs.length(); index++) {
        attributes.put(pairs.attribute("names").text(index), pairs.item(index));
      }
    }
    return Collections.unmodifiableMap(attributes);
  }

  // A column of names repeats them, so each is kept once.
  private Texts strings() throws IOException {
    int length = in.length(2 * Integer.BYTES);
    allowance.hold((long) length * Long.BYTES);
    @Nullable String[] values = new String[length];
    Map<String, String> seen = new HashMap<>();
    for (int index = 0; index < length; index++) {
      String text = chars(in.nextInt());
      values[index] = text == null ? null : seen.computeIfAbsent(text, this::kept);
    }
    return new Texts(length, index -> values[index]);
  }

  private @Nullable String chars(int flags) throws IOException {
    if ((flags & TYPE_BITS) != CHARS) {
      throw allowance.damaged("a string is missing");
    }
    int length = in.nextInt();
    boolean latin = (flags & IS_LATIN_1) != 0;
    return length == NA_STRING ? null : in.text(length, !latin, latin ? LATIN_1 : unmarked);
  }

  private String kept(String text) {
    allowance.hold(text);
    return text;
  }

  private RObject referable(RObject object) {
    references.add(object);
    return object;
  }

  private RObject reference(int packed) throws IOException {
    int number = packed == 0 ? in.nextInt() : packed;
    if (number < 1 || number > references.size()) {
      throw allowance.damaged("a reference leads nowhere");
    }
    return references.get(number - 1);
  }

  private RObject skip(int objects) throws IOException {
    for (int skipped = 0; skipped < objects; skipped++) {
      read();
    }
    return RObject.NOTHING;
  }

  // The instructions, then the constants, each behind its type.
  private void skipByteCode() throws IOException {
    descend();
    read();
    for (int left = in.length(Integer.BYTES); left > 0; left--) {
      int type = in.nextInt();
      if (type == BYTE_CODE) {
        skipByteCode();
      } else {
        skipCompiledCall(type);
      }
    }
    depth--;
  }

  // Calls inside byte code have a layout of their own, which lets them share cells.
  private void skipCompiledCall(int firstType) throws IOException {
    descend();
    int type = firstType;
    while (type == SHARED_CODE || isCell(type)) {
      if (type == SHARED_CODE) {
        in.nextInt();
        type = in.nextInt();
      }
      // Any attributes, and the tag.
      skip(type == PAIRLIST || type == CALL ? 1 : 2);
      skipCompiledCall(in.nextInt());
      type = in.nextInt();
    }
    if (type == REPEATED_CODE) {
      in.nextInt();
    } else {
      read();
    }
    depth--;
  }

  private static boolean isCell(int type) {
    return type == PAIRLIST
        || type == CALL
        || type == PAIRLIST_WITH_ATTRIBUTES
        || type == CALL_WITH_ATTRIBUTES;
  }

  private void descend() {
    allowance.hold(HEAP_BYTES_OF_AN_OBJECT);
    if (++depth > DEEPEST) {
      throw allowance.error(
          "its objects are nested deeper than the limit of %s; save the network alone with saveRDS"
              .formatted(DEEPEST));
    }
  }
}
