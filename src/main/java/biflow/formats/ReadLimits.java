package biflow.formats;

import biflow.formats.frame.Allowance;
import biflow.formats.text.Text;

/** The most that a reader takes. docs/formats.md states them. */
final class ReadLimits {
  static final int LINE_BYTES = 64 << 20;
  static final int NAME_BYTES = 32 << 10;
  static final int NODES = 100_000_000;
  static final int LINKS = 1_000_000_000;
  static final int DEPTH = 64;
  static final int TOKEN_CHARS = 4_000_000;
  static final int TREE_DEPTH = 1_000;

  private static final long ALWAYS_UNPACKED = 256L << 20;
  private static final long ALWAYS_CELLS = 20_000_000;
  private static final int UNPACKED_RATIO = 200;
  private static final int HEAP_BYTES_FOR_A_NODE = 40;

  private ReadLimits() {}

  /** The most that a packed file of this size may unpack to. */
  static long unpackedBytes(long packedBytes) {
    return Math.max(ALWAYS_UNPACKED, packedBytes * UNPACKED_RATIO);
  }

  /** What decoding a binary file of this size may cost. */
  static Allowance allowance(long packedBytes, Place place) {
    return new Allowance(
        unpackedBytes(packedBytes),
        Math.max(ALWAYS_CELLS, packedBytes * UNPACKED_RATIO),
        place::error);
  }

  /** Checks the nesting of XML, JSON or GML. */
  static void depth(int depth, Place place) {
    if (depth > DEPTH) {
      throw place.error("the elements are nested deeper than the limit of " + DEPTH);
    }
  }

  static InputException tokenTooLong(Place place) {
    return place.error(
        "a tag or a value is longer than the limit of %s characters; is a closing quote missing?"
            .formatted(Text.number(TOKEN_CHARS)));
  }

  /** Checks a number of nodes before anything is allocated for them. */
  static int nodes(long count, Place place) {
    if (count > NODES) {
      throw place.error(
          "%s nodes are more than the limit of %s"
              .formatted(Text.number(count), Text.number(NODES)));
    }
    if (count * HEAP_BYTES_FOR_A_NODE > Runtime.getRuntime().maxMemory()) {
      throw place.error(
          "%s nodes need at least %s MiB of memory, above Java's limit of %s MiB; raise it with -Xmx"
              .formatted(
                  Text.number(count),
                  Text.number((count * HEAP_BYTES_FOR_A_NODE) >> 20),
                  Text.number(Runtime.getRuntime().maxMemory() >> 20)));
    }
    return (int) count;
  }

  static String name(String name, Place place) {
    if (name.length() > NAME_BYTES) {
      throw nameTooLong(name, place);
    }
    return name;
  }

  static InputException nameTooLong(String name, Place place) {
    return place.error(
        "the name %s is longer than the limit of %s bytes; is a closing quote missing?"
            .formatted(Text.quoted(name), Text.number(NAME_BYTES)));
  }
}
