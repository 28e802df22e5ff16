package biflow.assessment;

import biflow.assessment.prediction.HeldOutEvidence;
import biflow.network.Network;
import biflow.network.Side;
import java.util.Locale;
import java.util.Optional;

/** The structure of a network, and the words for it. */
record Verdict(Structure structure, boolean tooSmallToTell, Optional<NullComparison> degreeCheck) {
  static final Verdict CLEAR = new Verdict(Structure.CLEAR, false, Optional.empty());

  private static final double WEAK_P = 0.01;
  // Where 19 copies are all that a network can afford; chance gets this far once in 200 times.
  private static final double WEAK_Z = 3;
  // With fewer telling links, both tests miss most planted groups.
  private static final int LEAST_TELLING_LINKS = 100;

  /** For a network whose modules predict no hidden links. */
  static Verdict from(NullComparison check, Network network) {
    boolean weak = check.p() <= WEAK_P || (beatsEveryCopy(check) && check.z().orElse(0) >= WEAK_Z);
    return new Verdict(
        weak ? Structure.WEAK : Structure.NONE,
        !weak && tellingLinks(network) < LEAST_TELLING_LINKS,
        Optional.of(check));
  }

  static boolean beatsEveryCopy(NullComparison check) {
    return check.p() == 1.0 / (1 + check.copies());
  }

  String explanation(HeldOutEvidence evidence, Network network) {
    if (tooSmallToTell) {
      int links = tellingLinks(network);
      return ("The network is too small or too sparse to tell: %s two nodes that both have other"
              + " links. No modules did better than chance, but real ones could go unseen.")
          .formatted(
              switch (links) {
                case 0 -> "no link joins";
                case 1 -> "only 1 link joins";
                default -> "only " + links + " links join";
              });
    }
    return switch (structure) {
      case CLEAR ->
          String.format(
              Locale.ROOT,
              "The modules predict links that the search never saw. Of the links that were hidden"
                  + " from it, %.0f%% fell inside a module, where chance would put %.0f%%.",
              100 * evidence.insideShare(),
              100 * evidence.chanceShare());
      case WEAK ->
          ("The network divides into modules better than all %s random networks in which each node"
                  + " has as many links. But the modules do not reliably predict hidden links, as is"
                  + " common in small networks, so treat their borders as uncertain.")
              .formatted(degreeCheck.orElseThrow().copies());
      case NONE ->
          "No modules predict hidden links, and the network does not divide clearly better than"
              + " random networks in which each node has as many links. Modules that a search finds"
              + " in it could be chance.";
    };
  }

  /**
   * Those whose ends both have another link. The rest follow their one neighbour in any network.
   */
  private static int tellingLinks(Network network) {
    int[] degrees = new int[network.nodeCount()];
    for (int link = 0; link < network.linkCount(); link++) {
      degrees[network.rightEnd(link)]++;
    }
    int telling = 0;
    for (int left = 0; left < network.nodeCount(Side.LEFT); left++) {
      int degree = network.firstLink(left + 1) - network.firstLink(left);
      for (int link = network.firstLink(left); link < network.firstLink(left + 1); link++) {
        telling += degree > 1 && degrees[network.rightEnd(link)] > 1 ? 1 : 0;
      }
    }
    return telling;
  }
}
