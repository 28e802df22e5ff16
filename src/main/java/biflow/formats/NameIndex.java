package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Numbers names from 0 in the order in which they first appear, with no object for each. */
final class NameIndex {
  static final int ABSENT = -1;

  private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

  // Random, so that no file can make its names collide. The numbering does not depend on it.
  private final long seed = ThreadLocalRandom.current().nextLong();
  // A name's hash in the high half, and its index plus one in the low half.
  private long[] slots = new long[16];
  private byte[] names = new byte[64];
  private int[] starts = new int[16];
  private int size;

  int size() {
    return size;
  }

  String name(int index) {
    return new String(names, starts[index], starts[index + 1] - starts[index], UTF_8);
  }

  int find(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    return (int) slots[slotOf(hash(bytes, 0, bytes.length), bytes, 0, bytes.length)] - 1;
  }

  int add(String name, Place place) {
    byte[] bytes = name.getBytes(UTF_8);
    return add(bytes, 0, bytes.length, place);
  }

  /** The index of a name, which is added if it is new. */
  int add(byte[] bytes, int start, int end, Place place) {
    int hash = hash(bytes, start, end);
    int slot = slotOf(hash, bytes, start, end);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    append(bytes, start, end, place);
    slots[slot] = (long) hash << 32 | size;
    if (size * 3L > slots.length * 2L) {
      rehash();
    }
    return size - 1;
  }

  private void append(byte[] bytes, int start, int end, Place place) {
    if (end - start > ReadLimits.NAME_BYTES) {
      throw ReadLimits.nameTooLong(new String(bytes, start, ReadLimits.NAME_BYTES, UTF_8), place);
    }
    if (size + 1 == starts.length) {
      starts =
          Arrays.copyOf(
              starts, Math.min(2 * ReadLimits.nodes(size + 1L, place), ReadLimits.NODES + 1));
    }
    long stop = (long) starts[size] + end - start;
    if (stop > MOST_BYTES) {
      throw place.error("the names together are longer than the limit of 2 GiB");
    } else if (stop > names.length) {
      names = Arrays.copyOf(names, (int) Math.min(MOST_BYTES, stop + stop / 2));
    }
    System.arraycopy(bytes, start, names, starts[size], end - start);
    starts[++size] = (int) stop;
  }

  private int hash(byte[] bytes, int start, int end) {
    long hash = seed;
    for (int at = start; at < end; at++) {
      hash = Long.rotateLeft((hash ^ bytes[at]) * 0x9E3779B97F4A7C15L, 29);
    }
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private int slotOf(int hash, byte[] bytes, int start, int end) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      int next = (int) slots[slot];
      if (next == 0
          || ((int) (slots[slot] >>> 32) == hash
              && Arrays.equals(names, starts[next - 1], starts[next], bytes, start, end))) {
        return slot;
      }
    }
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[old.length * 2];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
