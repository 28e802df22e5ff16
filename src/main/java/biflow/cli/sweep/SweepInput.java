package biflow.cli.sweep;

import biflow.cli.common.NetworkOptions;
import biflow.cli.common.TerminalText;
import biflow.client.BiflowClient;
import biflow.client.SweepInfo;
import biflow.formats.LoadedNetwork;
import biflow.landscape.SweepSettings;
import biflow.network.Network;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A network, and an account of its file that travels with the sweep so that whoever watches it can
 * write the same report.
 */
record SweepInput(Network network, String source, List<String> notes) {
  private static final String NOTES = "notes";

  static SweepInput read(NetworkOptions input, boolean quiet) {
    LoadedNetwork loaded = input.load(quiet);
    List<String> notes = new ArrayList<>();
    notes.add("The input format was %s (%s).".formatted(loaded.format().title(), loaded.weights()));
    if (!loaded.notes().isEmpty()) {
      notes.add("In reading it: " + String.join("; ", loaded.notes()) + ".");
    }
    return new SweepInput(loaded.network(), new File(input.name()).getName(), notes);
  }

  /** The input of a sweep that was started earlier, perhaps by another program. */
  static SweepInput of(Network network, SweepInfo sweep) {
    return new SweepInput(
        network,
        sweep.source().isEmpty() ? sweep.id() : sweep.source(),
        sweep.annotations().getOrDefault(NOTES, "").lines().toList());
  }

  SweepInfo start(BiflowClient client, SweepSettings settings) {
    String lines = String.join("\n", notes.stream().map(TerminalText::harmless).toList());
    return client.start(network, settings, Map.of(SweepInfo.SOURCE, source, NOTES, lines));
  }
}
