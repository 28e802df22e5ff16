package biflow.report;

import biflow.network.Network;
import biflow.network.Side;

/** How the page numbers and names the two sides. */
final class Sides {
  private Sides() {}

  static int index(Side side) {
    return side == Side.LEFT ? 0 : 1;
  }

  /** What to call one of a side's nodes: "plant node", or "left node" if the input did not say. */
  static String noun(Network network, Side side) {
    return Labels.shown(network.sideName(side)) + " node";
  }
}
