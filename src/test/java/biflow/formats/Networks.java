package biflow.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import biflow.formats.text.Decimals;
import biflow.network.Network;
import biflow.network.Side;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads networks from text, and spells them out for comparison. */
final class Networks {
  static final ReadOptions DEFAULTS = ReadOptions.defaults();

  private Networks() {}

  static LoadedNetwork read(String text) {
    return read(text, DEFAULTS);
  }

  static LoadedNetwork read(String text, ReadOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static LoadedNetwork read(byte[] bytes, ReadOptions options) {
    return NetworkFiles.read(new ByteArrayInputStream(bytes), "input", options);
  }

  /** Such as "ann>tea=2 bob>tea +jam": sorted links, weights unless 1, then isolated nodes. */
  static String spelled(Network network) {
    List<String> parts = new ArrayList<>();
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        String weight =
            network.weight(link) == 1 ? "" : "=" + Decimals.format(network.weight(link));
        parts.add(network.name(left) + ">" + network.name(network.rightEnd(link)) + weight);
      }
    }
    parts.sort(null);
    IntStream.range(0, network.nodeCount())
        .filter(node -> !network.isLinked(node))
        .forEach(node -> parts.add("+" + network.name(node)));
    return String.join(" ", parts);
  }

  static String spelled(LoadedNetwork loaded) {
    return spelled(loaded.network());
  }
}
