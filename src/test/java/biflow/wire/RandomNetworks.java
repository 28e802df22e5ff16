package biflow.wire;

import biflow.network.Network;
import biflow.network.NetworkBuilder;
import biflow.network.Side;
import java.util.List;
import java.util.Random;

/** Small networks with every kind of label and weight, for tests of what must come back whole. */
public final class RandomNetworks {
  private static final List<String> NAMES = List.of("", "bee", "bee", "蜂 🐝", "a\n\"b\"\0", " ");

  private RandomNetworks() {}

  public static Network of(long seed) {
    Random random = new Random(seed);
    boolean ids = random.nextBoolean();
    boolean weighted = random.nextBoolean();
    NetworkBuilder builder = Network.builder();
    long id = random.nextBoolean() ? 0 : Long.MAX_VALUE / 2;
    for (Side side : Side.values()) {
      builder.sideName(side, NAMES.get(random.nextInt(NAMES.size())));
      int names = random.nextBoolean() ? 1 : NAMES.size();
      for (int nodes = 1 + random.nextInt(12); nodes > 0; nodes--) {
        String name = NAMES.get(random.nextInt(names));
        if (ids) {
          builder.addNode(side, name, id);
          id += 1 + random.nextInt(3);
        } else {
          builder.addNode(side, name);
        }
      }
    }
    for (int links = 1 + random.nextInt(15); links > 0; links--) {
      builder.addLink(
          random.nextInt(builder.nodeCount(Side.LEFT)),
          random.nextInt(builder.nodeCount(Side.RIGHT)),
          weighted ? Math.pow(10, random.nextDouble(-300, 300)) : 1);
    }
    return builder.build();
  }
}
