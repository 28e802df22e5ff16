package biflow.formats.writers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A piece of text for each node, formatted once for all the partitions of a network. */
final class NodeTexts {
  private static final int BLOCK = 1 << 12;

  private final byte[][] blocks;
  private final int[] ends;

  NodeTexts(int nodes, IntFunction<String> textOf) {
    blocks = new byte[(nodes + BLOCK - 1) / BLOCK][];
    ends = new int[nodes];
    byte[] pending = new byte[0];
    for (int node = 0; node < nodes; node++) {
      byte[] text = textOf.apply(node).getBytes(UTF_8);
      ends[node] = start(node) + text.length;
      if (ends[node] > pending.length) {
        pending = Arrays.copyOf(pending, 2 * ends[node]);
      }
      System.arraycopy(text, 0, pending, start(node), text.length);
      if (node % BLOCK == BLOCK - 1 || node == nodes - 1) {
        blocks[node / BLOCK] = Arrays.copyOf(pending, ends[node]);
      }
    }
  }

  void write(int node, Output out) throws IOException {
    out.bytes(blocks[node / BLOCK], start(node), ends[node]);
  }

  private int start(int node) {
    return node % BLOCK == 0 ? 0 : ends[node - 1];
  }
}
