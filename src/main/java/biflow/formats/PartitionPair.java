package biflow.formats;

import static biflow.mapequation.Partition.NONE;

import biflow.formats.text.Decimals;
import biflow.formats.text.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Two partition files with their rows paired up, without a network. Ids decide if both files have
 * them and the names agree; otherwise whichever of ids and names pairs more rows.
 */
public final class PartitionPair {
  private static final int SEVERAL = -2;

  private final PartitionRows first;
  private final PartitionRows second;
  private final boolean bySide;
  // For each row of the first file, that of the second, or a negative number.
  private final int[] partners;

  PartitionPair(PartitionRows first, PartitionRows second) {
    this.first = first;
    this.second = second;
    bySide = hasSides(first) && hasSides(second);
    int[] byId = pair(PartitionPair::id);
    Arrays.setAll(byId, row -> byId[row] >= 0 && namesDiffer(row, byId[row]) ? NONE : byId[row]);
    int[] byName = pair(PartitionPair::name);
    long lead = paired(byId).count() - paired(byName).count();
    partners = lead > 0 || (lead == 0 && hasIds(first) && hasIds(second)) ? byId : byName;
    for (int row = 0; row < partners.length; row++) {
      if (partners[row] == SEVERAL) {
        throw first
            .place(row)
            .error(
                "node %s is listed more than once, here or in %s; give each row its side or id, and %s, as --output csv does"
                    .formatted(
                        Text.quoted(name(first, row)),
                        second.file().where(),
                        NodeMatcher.NEEDS_SIDES));
      }
    }
    if (sharedNodes() == 0) {
      throw first
          .file()
          .error(
              "it shares no node with "
                  + second.file().where()
                  + "; give two partitions of one network");
    }
  }

  public int sharedNodes() {
    return (int) paired(partners).count();
  }

  /** The nodes that have a module in only one of the files. */
  public int unsharedNodes() {
    return (int) (assigned(first).count() + assigned(second).count() - 2L * sharedNodes());
  }

  /** Throws an {@link InputException} that ends with this cure, if any node is unshared. */
  public void requireSameNodes(String cure) {
    BitSet taken = new BitSet();
    paired(partners).forEach(row -> taken.set(partners[row]));
    refuse(first, assigned(first).filter(row -> partners[row] < 0).toArray(), second, cure);
    refuse(second, assigned(second).filter(row -> !taken.get(row)).toArray(), first, cure);
  }

  /** The module that holds each shared node in the first file. */
  public int[] firstModules() {
    return paired(partners).map(first::module).toArray();
  }

  public int[] secondModules() {
    return paired(partners).map(row -> second.module(partners[row])).toArray();
  }

  /** What the first file calls a module, such as "2:1". */
  public String firstLabel(int module) {
    return first.label(module);
  }

  public String secondLabel(int module) {
    return second.label(module);
  }

  private int[] pair(BiFunction<PartitionRows, Integer, String> key) {
    Map<String, Integer> here = rowsBy(first, key);
    Map<String, Integer> there = rowsBy(second, key);
    int[] found = new int[first.size()];
    Arrays.fill(found, NONE);
    assigned(first)
        .forEach(
            row -> {
              String word = withSide(first, row, key);
              int partner = there.getOrDefault(word, NONE);
              found[row] =
                  partner != NONE && here.getOrDefault(word, row) == SEVERAL ? SEVERAL : partner;
            });
    return found;
  }

  private Map<String, Integer> rowsBy(
      PartitionRows rows, BiFunction<PartitionRows, Integer, String> key) {
    Map<String, Integer> index = new HashMap<>();
    assigned(rows)
        .filter(row -> !key.apply(rows, row).isEmpty())
        .forEach(row -> index.merge(withSide(rows, row, key), row, (one, other) -> SEVERAL));
    return index;
  }

  private String withSide(
      PartitionRows rows, int row, BiFunction<PartitionRows, Integer, String> key) {
    return (bySide ? rows.side(row).orElseThrow().label() + " " : "") + key.apply(rows, row);
  }

  private boolean namesDiffer(int row, int partner) {
    String one = name(first, row);
    String other = name(second, partner);
    return !one.equals(other) && !one.equals(id(first, row)) && !other.equals(id(second, partner));
  }

  /** A table with only the column "node" may hold ids in it. */
  private static String id(PartitionRows rows, int row) {
    long id = rows.id(row) == PartitionRows.NO_ID ? Decimals.whole(rows.name(row)) : rows.id(row);
    return id < 0 ? "" : Long.toString(id);
  }

  private static String name(PartitionRows rows, int row) {
    return rows.name(row).isEmpty() ? id(rows, row) : NodeMatcher.key(rows.name(row));
  }

  private static boolean hasSides(PartitionRows rows) {
    return assigned(rows).allMatch(row -> rows.side(row).isPresent());
  }

  private static boolean hasIds(PartitionRows rows) {
    return assigned(rows).allMatch(row -> rows.id(row) != PartitionRows.NO_ID);
  }

  private static IntStream assigned(PartitionRows rows) {
    return IntStream.range(0, rows.size()).filter(row -> rows.module(row) != NONE);
  }

  private static IntStream paired(int[] partners) {
    return IntStream.range(0, partners.length).filter(row -> partners[row] >= 0);
  }

  private static void refuse(PartitionRows rows, int[] unshared, PartitionRows other, String cure) {
    if (unshared.length > 0) {
      throw other
          .file()
          .error(
              "the partition lacks %s of %s, such as %s; %s"
                  .formatted(
                      Text.count(unshared.length, "node"),
                      rows.file().where(),
                      Text.quoted(name(rows, unshared[0])),
                      cure));
    }
  }
}
