package biflow.formats;

import biflow.network.Network;
import biflow.network.Side;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Points out names in a table that were read as different nodes but may mean the same one. */
final class NameChecks {
  // Tables with more nodes were not typed by hand, and the check would hold up their reading.
  private static final int CHECKED_NODES = 50_000;

  private NameChecks() {}

  static void remarkOn(Network network, Notes notes) {
    if (network.hasGivenIds()) {
      return;
    }
    Set<String> leftNames = new HashSet<>();
    for (Side side : Side.values()) {
      int first = side == Side.LEFT ? 0 : network.nodeCount(Side.LEFT);
      Map<String, String> spellings = new HashMap<>();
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
        String other = spellings.putIfAbsent(loosely(name), name);
        if (other != null) {
          notes.remarkOnce(
              "spelling",
              () ->
                  "names that nearly match, such as %s and %s, are different nodes"
                      .formatted(Text.quoted(other), Text.quoted(name)));
        }
      }
    }
  }

  private static String loosely(String name) {
    String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    return Text.lower(bare).replace(" ", "").replace("_", "");
  }
}
