package biflow.formats;

import biflow.formats.shape.NameLists;
import biflow.network.Network;
import biflow.network.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects links between names, as --split and --one-id-space have them understood. */
final class ListedLinks {
  private final NetworkDraft draft;
  private final Notes notes;
  private final Gaps gaps;
  private final NameIndex leftNames = new NameIndex();
  private final NameIndex rightNames = new NameIndex();
  private final @Nullable String separator;
  private final @Nullable TwoColouring colouring;

  ListedLinks(Place file, ReadOptions options, Gaps gaps, Notes notes) {
    this.notes = notes;
    this.gaps = gaps;
    draft = new NetworkDraft(file, notes);
    separator = options.separator().orElse(null);
    colouring = options.oneIdSpace() ? new TwoColouring(file, notes) : null;
  }

  void nameSide(Side side, String name) {
    if (!name.isEmpty()) {
      draft.nodes().sideName(side, ReadLimits.name(name, draft.file()));
    }
  }

  /** Links two cells of a row. In a plain list this makes no object. */
  void add(Rows row, int leftCell, int rightCell, double weight) {
    if (separator == null && colouring == null) {
      draft.listedLink(add(leftNames, row, leftCell), add(rightNames, row, rightCell), weight);
    } else {
      add(row.text(leftCell), row.text(rightCell), weight, row);
    }
  }

  void add(String left, String right, double weight, Place place) {
    List<String> parts = separator == null ? List.of(right) : NameLists.parts(right, separator);
    if (parts.isEmpty()) {
      addNode(Side.LEFT, left, place);
    }
    for (String part : parts) {
      if (separator != null && gaps.leavesOut(part, place)) {
        continue;
      }
      if (colouring != null) {
        colouring.link(left, part, weight, place);
      } else {
        draft.listedLink(leftNames.add(left, place), rightNames.add(part, place), weight);
      }
    }
  }

  void addNode(Side side, String name, Place place) {
    if (colouring != null) {
      colouring.node(name);
    } else {
      (side == Side.LEFT ? leftNames : rightNames).add(name, place);
    }
  }

  Network network() {
    gaps.remark();
    Network network =
        colouring != null ? colouring.network() : ListedNodes.network(leftNames, rightNames, draft);
    NameChecks.remarkOn(network, notes);
    return network;
  }

  private static int add(NameIndex names, Rows row, int cell) {
    return names.add(row.bytes(), row.start(cell), row.end(cell), row);
  }
}
