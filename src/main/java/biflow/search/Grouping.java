package biflow.search;

import java.util.Arrays;

/** A division of items into groups, numbered from 0 in the order of their first item. */
final class Grouping {
  final int[] groupOf;
  final int count;

  private Grouping(int[] groupOf, int count) {
    this.groupOf = groupOf;
    this.count = count;
  }

  /** Groups the first {@code items} items by their labels, which are below {@code labelLimit}. */
  static Grouping byLabel(int[] labels, int items, int labelLimit) {
    int[] numberAbove = new int[labelLimit];
    int[] groupOf = new int[items];
    int count = 0;
    for (int item = 0; item < items; item++) {
      if (numberAbove[labels[item]] == 0) {
        numberAbove[labels[item]] = ++count;
      }
      groupOf[item] = numberAbove[labels[item]] - 1;
    }
    return new Grouping(groupOf, count);
  }

  /** The items of group g are {@code items[first[g]]} up to {@code items[first[g + 1]]}. */
  static final class Members {
    final int[] first;
    final int[] items;

    private Members(int[] first, int[] items) {
      this.first = first;
      this.items = items;
    }

    int count(int group) {
      return first[group + 1] - first[group];
    }

    int[] of(int group) {
      return Arrays.copyOfRange(items, first[group], first[group + 1]);
    }
  }

  Members members() {
    int[] first = new int[count + 2];
    for (int group : groupOf) {
      first[group + 2]++;
    }
    for (int group = 2; group < first.length; group++) {
      first[group] += first[group - 1];
    }
    int[] items = new int[groupOf.length];
    for (int item = 0; item < items.length; item++) {
      items[first[groupOf[item] + 1]++] = item;
    }
    return new Members(first, items);
  }

  /** Each group's value, from values on which its items agree. */
  int[] lift(int[] itemValues) {
    int[] groupValues = new int[count];
    for (int item = 0; item < groupOf.length; item++) {
      groupValues[groupOf[item]] = itemValues[item];
    }
    return groupValues;
  }

  /** Each item's value, from that of its group. */
  int[] project(int[] groupValues) {
    int[] itemValues = new int[groupOf.length];
    for (int item = 0; item < groupOf.length; item++) {
      itemValues[item] = groupValues[groupOf[item]];
    }
    return itemValues;
  }

  int[] sizes() {
    int[] sizes = new int[count];
    for (int group : groupOf) {
      sizes[group]++;
    }
    return sizes;
  }
}
