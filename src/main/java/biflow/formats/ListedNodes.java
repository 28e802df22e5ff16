package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The nodes of one side of a link list. Names stay in the order of the file. Numbers are sorted,
 * and become the nodes' ids if the two sides share none.
 */
final class ListedNodes {
  // Infomap's ids end here.
  private static final long LARGEST_ID = 0xFFFF_FFFFL;

  private final NameIndex names;
  // Spellings of one number, such as 7 and 7.0, share an index here.
  private final IdIndex numbers = new IdIndex();
  private final Optional<int[]> numberOfName;

  private ListedNodes(NameIndex names, Place file) {
    this.names = names;
    int[] indices = new int[names.size()];
    int name = 0;
    for (long number; name < indices.length && (number = number(names.name(name))) >= 0; name++) {
      indices[name] = numbers.add(number, file);
    }
    numberOfName = name == indices.length ? Optional.of(indices) : Optional.empty();
  }

  static Network network(NameIndex leftNames, NameIndex rightNames, NetworkDraft draft) {
    ListedNodes left = new ListedNodes(leftNames, draft.file());
    ListedNodes right = new ListedNodes(rightNames, draft.file());
    boolean oneIdSpace =
        left.areIds()
            && right.areIds()
            && IntStream.range(0, left.numbers.size())
                .allMatch(index -> right.numbers.find(left.numbers.id(index)) == IdIndex.ABSENT);
    int[] leftIndex = left.addTo(draft.nodes(), Side.LEFT, oneIdSpace);
    int[] rightIndex = right.addTo(draft.nodes(), Side.RIGHT, oneIdSpace);
    return draft.build(name -> leftIndex[name], name -> rightIndex[name]);
  }

  /** The whole number that a name spells, or -1. A code such as 007 is text. */
  static long number(String name) {
    if (name.isEmpty() || (name.length() > 1 && name.charAt(0) == '0' && name.charAt(1) != '.')) {
      return -1;
    }
    long whole = Decimals.whole(name);
    if (whole >= 0) {
      return whole;
    }
    // pandas writes 7.0 and R writes 1e+05, but 12E3 is a code and 1.000 may be a thousand.
    double value = Decimals.parse(name, '.');
    boolean spelledOut = name.endsWith(".0") || name.contains("e+") || name.contains("E+");
    return spelledOut && value >= 0 && value < 1e15 && value == Math.rint(value)
        ? (long) value
        : -1;
  }

  private boolean areIds() {
    return numberOfName.isPresent()
        && IntStream.range(0, numbers.size()).allMatch(index -> numbers.id(index) <= LARGEST_ID);
  }

  // Returns each name's index within its side.
  private int[] addTo(NetworkBuilder builder, Side side, boolean asIds) {
    if (numberOfName.isEmpty()) {
      return IntStream.range(0, names.size())
          .map(name -> builder.addNode(side, names.name(name)))
          .toArray();
    }
    int[] indexInSide = new int[numbers.size()];
    for (int index : numbers.ascending()) {
      long number = numbers.id(index);
      indexInSide[index] =
          asIds ? builder.addNode(side, "", number) : builder.addNode(side, Long.toString(number));
    }
    return IntStream.of(numberOfName.get()).map(index -> indexInSide[index]).toArray();
  }
}
