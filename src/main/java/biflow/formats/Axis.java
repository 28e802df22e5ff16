package biflow.formats;

import biflow.network.Side;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The rows or the columns of a matrix, some of which are totals or summaries and not nodes. */
final class Axis {
  private static final int MOST_SUSPECTS = 16;
  private static final double ROUNDING = 1e-6;

  private final Side side;
  private final String noun;
  private final Notes notes;
  private final IntFunction<InputException> unnamed;
  private final List<String> names = new ArrayList<>();
  private final BitSet namedTotals = new BitSet();
  private final BitSet leftOut = new BitSet();

  Axis(Side side, String noun, Notes notes, IntFunction<InputException> unnamed) {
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

  /** Checks those that are named like a total, and the last one whatever its name. */
  void leaveOutTotals(Draft draft, Axis across) {
    BitSet suspects = (BitSet) namedTotals.clone();
    int last = leftOut.previousClearBit(size() - 1);
    if (last >= 0) {
      suspects.set(last);
    }
    int index = suspects.length() - 1;
    for (int checked = 0; index >= 0 && checked < MOST_SUSPECTS; checked++) {
      check(index, draft, across);
      index = suspects.previousSetBit(index - 1);
    }
  }

  /** Adds a node for each name, and returns each row's or column's index within its side. */
  int[] addNodes(Draft draft) {
    BitSet linked = new BitSet();
    draft.visitLinks((row, column, weight) -> linked.set(side == Side.LEFT ? row : column));
    Map<String, Integer> nodes = new HashMap<>();
    int[] indices = new int[size()];
    for (int index = 0; index < size(); index++) {
      String name = names.get(index);
      if (isLeftOut(index) || (name.isEmpty() && !linked.get(index))) {
        indices[index] = Draft.DROPPED;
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

  private void check(int suspect, Draft draft, Axis across) {
    double[] own = new double[across.size()];
    double[] sum = new double[across.size()];
    double[] largest = new double[across.size()];
    draft.visitLinks(
        (row, column, weight) -> {
          int along = side == Side.LEFT ? row : column;
          int other = side == Side.LEFT ? column : row;
          if (along == suspect) {
            own[other] = weight;
          } else if (!isLeftOut(along) && !isNamedTotal(along)) {
            sum[other] += weight;
            largest[other] = Math.max(largest[other], weight);
          }
        });
    boolean addsUp = true;
    boolean bounds = true;
    boolean empty = true;
    int realSums = 0;
    for (int other = 0; other < across.size(); other++) {
      if (!across.isLeftOut(other) && !across.isNamedTotal(other)) {
        addsUp &= Math.abs(own[other] - sum[other]) <= ROUNDING * sum[other];
        bounds &= own[other] >= largest[other];
        empty &= own[other] == 0;
        realSums += sum[other] > largest[other] ? 1 : 0;
      }
    }
    // Under any other name, it takes several sums of several cells to rule out chance.
    boolean expected = isNamedTotal(suspect) || names.get(suspect).isEmpty();
    if (addsUp && (expected || (realSums >= 3 && size() > 3))) {
      leaveOut(suspect, "holds totals");
    } else if (isNamedTotal(suspect)
        && (empty || (bounds && realSums > 0 && (suspect == 0 || suspect >= size() - 2)))) {
      leaveOut(suspect, "is named like a total, though it does not add up,");
    } else if (isNamedTotal(suspect)) {
      notes.remark(
          "%s %s is not the sum of the others and was read as a node"
              .formatted(noun, Text.quoted(names.get(suspect))));
    }
  }

  private void leaveOut(int index, String reason) {
    leftOut.set(index);
    String name = names.get(index);
    notes.remark(
        "%s %s and was left out"
            .formatted(
                name.isEmpty() ? "the last " + noun : noun + " " + Text.quoted(name), reason));
  }
}
