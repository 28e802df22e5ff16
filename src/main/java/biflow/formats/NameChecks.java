package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Points out names in a table that were read as different nodes but may mean the same one. */
final class NameChecks {
  // Tables with more nodes were not typed by hand, and the check would hold up their reading.
  private static final int CHECKED_NODES = 50_000;

  private static final String IGNORED = "_'\"\u2018\u2019\u201c\u201d";

  private NameChecks() {}

  static void remarkOn(Network network, Notes notes) {
    if (network.hasGivenIds()) {
      return;
    }
    Set<String> leftNames = new HashSet<>();
    for (Side side : Side.values()) {
      int first = side == Side.LEFT ? 0 : network.nodeCount(Side.LEFT);
      Map<String, String> spellings = new HashMap<>();
      List<String> lists = new ArrayList<>();
      for (int node = first;
          node < first + Math.min(CHECKED_NODES, network.nodeCount(side));
          node++) {
        String name = network.name(node);
        if (side == Side.LEFT) {
          leftNames.add(name);
        } else if (leftNames.contains(name)) {
          notes.remarkOnce(
              "both sides",
              () -> "a name on both sides, such as " + Text.quoted(name) + ", is two nodes");
        }
        if (name.indexOf(';') > 0 || name.indexOf('|') > 0) {
          lists.add(name);
        }
        String other = spellings.putIfAbsent(loosely(name), name);
        if (other != null) {
          notes.remarkOnce(
              "spelling",
              () ->
                  "names that nearly match, such as %s and %s, are different nodes"
                      .formatted(Text.quoted(other), Text.quoted(name)));
        }
      }
      lists.stream()
          .filter(
              list ->
                  Stream.of(list.split("[;|]", -1))
                      .anyMatch(part -> spellings.containsKey(loosely(part))))
          .findFirst()
          .ifPresent(
              list ->
                  notes.remark(
                      "a cell such as "
                          + Text.quoted(list)
                          + " is one node (--split parts a cell of the right side)"));
    }
  }

  private static String loosely(String name) {
    String plain = Text.lower(Normalizer.normalize(name, Normalizer.Form.NFKC));
    char[] kept = new char[plain.length()];
    int length = 0;
    int end = plain.endsWith(".") ? plain.length() - 1 : plain.length();
    for (int at = 0; at < end; at++) {
      char next = plain.charAt(at);
      if (next > ' ' && IGNORED.indexOf(next) < 0) {
        kept[length++] = next;
      }
    }
    return new String(kept, 0, length);
  }
}
