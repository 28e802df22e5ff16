package biflow.formats;

import biflow.formats.shape.Vocabulary;
import biflow.formats.text.Text;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The rows or the columns of a matrix, some of which are totals or summaries and not nodes. */
final class MatrixAxis {
  private static final int MOST_SUSPECTS = 200;
  private static final int UNNAMED_SUSPECTS = 3;

  private final Side side;
  private final String noun;
  private final Notes notes;
  private final IntFunction<InputException> unnamed;
  private final List<String> names = new ArrayList<>();
  private final BitSet namedTotals = new BitSet();
  private final BitSet leftOut = new BitSet();

  MatrixAxis(Side side, String noun, Notes notes, IntFunction<InputException> unnamed) {
    this.side = side;
    this.noun = noun;
    this.notes = notes;
    this.unnamed = unnamed;
  }

  int add(String name) {
    int index = names.size();
    names.add(name);
    namedTotals.set(index, Vocabulary.isTotal(name));
    if (Vocabulary.isSummary(name)) {
      leaveOut(index, "is no node");
    }
    return index;
  }

  int size() {
    return names.size();
  }

  boolean isLeftOut(int index) {
    return leftOut.get(index);
  }

  boolean isNamedTotal(int index) {
    return namedTotals.get(index);
  }

  /** Checks those that are named like a total, and the last few whatever their names. */
  void leaveOutTotals(NetworkDraft draft, MatrixAxis across) {
    BitSet suspects = (BitSet) namedTotals.clone();
    suspects.set(Math.max(0, size() - UNNAMED_SUSPECTS), size());
    suspects.andNot(leftOut);
    suspects.stream().limit(MOST_SUSPECTS).forEach(index -> check(index, draft, across));
  }

  /** Adds a node for each name, and returns each row's or column's index within its side. */
  int[] addNodes(NetworkDraft draft) {
    BitSet linked = new BitSet();
    draft.visitLinks((row, column, weight) -> linked.set(side == Side.LEFT ? row : column));
    Map<String, Integer> nodes = new HashMap<>();
    int[] indices = new int[size()];
    for (int index = 0; index < size(); index++) {
      String name = names.get(index);
      if (isLeftOut(index) || (name.isEmpty() && !linked.get(index))) {
        indices[index] = NetworkDraft.DROPPED;
        continue;
      } else if (name.isEmpty()) {
        throw unnamed.apply(index);
      } else if (nodes.containsKey(name)) {
        notes.remarkOnce(
            "repeated " + noun,
            () ->
                "%ss of the same name, such as %s, were added up"
                    .formatted(noun, Text.quoted(name)));
      }
      indices[index] = nodes.computeIfAbsent(name, unused -> draft.nodes().addNode(side, name));
    }
    return indices;
  }

  private void check(int suspect, NetworkDraft draft, MatrixAxis across) {
    MatrixSums all = sums(suspect, 0, size(), draft, across);
    // A subtotal covers only what stands between it and the total before it.
    MatrixSums before =
        sums(suspect, namedTotals.previousSetBit(suspect - 1) + 1, suspect, draft, across);
    boolean named = isNamedTotal(suspect);
    // Under any other name, it takes several sums of several cells to rule out chance.
    int proof = named || names.get(suspect).isEmpty() ? 0 : 3;
    boolean addsUp =
        (all.addsUp() && all.realSums() >= proof && (proof == 0 || size() > 3))
            || (before.addsUp()
                && before.realSums() >= (proof == 0 ? 1 : proof)
                && (proof == 0 || suspect >= 3));
    boolean atEdge = suspect == 0 || suspect >= size() - UNNAMED_SUSPECTS;
    if (addsUp) {
      leaveOut(suspect, "holds totals");
    } else if (named && (all.isBlank() || (atEdge && all.bounds() && all.realSums() > 0))) {
      leaveOut(suspect, "is named like a total, though it does not add up,");
    } else if (named) {
      notes.remark(
          "%s %s is not the sum of the others and was read as a node"
              .formatted(noun, Text.quoted(names.get(suspect))));
    }
  }

  private MatrixSums sums(int suspect, int from, int to, NetworkDraft draft, MatrixAxis across) {
    MatrixSums sums = new MatrixSums(across.size());
    draft.visitLinks(
        (row, column, weight) -> {
          int along = side == Side.LEFT ? row : column;
          int other = side == Side.LEFT ? column : row;
          if (across.isLeftOut(other) || across.isNamedTotal(other)) {
            return;
          } else if (along == suspect) {
            sums.setClaimed(other, weight);
          } else if (along >= from && along < to && !isLeftOut(along) && !isNamedTotal(along)) {
            sums.addPart(other, weight);
          }
        });
    return sums;
  }

  void leaveOut(int index, String reason) {
    leftOut.set(index);
    String name = names.get(index);
    if (side == Side.RIGHT) {
      notes.columnLeftOut(name.isEmpty() ? "the last column" : name);
    }
    notes.remark(
        "%s %s and was left out"
            .formatted(
                name.isEmpty() ? "the last " + noun : noun + " " + Text.quoted(name), reason));
  }
}
