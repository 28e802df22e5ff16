package biflow.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A growing list of names, packed as UTF-8: millions of strings would cost four times as much. */
final class NodeNames {
  private byte[] bytes = new byte[0];
  private int[] ends = new int[0];
  private int count;

  void add(String name) {
    // Nothing is stored while all names are empty, which is usual for the largest networks.
    if (name.isEmpty() && ends.length == 0) {
      count++;
      return;
    }
    byte[] encoded = name.getBytes(UTF_8);
    if (count >= ends.length) {
      ends = Arrays.copyOf(ends, Capacity.grown(count, count + 1L));
    }
    int start = startOf(count);
    if ((long) start + encoded.length > bytes.length) {
      bytes = Arrays.copyOf(bytes, Capacity.grown(bytes.length, (long) start + encoded.length));
    }
    System.arraycopy(encoded, 0, bytes, start, encoded.length);
    ends[count++] = start + encoded.length;
  }

  String get(int index) {
    if (ends.length == 0) {
      return "";
    }
    return new String(bytes, startOf(index), ends[index] - startOf(index), UTF_8);
  }

  int byteCount() {
    return ends.length == 0 ? 0 : startOf(count);
  }

  int size() {
    return count;
  }

  NodeNames trimmedCopy() {
    NodeNames copy = new NodeNames();
    copy.count = count;
    if (ends.length > 0) {
      copy.ends = Arrays.copyOf(ends, count);
      copy.bytes = Arrays.copyOf(bytes, startOf(count));
    }
    return copy;
  }

  private int startOf(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }
}
