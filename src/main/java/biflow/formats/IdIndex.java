package biflow.formats;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers ids from 0 in the order in which they first appear. */
final class IdIndex {
  static final int ABSENT = -1;

  // Most files count their nodes from 0 or 1, and an array finds those faster than a hash table.
  private static final int DIRECT_IDS = 1 << 23;

  // Random, so that no file can make its ids collide. The numbering does not depend on it.
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;
  private int[] direct = new int[0];
  private int[] slots = new int[16];
  private int hashed;
  private long[] ids = new long[16];
  private int size;

  int size() {
    return size;
  }

  long id(int index) {
    return ids[index];
  }

  int find(long id) {
    if (id < DIRECT_IDS) {
      return id >= 0 && id < direct.length ? direct[(int) id] - 1 : ABSENT;
    }
    return slots[slotOf(id)] - 1;
  }

  /** The index of an id that is not negative, which is added if it is new. */
  int add(long id, Place place) {
    int known = find(id);
    if (known != ABSENT) {
      return known;
    }
    if (size == ids.length) {
      ids = Arrays.copyOf(ids, Math.min(2 * ReadLimits.nodes(size + 1L, place), ReadLimits.NODES));
    }
    ids[size++] = id;
    if (id < DIRECT_IDS) {
      if (id >= direct.length) {
        direct = Arrays.copyOf(direct, Integer.highestOneBit((int) id | 8) * 2);
      }
      direct[(int) id] = size;
    } else {
      slots[slotOf(id)] = size;
      if (++hashed * 2 > slots.length) {
        rehash();
      }
    }
    return size - 1;
  }

  /** The indices in the order of their ids. */
  int[] ascending() {
    if (hashed == 0) {
      return Arrays.stream(direct).filter(entry -> entry > 0).map(entry -> entry - 1).toArray();
    }
    long[] sorted = Arrays.copyOf(ids, size);
    Arrays.sort(sorted);
    return Arrays.stream(sorted).mapToInt(this::find).toArray();
  }

  private int slotOf(long id) {
    int mask = slots.length - 1;
    long mixed = id * multiplier;
    int slot = (int) (((mixed ^ (mixed >>> 32)) * multiplier) >>> 32) & mask;
    while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void rehash() {
    slots = new int[slots.length * 2];
    for (int index = 0; index < size; index++) {
      if (ids[index] >= DIRECT_IDS) {
        slots[slotOf(ids[index])] = index + 1;
      }
    }
  }
}
