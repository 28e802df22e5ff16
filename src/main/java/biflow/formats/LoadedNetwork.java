package biflow.formats;

import biflow.formats.text.Text;
import biflow.network.Components;
import biflow.network.Network;
import biflow.network.Side;
import java.util.ArrayList;
import java.util.List;

/** A network and an account of how it was read. */
public final class LoadedNetwork {
  private final Network network;
  private final String source;
  private final NetworkFormat format;
  private final Notes notes;
  private final int components;

  LoadedNetwork(Network network, String source, NetworkFormat format, Notes notes) {
    this.network = network;
    this.source = source;
    this.format = format;
    this.notes = notes;
    components = Components.of(network).count();
  }

  public Network network() {
    return network;
  }

  public NetworkFormat format() {
    return format;
  }

  /** The connected components, isolated nodes aside. */
  public int components() {
    return components;
  }

  /** How many listed links repeated an earlier one and were added to it. */
  public int mergedLinks() {
    return notes.mergedLinks();
  }

  /** Where the weights came from, in words. */
  public String weights() {
    return notes.weights().orElse(network.isWeighted() ? "weighted" : "unweighted");
  }

  /** What the reader left out or had to choose; empty for a plain file. */
  public List<String> notes() {
    return notes.remarks();
  }

  /** Every column of a table that is no part of the network. */
  public List<String> leftOutColumns() {
    return notes.leftOutColumns();
  }

  /** One line that says all of this. */
  public String description() {
    List<String> layout = new ArrayList<>(List.of(format.title()));
    layout.addAll(notes.details());
    List<String> parts = new ArrayList<>();
    parts.add(
        "Read %s (%s): %s, %s, %s, %s, %s merged, %s, %s"
            .formatted(
                source,
                String.join(", ", layout),
                side(Side.LEFT),
                side(Side.RIGHT),
                Text.count(network.linkCount(), "link"),
                weights(),
                Text.count(mergedLinks(), "repeat"),
                Text.count(network.isolatedNodeCount(), "isolated node"),
                Text.count(components, "component")));
    parts.addAll(notes());
    return Text.oneLine(String.join("; ", parts));
  }

  private String side(Side side) {
    String size = Text.count(network.linkedNodeCount(side), side.label() + " node");
    String name = network.sideName(side);
    return name.equals(side.label()) ? size : size + " " + Text.quoted(name);
  }
}
