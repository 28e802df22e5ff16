package biflow.formats;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** KONECT's {@code out.*} files, which number each side from 1. */
final class KonectReader {
  private static final Set<String> RATINGS =
      Set.of("weighted", "multiweighted", "signed", "multisigned");

  private final Words words;
  private final NetworkDraft draft;
  private final Notes notes;
  private final IdIndex lefts = new IdIndex();
  private final IdIndex rights = new IdIndex();
  private boolean everyRowIsLink;
  private long announcedRows = -1;

  private KonectReader(Words words, NetworkDraft draft, Notes notes) {
    this.words = words;
    this.draft = draft;
    this.notes = notes;
  }

  static Network read(Input text, ReadOptions options, Notes notes) throws IOException {
    try (Words words = new Words(text, options, notes)) {
      return new KonectReader(words, new NetworkDraft(text, notes), notes).read(options);
    }
  }

  private Network read(ReadOptions options) throws IOException {
    if (words.nextLineOrComment() && words.startsWith('%')) {
      readKind(comment(), options);
      if (words.nextLineOrComment() && words.startsWith('%')) {
        readSizes(comment());
      }
    }
    int announcedNodes = lefts.size() + rights.size();
    long rows = 0;
    for (boolean more = words.findWord(); more; more = words.nextLine()) {
      int left = lefts.add(words.whole("the left node"), words);
      int right = rights.add(words.whole("the right node"), words);
      draft.listedLink(left, right, everyRowIsLink ? 1 : words.weightOrOne());
      rows++;
    }
    if (announcedRows >= 0
        && (rows != announcedRows || lefts.size() + rights.size() != announcedNodes)) {
      notes.remark(
          "the header announces %s and %s, but there are %s and %s"
              .formatted(
                  Text.count(announcedRows, "row"),
                  Text.count(announcedNodes, "node"),
                  Text.number(rows),
                  Text.number(lefts.size() + rights.size())));
    }
    int[] leftIndex = addNodes(Side.LEFT, lefts);
    int[] rightIndex = addNodes(Side.RIGHT, rights);
    return draft.build(node -> leftIndex[node], node -> rightIndex[node]);
  }

  private List<String> comment() {
    return List.of(Text.lower(words.rest().substring(1).strip()).split("\\s+", -1));
  }

  private void readKind(List<String> kind, ReadOptions options) {
    String weights = kind.size() > 1 ? kind.get(1) : "";
    if (kind.get(0).equals("sym") || kind.get(0).equals("asym")) {
      throw words.error(
          "%s marks a network with one kind of node, and a bipartite one is marked \"bip\"; --format links reads the two columns as two sides"
              .formatted(Text.quoted(kind.get(0))));
    } else if (weights.equals("dynamic") && !options.ignoresWeights()) {
      throw words.error(
          "a \"dynamic\" file adds and removes links over time; --weight none counts every row as a"
              + " link");
    } else if (RATINGS.contains(weights)) {
      everyRowIsLink = options.unweighted();
      if (!options.unweighted() && !options.ignoresWeights()) {
        notes.remark(
            "the weights are ratings, whose scale may be arbitrary (--unweighted ignores them)");
      }
    }
  }

  private void readSizes(List<String> sizes) {
    if (sizes.size() == 3 && sizes.stream().allMatch(size -> Decimals.whole(size) >= 0)) {
      announcedRows = Decimals.whole(sizes.get(0));
      long leftCount = Decimals.whole(sizes.get(1));
      long rightCount = Decimals.whole(sizes.get(2));
      ReadLimits.nodes(leftCount + rightCount, words);
      for (long id = 1; id <= leftCount; id++) {
        lefts.add(id, words);
      }
      for (long id = 1; id <= rightCount; id++) {
        rights.add(id, words);
      }
    }
  }

  private int[] addNodes(Side side, IdIndex ids) {
    int[] indexInSide = new int[ids.size()];
    for (int node : ids.ascending()) {
      indexInSide[node] = draft.nodes().addNode(side, Long.toString(ids.id(node)));
    }
    return indexInSide;
  }
}
