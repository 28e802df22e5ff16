package biflow.formats;

import biflow.network.Components;
import biflow.network.Network;
import biflow.network.Side;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads a network in any {@link NetworkFormat}, packed or not. Every method throws an {@link
 * InputException} when the input is missing, damaged or ambiguous.
 */
public final class NetworkFiles {
  private NetworkFiles() {}

  public static LoadedNetwork read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static LoadedNetwork read(Path file, ReadOptions options) {
    return Input.read(file, (input, path) -> load(input, options));
  }

  /** Reads a stream to its end without closing it. Messages call it by the given name. */
  public static LoadedNetwork read(InputStream stream, String name, ReadOptions options) {
    return Input.read(stream, name, (input, path) -> load(input, options));
  }

  private static LoadedNetwork load(Input packed, ReadOptions options) throws IOException {
    Notes notes = new Notes();
    Input input =
        Encodings.startsWith(packed.head(2), 0x1F, 0x8B)
            ? new Input(
                packed.where(), () -> new java.util.zip.GZIPInputStream(packed.open(), 1 << 16))
            : packed;
    Network network;
    NetworkFormat format;
    {
      Input text = Encodings.decoded(input, options.encoding(), notes);
      try (Words words = new Words(text, options, notes)) {
        format =
            words.nextLine() && words.startsWith('*') ? NetworkFormat.INFOMAP : NetworkFormat.LINKS;
      }
      network =
          format == NetworkFormat.INFOMAP
              ? InfomapReader.read(text, options, notes)
              : links(text, options, notes);
    }
    if (options.unweighted()) {
      network = network.unweighted();
      notes.weightsIgnored();
    }
    if (options.largestComponent()) {
      network = Components.of(network).largest();
    }
    return new LoadedNetwork(network, input.where(), format, notes);
  }

  private static Network links(Input text, ReadOptions options, Notes notes) throws IOException {
    Draft draft = new Draft(text, notes);
    Weights weights = new Weights(options, '.', notes);
    NameIndex[] names = {new NameIndex(), new NameIndex()};
    try (Lines lines = new Lines(text, notes)) {
      while (lines.next()) {
        String[] cells = lines.text().split(lines.text().contains(",") ? "," : "\\s+", -1);
        if (cells.length > 1
            && (lines.number() > 1 || cells.length < 3 || Weights.isNumber(cells[2]))) {
          draft.link(
              names[0].add(cells[0], lines),
              names[1].add(cells[1], lines),
              cells.length > 2 ? weights.of(cells[2], lines) : 1);
        }
      }
    }
    for (int side = 0; side < 2; side++) {
      for (int node = 0; node < names[side].size(); node++) {
        draft.nodes().addNode(side == 0 ? Side.LEFT : Side.RIGHT, names[side].name(node));
      }
    }
    return draft.build();
  }
}
